package io.github.logdye.internal.text;

import java.util.Arrays;

/**
 * Puts line ends and spaces into the text of a canvas, from left to right, in linear time. No style shows on what it adds.
 * As in a {@link Rewrite}, all indexes refer to the old text until {@link #finish}.
 */
public final class LineWrapper {
    private final Canvas canvas;
    private final TextBuffer text;
    private final Rewrite rewrite;
    private final int width;

    /** The start and end of each added gap, in the new text. */
    private int[] gaps = new int[8];

    private int gapEdges;

    public LineWrapper(Canvas canvas, int width) {
        this.canvas = canvas;
        this.text = canvas.text();
        this.rewrite = canvas.rewrite(0, 0);
        this.width = width;
    }

    /** Inserts nothing if the count is 0 or less. */
    public void insertSpaces(int at, int count) {
        if (count > 0) {
            addGap(at, at, " ".repeat(count));
        }
    }

    /** Replaces a part, which may be empty, by a line end and indentation. */
    private void breakLine(int start, int end, int indent) {
        addGap(start, end, "\n".concat(" ".repeat(indent)));
    }

    private void addGap(int start, int end, String gap) {
        if (gapEdges == gaps.length) {
            gaps = Arrays.copyOf(gaps, gapEdges * 2);
        }
        gaps[gapEdges++] = rewrite.newIndex(start);
        gaps[gapEdges++] = rewrite.newIndex(start) + gap.length();
        rewrite.replace(start, end, gap);
    }

    /** Wraps one line at its spaces, and continues it at a column. A word that is too wide for any row stays whole. */
    public void wrap(int start, int end, int hang) {
        // Indentation that leaves hardly any room would give a row to each word.
        int indent = Math.min(hang, width - width / 4);
        boolean ascii = text.isAscii(start, end);
        int at = 0;
        int inRow = 0; // Chars on this row, after its indentation.
        int index = start;
        while (index < end) {
            int fitting = ascii && at < width ? endOfWordsWithin(index, end, width - at) : index;
            if (fitting > index) {
                at += fitting - index;
                inRow += fitting - (inRow == 0 ? wordStart(index, fitting) : index);
                index = fitting;
                continue;
            }
            int wordStart = wordStart(index, end);
            int wordEnd = wordEnd(wordStart, end);
            int spaces = wordStart - index;
            int cells = Cells.width(text, wordStart, wordEnd);
            if (at + spaces + cells <= width) {
                at += spaces + cells;
            } else if (wordStart == end) {
                rewrite.replace(index, end, "");
            } else if (inRow > 0) {
                int less = cells <= width ? Math.min(indent, width - cells) : indent;
                breakLine(index, wordStart, less);
                at = less + cells;
                inRow = 0;
            } else if (inRow == 0 && spaces > 0 && at + spaces > Math.max(at, indent)) {
                // Spaces alone must not push a word to the start of the terminal's next row.
                int kept = Math.max(0, indent - at);
                rewrite.replace(index + kept, wordStart, "");
                at += kept + cells;
            } else {
                at += spaces + cells;
            }
            inRow += wordEnd - (inRow == 0 ? wordStart : index);
            index = wordEnd;
        }
    }

    /** Where each char is a cell, the words that fit are found from the right. */
    private int endOfWordsWithin(int from, int end, int cells) {
        if (end - from <= cells) {
            return end;
        }
        int at = Math.max(from, text.lastIndexOf(' ', from, from + cells + 1));
        while (at > from && text.charAt(at - 1) == ' ') {
            at--;
        }
        return at;
    }

    private int wordStart(int from, int end) {
        int at = from;
        while (at < end && isBreakable(at, end)) {
            at++;
        }
        return at;
    }

    private int wordEnd(int from, int end) {
        int space = text.indexOf(' ', from, end);
        while (space >= 0 && !isBreakable(space, end)) {
            space = text.indexOf(' ', space + 1, end);
        }
        return space < 0 ? end : space;
    }

    /** A space that carries a combining mark is part of a word. */
    private boolean isBreakable(int at, int end) {
        return text.charAt(at) == ' '
                && (at + 1 == end || text.charAt(at + 1) < 0x80 || Cells.clusterEnd(text, at, end) == at + 1);
    }

    /** Puts the new text on the canvas. */
    public void finish() {
        rewrite.finish();
        RangeList ranges = canvas.ranges();
        for (int range = 0; range < ranges.size() && gapEdges > 0; range++) {
            if (PackedStyles.showsOnSpaces(ranges.style(range))) {
                unstyleGaps(ranges);
                return;
            }
        }
    }

    /** Parting nested ranges would change which is the inner one, so they are merged into runs first. */
    private void unstyleGaps(RangeList ranges) {
        RangeList nested = new RangeList();
        for (int range = 0; range < ranges.size(); range++) {
            nested.add(ranges.start(range), ranges.end(range), ranges.style(range));
        }
        ranges.truncate(0);
        Runs runs = Runs.of(nested, text.length());
        int gap = 0;
        for (int run = 0; run < runs.count(); run++) {
            int from = runs.start(run);
            int end = runs.end(run);
            for (; gap < gapEdges && gaps[gap + 1] <= end; gap += 2) {
                canvas.style(from, gaps[gap], runs.style(run));
                from = Math.max(from, gaps[gap + 1]);
            }
            canvas.style(from, gap < gapEdges ? Math.min(end, gaps[gap]) : end, runs.style(run));
        }
    }
}
