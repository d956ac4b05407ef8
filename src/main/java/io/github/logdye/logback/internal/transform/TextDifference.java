package io.github.logdye.logback.internal.transform;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Rewrite;

/** Finds where two texts differ, roughly but in linear time. A wrong guess misplaces a style or an affix. */
final class TextDifference {
    /** This many characters in a row show that the texts agree again. */
    private static final int ANCHOR = 4;

    private static final int FARTHEST_SEARCH = 128;
    private static final int MOST_CHANGES = 256;

    private TextDifference() {}

    /** Puts a text in place of the one that ends the canvas, and moves the ranges from {@code firstRange} on along. */
    static void change(Canvas canvas, int start, int firstRange, String before, String after) {
        int head = commonHead(before, after);
        int tail = commonTail(before, after, head);
        String from = before.substring(head, before.length() - tail);
        String to = after.substring(head, after.length() - tail);
        Rewrite rewrite = canvas.rewrite(start, firstRange);
        int i = 0;
        int j = 0;
        for (int changes = 0; i < from.length() || j < to.length(); changes++) {
            int[] next =
                    changes < MOST_CHANGES ? nextAgreement(from, i, to, j) : new int[] {from.length(), to.length()};
            rewrite.replace(start + head + i, start + head + next[0], to.substring(j, next[1]));
            for (i = next[0], j = next[1]; i < from.length() && to.regionMatches(true, j, from, i, 1); i++) {
                j++;
            }
        }
        rewrite.finish();
        // Letters that differ only in case count as agreeing, so the text is written again.
        canvas.text().truncate(start);
        canvas.append(after);
    }

    /** Returns the nearest indexes from which the texts agree, or else those of their next line ends. */
    private static int[] nextAgreement(String from, int i, String to, int j) {
        for (int distance = 0; distance <= FARTHEST_SEARCH; distance++) {
            for (int skipped = 0; skipped <= distance && i + skipped < from.length(); skipped++) {
                int length = Math.min(ANCHOR, from.length() - i - skipped);
                if (to.regionMatches(true, j + distance - skipped, from, i + skipped, length)) {
                    return new int[] {i + skipped, j + distance - skipped};
                }
            }
        }
        int line = from.indexOf('\n', i);
        int otherLine = to.indexOf('\n', j);
        return line < 0 || otherLine < 0 ? new int[] {from.length(), to.length()} : new int[] {line, otherLine};
    }

    static int commonHead(String one, String other) {
        int length = 0;
        while (length < one.length() && length < other.length() && one.charAt(length) == other.charAt(length)) {
            length++;
        }
        return length;
    }

    /** Counts the characters that two texts share at their ends, after a common head. */
    static int commonTail(String one, String other, int head) {
        int length = 0;
        while (length < Math.min(one.length(), other.length()) - head
                && one.charAt(one.length() - 1 - length) == other.charAt(other.length() - 1 - length)) {
            length++;
        }
        return length;
    }
}
