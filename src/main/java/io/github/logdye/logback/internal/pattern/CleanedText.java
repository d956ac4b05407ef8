package io.github.logdye.logback.internal.pattern;

import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.Escapes;
import java.util.Arrays;

/** A text with its escapes as a reader will see them: colour codes are gone, and any other escape is spelled out. */
final class CleanedText {
    private static final String SPELLED_ESCAPE = Controls.spell(Escapes.ESC);

    private final String raw;
    private final StringBuilder text = new StringBuilder();

    /** Where each stretch starts, in this text and in the raw one. It is a spelled escape, or text between escapes. */
    private int[] starts = new int[4];

    private int[] rawStarts = new int[4];
    private int stretches;

    CleanedText(String raw) {
        this(raw, SPELLED_ESCAPE);
    }

    private CleanedText(String raw, String otherEscape) {
        this.raw = raw;
        int copied = 0;
        for (int at = raw.indexOf(Escapes.ESC); at >= 0; at = raw.indexOf(Escapes.ESC, copied)) {
            addStretch(copied, raw.substring(copied, at));
            int codeEnd = Escapes.stylingEnd(raw, at, raw.length());
            addStretch(at, codeEnd < 0 ? otherEscape : "");
            copied = codeEnd < 0 ? at + 1 : codeEnd;
        }
        addStretch(copied, raw.substring(copied));
    }

    /** Removes the colour codes, and leaves any other escape as it is. */
    static String withoutCodes(String raw) {
        return raw.indexOf(Escapes.ESC) < 0 ? raw : new CleanedText(raw, String.valueOf(Escapes.ESC)).text.toString();
    }

    private void addStretch(int rawStart, String stretch) {
        if (stretch.isEmpty()) {
            return;
        }
        if (stretches == starts.length) {
            starts = Arrays.copyOf(starts, 2 * stretches);
            rawStarts = Arrays.copyOf(rawStarts, 2 * stretches);
        }
        starts[stretches] = text.length();
        rawStarts[stretches++] = rawStart;
        text.append(stretch);
    }

    CharSequence text() {
        return text;
    }

    /** Returns where a part that is not empty starts in the raw text. A piece of a spelled escape does not count. */
    int rawStart(int start) {
        int stretch = stretchAt(start);
        int offset = start - starts[stretch];
        return rawStarts[stretch] + (isSpelled(stretch) ? Math.min(offset, 1) : offset);
    }

    /** Returns where such a part ends. */
    int rawEnd(int end) {
        int stretch = stretchAt(end - 1);
        int offset = end - starts[stretch];
        return rawStarts[stretch] + (isSpelled(stretch) ? offset / SPELLED_ESCAPE.length() : offset);
    }

    private int stretchAt(int index) {
        int found = Arrays.binarySearch(starts, 0, stretches, index);
        return found >= 0 ? found : -found - 2;
    }

    private boolean isSpelled(int stretch) {
        return raw.charAt(rawStarts[stretch]) == Escapes.ESC;
    }
}
