package io.github.logdye.internal.text;

import io.github.logdye.internal.StyleBits;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/** Converts between a style and the form in which ranges hold it: its {@link StyleBits} and its link. */
public final class PackedStyles {
    private static final Style NONE = Style.NONE;
    private static final StyleBits.Conversion CONVERSION = StyleBits.conversion();
    private static final long SHOWN_ON_SPACES = StyleBits.BACKGROUND
            | bitsOf(NONE.with(Modifier.UNDERLINE).with(Modifier.INVERSE).with(Modifier.STRIKETHROUGH));

    private PackedStyles() {}

    public static long bitsOf(Style style) {
        return CONVERSION.bitsOf(style);
    }

    /** Tells whether a style changes how a space looks, or makes a link of it. */
    public static boolean showsOnSpaces(Style style) {
        return (bitsOf(style) & SHOWN_ON_SPACES) != 0 || style.link() != null;
    }

    public static Style styleOf(long bits, @Nullable String link) {
        return bits == StyleBits.NONE && link == null ? NONE : (Style) CONVERSION.styleOf(bits, link);
    }
}
