package io.github.logdye.internal.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands under an exception's header. Those that are compared spell out {@code equals}: on JDK 17 a record's
 * generated one keeps its class loader alive after a redeploy.
 */
public sealed interface TraceEntry {
    /** A stack frame. Most are folded away, so its text need not exist until it is asked for. Equal frames are equal. */
    non-sealed interface Frame extends TraceEntry {
        String className();

        /** Returns its line, as in {@code at shop.Shop.main(Shop.java:7)}, without indentation or jar. */
        String text();

        /** Returns what its line has in parentheses. */
        String place();

        /** Returns what Logback's packaging data adds to its line, or "". */
        String jar();
    }

    /** A frame whose text is at hand. */
    record TextFrame(String text, String className, String place, String jar) implements Frame {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof TextFrame entry && text.equals(entry.text) && jar.equals(entry.jar);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    /** A note that stands for frames: the log's own, as in "... 12 common frames omitted", or one that folding made. */
    record Omitted(String text) implements TraceEntry {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Omitted entry && text.equals(entry.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    /** Any other line that stood among the frames. */
    record OtherLine(String text) implements TraceEntry {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OtherLine entry && text.equals(entry.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    /**
     * The statement that the frame above points to, from the number of its first line on.
     *
     * @param bar stands between each line and its number
     */
    record SourceCode(int lineNumber, String bar, List<String> lines) implements TraceEntry {}
}
