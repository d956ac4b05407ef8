package io.github.logdye.logback.internal.settings;

import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.theme.Decoration;
import org.jspecify.annotations.Nullable;

/** The format functions that a theme has on values. They may hide a secret, so they reach beyond the console. */
public final class ThemeMasks {
    private ThemeMasks() {}

    /** Returns the base with the masks of the source, and with nothing else of it. */
    public static Theme layOver(Theme base, Theme source) {
        return withFormats(base, source, true);
    }

    /** Lays one theme over another, whose format functions all stay: {@code %dye} can make a mask of any role. */
    public static Theme keepUnder(Theme base, Theme overlay) {
        return withFormats(base.with(overlay), base, false);
    }

    private static Theme withFormats(Theme base, Theme source, boolean valuesOnly) {
        Theme theme = base;
        for (String role : source.roles()) {
            if ((!valuesOnly || isValue(role))
                    && Decoration.of(source.dye(role)).format() instanceof Decoration.Computed mask) {
                Dye look = base.roles().contains(role) ? base.dye(role) : Dye.of();
                theme = theme.with(role, look.format(mask.function()));
            }
        }
        return theme;
    }

    /** Tells whether an encoder of ours would have a mask on an appender, with no settings of its own. */
    public static boolean areMeantFor(Appender<?> appender) {
        GivenSettings given = appender.getContext().getObject(Framework.KEY) instanceof Framework framework
                ? framework.defaultsFor(appender)
                : new GivenSettings();
        return areIn(given.theme)
                || areIn(given.masks)
                || areIn(named(given.text(Setting.THEME)))
                || (appender instanceof ConsoleAppender && areIn(named(ColorDetector.themeOverride())));
    }

    private static @Nullable Theme named(@Nullable String name) {
        return name == null ? null : Theme.of(name, mistake -> {});
    }

    private static boolean areIn(@Nullable Theme theme) {
        return theme != null && !layOver(Theme.none(), theme).roles().isEmpty();
    }

    private static boolean isValue(String role) {
        return role.equals("value") || role.startsWith("value.") || role.startsWith("value@");
    }
}
