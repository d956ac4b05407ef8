package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.Level;
import ch.qos.logback.core.spi.ContextAware;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.RoleLook;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.UserCode;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.logback.internal.settings.SharedSettings;
import io.github.logdye.logback.internal.settings.Warnings;
import io.github.logdye.print.Printer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code %dye} word in a stock layout. */
public final class StockLayoutDye {
    private final ContextAware statuses;
    private final List<String> mistakes = new ArrayList<>();
    private final Printer printer;
    private final ThemeRoles roles;
    private final Theme theme;
    private final String options;

    /** Null where the style is the level's. */
    private final @Nullable Dye dye;

    public StockLayoutDye(List<String> options, ContextAware statuses) {
        this.statuses = statuses;
        this.options = String.join(",", options);
        String spring = statuses.getContext() == null
                ? null
                : SharedSettings.of(statuses.getContext()).colorSwitch();
        Detection detection = ColorDetector.detect(Destination.STDOUT, ColorMode.AUTO, spring);
        if (detection.warning() != null) {
            mistakes.add(detection.warning());
        }
        printer = Printer.ansi(detection.depth());
        String name = ColorDetector.themeOverride();
        theme = Theme.of(name == null ? "default" : name, mistakes::add).in(printer.format());
        roles = new ThemeRoles(
                theme::dye, theme.roles(), Symbols.ALL, new UserCode(new Failures(statuses)), new Warnings(statuses));
        Dye resolved = Dye.of();
        try {
            resolved = options.isEmpty() ? null : ColorWords.dyeOf(options, null, theme);
        } catch (IllegalArgumentException e) {
            mistakes.add("%dye(...){" + this.options + "}: " + e.getMessage());
        }
        dye = resolved;
    }

    /** Kept apart from construction, since a status listener may log through this very word. */
    public void reportMistakes() {
        mistakes.forEach(statuses::addWarn);
    }

    public String apply(@Nullable Level level, String value) {
        Dye own = dye != null ? dye : ColorWords.dyeOf(List.of(), level, theme);
        // There is no telling what the text is, so it is taken for a value.
        RoleLook look = roles.look(options, own.style(), Decoration.of(own), true);
        return printer.print(ThemeRoles.withAffixes(look.of(value, LoggedText.KEEPING_LINES)));
    }
}
