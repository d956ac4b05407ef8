package io.github.logdye.internal.screen;

import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.TextBuffer;

/**
 * The words of a line, and how good a place for a line end there is before each. A word is whatever stays whole. A
 * lower rank is a better place: one further out in the line's structure, or of a better {@link BreakKind}.
 */
final class LineBreaks {
    private static final int KINDS = BreakKind.values().length;

    private static final int START = 0;
    private static final int END = 1;
    private static final int START_CELL = 2;
    private static final int END_CELL = 3;
    private static final int RANK = 4;
    private static final int UNIT_END = 5;
    private static final int INTS_PER_WORD = 6;

    private final TextBuffer text;
    private final int lineStart;
    private final int limit;
    private final boolean isAscii;
    private final int[] words;
    private int count;

    LineBreaks(TextBuffer text, int start, int limit, int mostWords) {
        words = new int[mostWords * INTS_PER_WORD];
        this.text = text;
        this.lineStart = start;
        this.limit = limit;
        isAscii = text.isAscii(start, limit);
    }

    /** Reads a line, or the first stretch of one so long that its words would take too much memory. */
    static LineBreaks from(LineSource source, int start, int end) {
        int limit = Math.min(end, start + MessageStyler.LIMIT);
        while (limit < end && !BreakFinder.mayEndStretch(source.text(), limit)) {
            limit++;
        }
        LineBreaks breaks = new BreakFinder(source, start, limit).find();
        breaks.findUnits();
        return breaks;
    }

    static int rankOf(int depth, BreakKind kind) {
        return depth * KINDS + kind.ordinal();
    }

    void addWord(int start, int end, int rank) {
        int startCell = count == 0 ? 0 : get(count - 1, END_CELL) + start - end(count - 1);
        int at = count++ * INTS_PER_WORD;
        words[at + START] = start;
        words[at + END] = end;
        words[at + START_CELL] = startCell;
        words[at + END_CELL] = startCell + (isAscii ? end - start : Cells.width(text, start, end));
        words[at + RANK] = rank;
    }

    private void findUnits() {
        for (int word = count - 1; word > 0; word--) {
            int last = word;
            while (last + 1 < count && rank(last + 1) > rank(word)) {
                last = endOfUnit(last + 1);
            }
            words[word * INTS_PER_WORD + UNIT_END] = last;
        }
    }

    private int get(int word, int field) {
        return words[word * INTS_PER_WORD + field];
    }

    int count() {
        return count;
    }

    /** Returns where the stretch ends. */
    int limit() {
        return limit;
    }

    int indentation() {
        return start(0) - lineStart;
    }

    int start(int word) {
        return get(word, START);
    }

    int end(int word) {
        return get(word, END);
    }

    int rank(int word) {
        return get(word, RANK);
    }

    /** Tells whether the break before a word parts the members of a structure, as opposed to words of prose. */
    boolean isFirm(int word) {
        return rank(word) % KINDS < BreakKind.SPACE.ordinal();
    }

    int gapBefore(int word) {
        return start(word) - end(word - 1);
    }

    /** Includes the last word, and the spaces between. */
    int cells(int firstWord, int lastWord) {
        return get(lastWord, END_CELL) - get(firstWord, START_CELL);
    }

    /** Returns the last word before the next break that is as good as the one before this word. */
    int endOfUnit(int word) {
        return get(word, UNIT_END);
    }

    /** Returns the last word before the first of the best breaks that some cells reach from this word on. */
    int endOfLead(int word, int cells) {
        int best = word;
        for (int last = word + 1; last + 1 < count && cells(word, last) <= cells; last++) {
            best = rank(last + 1) < rank(best + 1) ? last : best;
        }
        return best;
    }

    /** Returns the cells of the widest word from one on that takes no more than some. */
    int widestWord(int firstWord, int mostCells) {
        int widest = 0;
        for (int word = firstWord; word < count; word++) {
            int cells = cells(word, word);
            widest = cells <= mostCells ? Math.max(widest, cells) : widest;
        }
        return widest;
    }
}
