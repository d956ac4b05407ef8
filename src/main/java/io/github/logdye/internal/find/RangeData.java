package io.github.logdye.internal.find;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.internal.theme.ThemeRoles.Look;
import io.github.logdye.style.Style;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the data on a highlighter's range says about its look. */
public final class RangeData {
    private RangeData() {}

    /**
     * Reads a dye, a style, or a string of roles and tokens. Other data, and a string with a bad word, set no style.
     */
    public static Style styleOf(@Nullable Object data, Theme theme) {
        return styleOf(data, theme, mistake -> {});
    }

    /** Returns a dye's style and affixes, with its role, if it has one, taken from a theme. */
    public static Look lookOf(Dye dye, Theme theme, Consumer<String> mistakes) {
        return ThemeRoles.hasRole(dye)
                ? new ThemeRoles(role -> Look.of(theme.dye(role)), theme::roles, mistakes).lookOf(dye)
                : Look.of(dye);
    }

    /**
     * Reads the data likewise, and says why a string sets no style.
     *
     * @param mistakes gets a message that names the bad word, each time that it is met
     */
    public static Style styleOf(@Nullable Object data, Theme theme, Consumer<String> mistakes) {
        if (data instanceof Dye dye) {
            return lookOf(dye, theme, mistakes).style();
        }
        if (data instanceof Style style) {
            return style;
        }
        try {
            return data instanceof String words ? theme.resolve(words).style() : Style.NONE;
        } catch (IllegalArgumentException e) {
            // A highlighter is written once for many themes, so a role that this one lacks must not stop the output.
            mistakes.accept(String.valueOf(e.getMessage()));
            return Style.NONE;
        }
    }
}
