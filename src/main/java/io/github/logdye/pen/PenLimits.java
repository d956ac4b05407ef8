package io.github.logdye.pen;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stops a pen that feeds on itself, before the stack or the heap runs out. */
final class PenLimits {
    private static final int DEPTH = 500;
    private static final int LENGTH = 100_000_000;

    /** A function that prints a pen while a pen is printed takes the stack of many plain levels. */
    private static final int LEVELS_OF_A_PRINTING = 20;

    // For each thread, not each pen: a runaway style may make a new pen at every level.
    private static final ThreadLocal<int[]> CALL_DEPTH = ThreadLocal.withInitial(() -> new int[1]);

    /** Tells a refusal from the failure of a user's function. */
    static final class TooDeep extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        private TooDeep(String what) {
            super("A pen nests at most " + DEPTH + " levels deep, and " + what
                    + " goes deeper: does something write itself without end?");
        }
    }

    private PenLimits() {}

    static void checkNotNegative(String what, long count) {
        if (count < 0) {
            throw new IllegalArgumentException(what + " cannot be negative, but is " + count);
        }
    }

    static void checkDepth(int depth) {
        if (depth > DEPTH) {
            throw new TooDeep("this block");
        }
    }

    static long checkLength(long length) {
        if (length > LENGTH) {
            throw new IllegalStateException("A pen holds at most " + LENGTH + " characters, and this would make "
                    + length + ": is it added to itself in a loop?");
        }
        return length;
    }

    /** Runs code that writes or lays out one level further in. */
    static void nest(String what, Runnable code) {
        nest(what, 1, () -> {
            code.run();
            return null;
        });
    }

    /** Runs a user's function during a printing. */
    static <T extends @Nullable Object> T whilePrinting(Supplier<T> code) {
        return nest("a function that runs while it is printed", LEVELS_OF_A_PRINTING, code);
    }

    static boolean isNested() {
        return CALL_DEPTH.get()[0] > 0;
    }

    private static <T extends @Nullable Object> T nest(String what, int levels, Supplier<T> code) {
        int[] depth = CALL_DEPTH.get();
        if (depth[0] >= DEPTH) {
            throw new TooDeep(what);
        }
        depth[0] += levels;
        try {
            return code.get();
        } finally {
            depth[0] -= levels;
        }
    }
}
