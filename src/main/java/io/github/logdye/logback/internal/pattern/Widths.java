package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;

/**
 * A text under a word's minimum and maximum width.
 *
 * @param inChars whether they count chars, as Logback's do, and not terminal cells
 */
record Widths(StyledText text, FormatInfo width, boolean inChars) {

    /** Returns the text cut or padded. The style lies under the text, and not under the padding. */
    StyledText padded(Style style) {
        boolean fits = sizeOf(text) <= width.getMax();
        StyledText shown = fits ? text : cut();
        // Dropping a wide character whole can leave the field a cell short.
        int least = fits || !inChars ? Math.min(width.getMin(), fits ? Integer.MAX_VALUE : width.getMax()) : 0;
        String padding = " ".repeat(least <= 0 ? 0 : Math.max(0, least - sizeOf(shown)));
        StyledText spaces = StyledText.of(padding);
        shown = Canvas.over(style, shown);
        return width.isLeftPad() ? Canvas.join(spaces, shown) : Canvas.join(shown, spaces);
    }

    private int sizeOf(StyledText some) {
        return inChars ? some.toString().length() : Cells.width(some.toString());
    }

    private StyledText cut() {
        String plain = text.toString();
        int length = plain.length();
        int most = width.getMax();
        Edits edits = text.edit();
        if (width.isLeftTruncate()) {
            int kept = inChars ? length - most : Cells.tailStart(plain, 0, length, most);
            edits.replace(0, kept + halfCharacter(plain, kept), "");
        } else {
            int kept = inChars ? most : Cells.headEnd(plain, 0, length, most);
            // Half of a CRLF would send the cursor back over the line.
            boolean endsInReturn = !inChars && kept > 0 && plain.charAt(kept - 1) == '\r';
            edits.replace(endsInReturn ? kept - 1 : kept - halfCharacter(plain, kept), length, "");
        }
        return withoutLinks(edits);
    }

    private static int halfCharacter(String plain, int cut) {
        return Chars.isInsidePair(plain, cut) && plain.charAt(cut) != '\n' ? 1 : 0;
    }

    /** Returns an edited text with no link, since a link would still hold what is gone. */
    static StyledText withoutLinks(Edits edits) {
        return Canvas.mapSpans(
                StyledText.edited(edits), span -> span.withStyle(span.style().withLink(null)));
    }
}
