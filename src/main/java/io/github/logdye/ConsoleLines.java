package io.github.logdye;

import io.github.logdye.style.ColorDepth;
import io.github.logdye.terminal.internal.ColorDetector;
import io.github.logdye.terminal.internal.ColorMode;
import io.github.logdye.terminal.internal.Destination;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints a dye's lines to a stream. */
record ConsoleLines(Dye dye, PrintStream stream) implements Consumer<@Nullable Object[]> {
    static ColorDepth detectDepth(PrintStream stream) {
        Destination destination = stream == System.out
                ? Destination.STDOUT
                : stream == System.err ? Destination.STDERR : Destination.OTHER;
        return ColorDetector.detect(destination, ColorMode.AUTO, null).depth();
    }

    static boolean showsLess(ColorDepth depth, ColorDepth other) {
        return colorBits(depth) < colorBits(other);
    }

    private static int colorBits(ColorDepth depth) {
        return switch (depth) {
            case NONE -> 0;
            case ANSI_16 -> 4;
            case ANSI_256 -> 8;
            case TRUE_COLOR -> 24;
        };
    }

    @Override
    public void accept(@Nullable Object[] values) {
        stream.println(dye.apply(values));
    }
}
