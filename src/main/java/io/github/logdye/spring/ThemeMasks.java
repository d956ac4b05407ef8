package io.github.logdye.spring;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.Decoration;

/** The format functions that a theme has on values. They may hide a secret, so they reach beyond the console. */
final class ThemeMasks {
    private ThemeMasks() {}

    /** Returns the base with the masks of the source, and with nothing else of it. */
    static Theme layOver(Theme base, Theme source) {
        Theme theme = base;
        for (String role : source.roles()) {
            if (isValue(role) && Decoration.of(source.dye(role)).format() instanceof Decoration.Computed mask) {
                Dye look = base.roles().contains(role) ? base.dye(role) : Dye.of();
                theme = theme.with(role, look.format(mask.function()));
            }
        }
        return theme;
    }

    private static boolean isValue(String role) {
        return role.equals("value") || role.startsWith("value.") || role.startsWith("value@");
    }
}
