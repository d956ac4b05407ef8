package io.github.logdye.logback.internal.fast;

import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/** The codes between the segments of a line. The first change of style is mostly the last line's first, and so on. */
final class StyleCodes {
    @SuppressWarnings("ArrayRecordComponent") // It is private, and never changed.
    private record StyleCode(Style from, Style to, byte[] bytes) {}

    final Printer printer;

    /** Threads share it without a lock: one that misses another's entry only makes it again. */
    private final @Nullable StyleCode[] byOrder = new StyleCode[16];

    StyleCodes(Printer printer) {
        this.printer = printer;
    }

    byte[] between(Style from, Style to, int order) {
        StyleCode known = byOrder[order % byOrder.length];
        if (known == null || !known.from.equals(from) || !known.to.equals(to)) {
            known = new StyleCode(from, to, Utf8.of(printer.change(from, to)));
            byOrder[order % byOrder.length] = known;
        }
        return known.bytes;
    }
}
