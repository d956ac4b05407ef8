package io.github.logdye.internal.text;

import io.github.logdye.style.Color;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import java.util.List;
import java.util.function.Function;

/**
 * A role that a dye names, for the theme of whatever prints the text to fill in.
 *
 * @param takesPrefix false if the dye has a prefix of its own, which is in the text already
 * @param depth what the theme's colours are lowered to
 * @param defaultStyles gives a role's style where no theme is at hand
 */
public record RoleRef(
        String name, boolean takesPrefix, boolean takesSuffix, ColorDepth depth, Function<String, Style> defaultStyles)
        implements Span.Meaning {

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

    /** Tells whether any span stands for a role. */
    public static boolean isAmong(List<Span> spans) {
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i).meaning() instanceof RoleRef) {
                return true;
            }
        }
        return false;
    }

    /** Returns the style of a span in this role: its own, over the one that a theme gives the role. */
    public Style styleOf(Span span, String text, Style given) {
        Style role = given.isHashed() ? given.forValue(text.substring(span.start(), span.end())) : given;
        return span.style().over(lowered(role, depth));
    }

    /** Returns this role with the colours that a theme will give it lowered to a depth. */
    public RoleRef atMost(ColorDepth other) {
        return other.compareTo(depth) < 0 ? new RoleRef(name, takesPrefix, takesSuffix, other, defaultStyles) : this;
    }
}
