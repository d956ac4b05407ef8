package io.github.logdye.internal.print;

import io.github.logdye.internal.Slots;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What a printer writes, as ready-made bytes. Thread-safe, so that all the {@link BytePrinter}s of an output share it. */
public final class PrinterCodes {
    private final Printer printer;
    private final Slots<Change> changes = new Slots<>(1024);
    /** For each ASCII character, whether the printer spells it otherwise; null if it spells none otherwise. */
    private final boolean @Nullable [] escaped;

    /** Takes a printer that escapes nothing if it escapes no ASCII. */
    public PrinterCodes(Printer printer) {
        this.printer = printer;
        boolean[] table = new boolean[128];
        boolean any = false;
        for (char c = 0; c < table.length; c++) {
            table[c] = !printer.escape(String.valueOf(c)).equals(String.valueOf(c));
            any |= table[c];
        }
        escaped = any ? table : null;
    }

    /** Returns what leads from one style to another, of which neither has a link. */
    Snippet between(long from, long to) {
        Change known = changes.newer(hashOf(from, to));
        return known != null && known.from == from && known.to == to ? known : olderOrNew(from, to);
    }

    private Snippet olderOrNew(long from, long to) {
        Change known = changes.older(hashOf(from, to));
        if (known == null || known.from != from || known.to != to) {
            String code = between(PackedStyles.styleOf(from, null), PackedStyles.styleOf(to, null));
            known = new Change(from, to, code.getBytes(StandardCharsets.UTF_8));
            changes.put(hashOf(from, to), known);
        }
        return known;
    }

    private static int hashOf(long from, long to) {
        return (int) (((Long.rotateLeft(from, 5) * 31 + to) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    String between(Style from, Style to) {
        return printer.change(from, to);
    }

    boolean escapes() {
        return escaped != null;
    }

    boolean needsEscaping(TextBuffer text, int start, int end) {
        byte[] bytes = text.bytes();
        for (int i = start; escaped != null && i < end; i++) {
            if (bytes[i] < 0 || escaped[bytes[i]]) {
                return true;
            }
        }
        return false;
    }

    String escape(String text) {
        return printer.escape(text);
    }

    private static final class Change extends Snippet {
        final long from;
        final long to;

        Change(long from, long to, byte[] code) {
            super(code);
            this.from = from;
            this.to = to;
        }
    }
}
