package io.github.logdye.logback.internal.compose;

import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.TextBuffer;

/** Applies a word's maximum width, and tells how far it is from its minimum. */
final class Widths {
    private Widths() {}

    /** Cuts the field that ends the text, and returns how much padding it needs. */
    static int cut(FormatInfo width, int start, int firstRange, EventText text) {
        TextBuffer buffer = text.canvas().text();
        int end = buffer.length();
        int least = Math.max(0, width.getMin());
        int most = width.getMax();
        boolean inChars = text.widthsCountChars();
        int size = inChars ? end - start : Cells.width(buffer, start, end);
        if (size <= most) {
            return Math.max(0, least - size);
        }
        text.dropLinks(firstRange);
        if (width.isLeftTruncate()) {
            text.canvas()
                    .replace(
                            start,
                            inChars
                                    ? end - most + halfCharacter(buffer, end - most)
                                    : Cells.tailStart(buffer, start, end, most),
                            "",
                            firstRange);
        } else {
            int kept = inChars
                    ? start + most - halfCharacter(buffer, start + most)
                    : Cells.headEnd(buffer, start, end, most);
            // Half of a CRLF would send the cursor back over the line.
            text.canvas()
                    .cut(!inChars && kept > start && buffer.charAt(kept - 1) == '\r' ? kept - 1 : kept, firstRange);
        }
        // Dropping a wide character whole can leave the field a cell short.
        return inChars ? 0 : Math.max(0, Math.min(least, most) - Cells.width(buffer, start, buffer.length()));
    }

    private static int halfCharacter(TextBuffer text, int cut) {
        return cut > 0 && cut < text.length() && Character.isSurrogatePair(text.charAt(cut - 1), text.charAt(cut))
                ? 1
                : 0;
    }
}
