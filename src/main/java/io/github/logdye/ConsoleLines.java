package io.github.logdye;

import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.style.ColorDepth;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prints a dye's lines to a stream. */
record ConsoleLines(Dye dye, PrintStream stream) implements DyedLines {
    static ColorDepth detectDepth(PrintStream stream) {
        Destination destination = stream == System.out
                ? Destination.STDOUT
                : stream == System.err ? Destination.STDERR : Destination.OTHER;
        return ColorDetector.detect(destination, ColorMode.AUTO, null).depth();
    }

    @Override
    public void print(@Nullable Object[] values) {
        stream.println(dye.apply(values));
    }

    @Override
    public void log(Supplier<Object> message, @Nullable Throwable throwable) {
        StringWriter lines = new StringWriter();
        PrintWriter writer = new PrintWriter(lines);
        try {
            writer.println(dye.apply(message.get()));
        } catch (RuntimeException | StackOverflowError failure) {
            writer.println(DyedLines.failureMarker(failure));
        }

        if (throwable != null) {
            try {
                throwable.printStackTrace(writer);
            } catch (RuntimeException failure) {
                writer.println(throwable.getClass().getName() + ": [FAILED toString()]");
            }
        }
        // In one call, so that no other thread's line comes between the message and its trace.
        stream.print(lines);
    }
}
