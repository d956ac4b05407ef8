package io.github.logdye.internal.trace;

import org.jspecify.annotations.Nullable;

/**
 * A line under an exception's header.
 *
 * @param text without indentation or jar, as in {@code at shop.Shop.main(Shop.java:7)}
 * @param className a frame's, or ""
 * @param jar what Logback's packaging data adds to a frame, or ""
 */
public record TraceEntry(TracePart kind, String text, String className, String jar) {
    public static TraceEntry of(TracePart kind, String text) {
        return new TraceEntry(kind, text, "", "");
    }

    public static TraceEntry frame(String text, String className, String jar) {
        return new TraceEntry(TracePart.FRAME, text, className, jar);
    }

    public boolean isFrame() {
        return kind == TracePart.FRAME;
    }

    /** Returns what a frame has in parentheses. */
    String place() {
        int open = text.lastIndexOf('(');
        int close = text.indexOf(')', open);
        return open < 0 || close < 0 ? "" : text.substring(open + 1, close);
    }

    // On JDK 17 a record's generated equals keeps its class loader alive after a redeploy.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TraceEntry entry
                && kind == entry.kind
                && text.equals(entry.text)
                && jar.equals(entry.jar);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
