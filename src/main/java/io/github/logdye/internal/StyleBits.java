package io.github.logdye.internal;

import org.jspecify.annotations.Nullable;

/**
 * All of a style but its link, as one long. Ranges are kept, layered and compared in this form: unlike an object, it is
 * never allocated, and storing it in a reused buffer costs the garbage collector nothing.
 */
public final class StyleBits {
    public static final long NONE = 0;
    public static final int BACKGROUND_SHIFT = 27;
    public static final int MODIFIER_SHIFT = 54;
    public static final long FOREGROUND = (1L << BACKGROUND_SHIFT) - 1;
    public static final long BACKGROUND = FOREGROUND << BACKGROUND_SHIFT;
    public static final long RESET = 1L << 62;

    /** The way between a style and its bits. The style class supplies it, so that it need not be API. */
    public interface Conversion {
        long bitsOf(Object style);

        Object styleOf(long bits, @Nullable String link);
    }

    @SuppressWarnings("NullAway.Init") // It is set before the first style exists.
    private static Conversion conversion;

    private StyleBits() {}

    public static void convertWith(Conversion given) {
        conversion = given;
    }

    public static Conversion conversion() {
        return conversion;
    }

    /** Layers one style over an enclosing one, attribute by attribute. */
    public static long over(long inner, long outer) {
        long replaced = ((inner & FOREGROUND) != 0 ? FOREGROUND : 0) | ((inner & BACKGROUND) != 0 ? BACKGROUND : 0);
        return inner | ((inner & RESET) != 0 ? 0 : outer & ~replaced);
    }
}
