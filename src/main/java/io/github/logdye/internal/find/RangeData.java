package io.github.logdye.internal.find;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.theme.RoleLook;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.style.Style;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What the data on a highlighter's range says about its look, under one theme. Thread-safe. */
public final class RangeData {
    private final Theme theme;
    private final ThemeRoles roles;
    private final BiConsumer<String, String> mistakes;
    private final BoundedCache<String, Style> named = new BoundedCache<>(256);

    /** The mistakes get each string that is no style, and the reason. */
    public RangeData(Theme theme, BiConsumer<String, String> mistakes) {
        this.theme = theme;
        this.mistakes = mistakes;
        roles = new ThemeRoles(theme::dye, theme.roles(), reason -> mistakes.accept("Dye.role", reason));
    }

    /** Returns a dye's style and affixes, with its role, if it has one, taken from the theme. */
    public RoleLook lookOf(Dye dye) {
        return roles.lookOf(dye);
    }

    /** Reads a dye, a style, or a string of roles and tokens. Other data, and a string with a bad word, set no style. */
    public Style styleOf(@Nullable Object data) {
        if (!(data instanceof String words)) {
            return data instanceof Dye dye ? lookOf(dye).style() : data instanceof Style style ? style : Style.NONE;
        }
        Style style = named.get(words);
        if (style == null) {
            style = resolve(words);
            named.put(words, style);
        }
        return style;
    }

    /** A highlighter is written once for many themes, so a role that this one lacks must not stop the output. */
    private Style resolve(String words) {
        try {
            return theme.resolve(words).style();
        } catch (IllegalArgumentException e) {
            mistakes.accept(words, String.valueOf(e.getMessage()));
            return Style.NONE;
        }
    }
}
