package io.github.logdye.logback.internal.settings;

import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.EscapeMode;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.ScreenMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.StackTraces;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a started layout.
 *
 * @param appPackages empty to let evidence decide
 * @param width a number of cells, or {@link TerminalWidth#AUTO}
 * @param givenTraffic null if none of those settings is given, so that only a screen loads them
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
        @Nullable TrafficSettings givenTraffic) {
    /** Each mistake is a warning, and the default takes its place. */
    public static Settings parse(
            GivenSettings given, boolean builtInPattern, SharedSettings shared, Warnings warnings) {
        Newlines usualNewlines = builtInPattern ? Newlines.INDENT : Newlines.KEEP;
        return new Settings(
                given.choice(Setting.COLOR, ColorMode.AUTO, warnings),
                new ThemeChoice(given, shared, warnings),
                new Highlighting(given, warnings),
                Ownership.packagesIn(Objects.requireNonNullElse(given.text(Setting.APP_PACKAGES), "")),
                given.choice(Setting.STACK_TRACES, StackTraces.AUTO, warnings),
                new LoggedText(
                        given.choice(Setting.NEWLINES, usualNewlines, warnings),
                        given.choice(Setting.ESCAPES, EscapeMode.STYLE, warnings)),
                given.choice(Setting.FIT, FitMode.AUTO, warnings),
                width(given.text(Setting.WIDTH), warnings),
                given.choice(Setting.SCREEN, ScreenMode.AUTO, warnings),
                traffic(given, warnings));
    }

    public TrafficSettings traffic() {
        return givenTraffic != null ? givenTraffic : TrafficSettings.USUAL;
    }

    private static @Nullable TrafficSettings traffic(GivenSettings given, Warnings warnings) {
        TrafficSettings traffic = null;
        for (Setting setting : List.of(Setting.CONTEXT, Setting.REQUEST_KEYS, Setting.REPEATS)) {
            String text = given.text(setting);
            if (text != null) {
                traffic = Objects.requireNonNullElse(traffic, TrafficSettings.USUAL)
                        .with(setting.elementName(), text, warnings.about(setting.elementName(), text));
            }
        }
        return traffic;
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
