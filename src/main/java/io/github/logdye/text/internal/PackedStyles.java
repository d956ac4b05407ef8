package io.github.logdye.text.internal;

import io.github.logdye.style.Style;
import io.github.logdye.style.internal.StyleBits;
import org.jspecify.annotations.Nullable;

/** Converts between a style and the form in which ranges hold it: its {@link StyleBits} and its link. */
public final class PackedStyles {
    private static final Style NONE = Style.NONE;
    private static final StyleBits.Conversion CONVERSION = StyleBits.conversion();

    private PackedStyles() {}

    public static long bitsOf(Style style) {
        return CONVERSION.bitsOf(style);
    }

    public static Style styleOf(long bits, @Nullable String link) {
        return bits == StyleBits.NONE && link == null ? NONE : (Style) CONVERSION.styleOf(bits, link);
    }
}
