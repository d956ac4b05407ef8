package io.github.logdye.internal.terminal;

import io.github.logdye.style.ColorDepth;
import org.jspecify.annotations.Nullable;

/** A value of the {@code color} setting. */
public enum ColorMode {
    AUTO("auto", null),
    ALWAYS("always", null),
    NEVER("never", ColorDepth.NONE),
    ANSI_16("16", ColorDepth.ANSI_16),
    ANSI_256("256", ColorDepth.ANSI_256),
    TRUE_COLOR("truecolor", ColorDepth.TRUE_COLOR);

    private final String spelling;

    /** Null where the depth is left to detection. */
    final @Nullable ColorDepth depth;

    ColorMode(String spelling, @Nullable ColorDepth depth) {
        this.spelling = spelling;
        this.depth = depth;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
