package io.github.logdye.logback.internal.replace;

import io.github.logdye.text.internal.Escapes;
import java.util.Arrays;

/** A text as a reader will see it: without the colour codes that cleaning turns into styles. */
public final class CodelessText {
    private final String raw;
    private final StringBuilder text = new StringBuilder();

    /** Where each stretch between two codes starts, in this text and in the raw one. No stretch is empty. */
    private int[] starts = new int[4];

    private int[] rawStarts = new int[4];
    private int stretches;

    CodelessText(String raw) {
        this.raw = raw;
        int copied = 0;
        for (int at = raw.indexOf(Escapes.ESC); at >= 0; at = raw.indexOf(Escapes.ESC, at + 1)) {
            int end = at < copied ? -1 : Escapes.stylingEnd(raw, at, raw.length());
            if (end >= 0) {
                addStretch(copied, at);
                copied = end;
            }
        }
        addStretch(copied, raw.length());
    }

    public static String of(String raw) {
        return raw.indexOf(Escapes.ESC) < 0 ? raw : new CodelessText(raw).text.toString();
    }

    private void addStretch(int rawStart, int rawEnd) {
        if (rawStart == rawEnd) {
            return;
        }
        if (stretches == starts.length) {
            starts = Arrays.copyOf(starts, 2 * stretches);
            rawStarts = Arrays.copyOf(rawStarts, 2 * stretches);
        }
        starts[stretches] = text.length();
        rawStarts[stretches++] = rawStart;
        text.append(raw, rawStart, rawEnd);
    }

    CharSequence text() {
        return text;
    }

    /** Returns where the character at an index stands in the raw text. */
    int rawIndex(int index) {
        int found = Arrays.binarySearch(starts, 0, stretches, index);
        int stretch = found >= 0 ? found : -found - 2;
        return rawStarts[stretch] + index - starts[stretch];
    }
}
