package io.github.logdye.logback.internal.settings;

import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.ScreenMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.EscapeMode;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.trace.StackTraces;
import io.github.logdye.logback.internal.status.Warnings;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a started layout.
 *
 * @param appPackages empty to let evidence decide
 * @param width a number of cells, or {@link TerminalWidth#AUTO}
 */
public record Settings(
        ColorMode color,
        ThemeChoice theme,
        Highlighting highlighting,
        List<String> appPackages,
        StackTraces stackTraces,
        LoggedText loggedText,
        FitMode fit,
        int width,
        ScreenMode screen,
        TrafficSettings traffic) {
    /** Each mistake is a warning, and the default takes its place. */
    public static Settings parse(GivenSettings given, boolean builtInPattern, Warnings warnings) {
        Newlines usualNewlines = builtInPattern ? Newlines.INDENT : Newlines.KEEP;
        return new Settings(
                color(given.text(Setting.COLOR), warnings),
                new ThemeChoice(given, warnings),
                new Highlighting(given, warnings),
                Ownership.packagesIn(Objects.requireNonNullElse(given.text(Setting.APP_PACKAGES), "")),
                choice(Setting.STACK_TRACES, StackTraces.values(), StackTraces.AUTO, given, warnings),
                new LoggedText(
                        choice(Setting.NEWLINES, Newlines.values(), usualNewlines, given, warnings),
                        choice(Setting.ESCAPES, EscapeMode.values(), EscapeMode.STYLE, given, warnings)),
                choice(Setting.FIT, FitMode.values(), FitMode.AUTO, given, warnings),
                width(given.text(Setting.WIDTH), warnings),
                choice(Setting.SCREEN, ScreenMode.values(), ScreenMode.AUTO, given, warnings),
                traffic(given, warnings));
    }

    private static TrafficSettings traffic(GivenSettings given, Warnings warnings) {
        TrafficSettings traffic = TrafficSettings.USUAL;
        for (Setting setting : List.of(Setting.CONTEXT, Setting.REQUEST_KEYS, Setting.REPEATS)) {
            String text = given.text(setting);
            if (text != null) {
                traffic = traffic.with(setting.elementName(), text, warnings.about(setting.elementName(), text));
            }
        }
        return traffic;
    }

    private static <T extends Enum<T>> T choice(
            Setting setting, T[] choices, T usual, GivenSettings given, Warnings warnings) {
        String text = given.text(setting);
        if (text == null) {
            return usual;
        }
        StringJoiner names = new StringJoiner(", ");
        for (T choice : choices) {
            if (choice.name().equalsIgnoreCase(text.strip())) {
                return choice;
            }
            names.add(choice.name());
        }
        warnings.about(setting.elementName(), text)
                .accept("It must be one of " + names.toString().toLowerCase(Locale.ROOT) + ". Using "
                        + usual.name().toLowerCase(Locale.ROOT) + ".");
        return usual;
    }

    private static ColorMode color(@Nullable String text, Warnings warnings) {
        ColorMode mode = text == null ? ColorMode.AUTO : ColorMode.parse(text);
        if (mode == null) {
            warnings.about("color", String.valueOf(text))
                    .accept("It must be one of " + ColorMode.CHOICES + ". Using auto.");
        }
        return mode == null ? ColorMode.AUTO : mode;
    }

    private static int width(@Nullable String text, Warnings warnings) {
        int width = text == null ? TerminalWidth.AUTO : TerminalWidth.parse(text);
        if (width < 0) {
            warnings.about("width", String.valueOf(text))
                    .accept("It must be " + TerminalWidth.CHOICES + ". Using auto.");
        }
        return width < 0 ? TerminalWidth.AUTO : width;
    }
}
