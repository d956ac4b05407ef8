package io.github.logdye.internal.text;

import io.github.logdye.style.Color;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import java.util.function.Function;

/**
 * A role that a dye names, for the theme of whatever prints the text to fill in.
 *
 * @param takesPrefix false if the dye has a prefix of its own, which is in the text already
 * @param depth what the theme's colours are lowered to
 * @param defaultStyles gives a role's style where no theme is at hand
 */
public record RoleRef(
        String name,
        boolean takesPrefix,
        boolean takesSuffix,
        ColorDepth depth,
        Function<String, Style> defaultStyles) {

    /** Returns a style with its colours lowered to a depth; at {@link ColorDepth#NONE}, no style. */
    public static Style lowered(Style style, ColorDepth depth) {
        if (depth == ColorDepth.TRUE_COLOR || depth == ColorDepth.NONE) {
            return depth == ColorDepth.NONE ? Style.NONE : style;
        }
        Color foreground = style.foreground();
        Color background = style.background();
        return style.withForeground(foreground == null ? null : foreground.degrade(depth))
                .withBackground(background == null ? null : background.degrade(depth));
    }

    public Style defaultStyle() {
        return defaultStyles.apply(name);
    }

    RoleRef atDepth(ColorDepth other) {
        return new RoleRef(name, takesPrefix, takesSuffix, other, defaultStyles);
    }
}
