package io.github.logdye.logback.internal.settings;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** The format functions of a theme. Those on values may hide a secret, so they reach beyond the console. */
public final class ThemeMasks {
    private ThemeMasks() {}

    /** Returns the roles of the {@code value} family that have a format function. */
    public static List<String> rolesIn(Theme theme) {
        List<String> roles = formattedIn(theme);
        roles.removeIf(role -> !Roles.familyOf(Roles.withoutFormat(role)).equals("value"));
        return roles;
    }

    /** Returns all the roles that have one: {@code %dye} can make a mask of each. */
    public static List<String> formattedIn(Theme theme) {
        List<String> roles = new ArrayList<>();
        for (String role : theme.roles()) {
            if (Decoration.of(theme.dye(role)).format() != null) {
                roles.add(role);
            }
        }
        return roles;
    }

    /** Returns the base with the format functions that the source has on some roles, and with nothing else of it. */
    static Theme copy(Theme source, Collection<String> roles, Theme base) {
        Theme theme = base;
        Set<String> styled = base.roles();
        for (String role : roles) {
            if (Decoration.of(source.dye(role)).format() instanceof Decoration.Computed format) {
                theme = theme.with(role, (styled.contains(role) ? base.dye(role) : Dye.of()).format(format.function()));
            }
        }
        return theme;
    }

    /** Returns a theme with the same roles and format functions, and with no style or affix. */
    public static Theme withoutLook(Theme theme) {
        Theme bare = Theme.none();
        for (String role : theme.roles()) {
            bare = bare.with(role, Dye.of());
        }
        return copy(theme, theme.roles(), bare);
    }
}
