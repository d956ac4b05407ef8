package io.github.logdye.screen.filter;

import io.github.logdye.highlight.internal.BudgetedText;
import io.github.logdye.text.internal.TextBuffer;
import io.github.logdye.text.internal.layout.Lines;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks for a regex in single lines. One that runs away is cut off, and counts as found. Not thread-safe. */
public final class Search {
    private static final long LEAST_READS = 200_000;
    private static final long MOST_READS = 100_000_000;

    private final Matcher matcher;
    private final Runnable onFirstCutOff;
    private boolean wasCutOff;

    public Search(Pattern regex, Runnable onFirstCutOff) {
        this.matcher = regex.matcher("");
        this.onFirstCutOff = onFirstCutOff;
    }

    public boolean isIn(String line) {
        try {
            return matcher.reset(budgeted(line)).find();
        } catch (IllegalStateException | StackOverflowError runaway) {
            if (!wasCutOff) {
                wasCutOff = true;
                onFirstCutOff.run();
            }
            return true;
        }
    }

    /** Returns the indexes of the matches in rows that are laid out. Wrapping may have put a row's end into one. */
    public BitSet placesIn(String rows) {
        BitSet places = new BitSet();
        StringBuilder unwrapped = new StringBuilder();
        int[] indexInRows = new int[rows.length() + 1];
        TextBuffer text = new TextBuffer().append(rows);
        for (Lines row = new Lines(text, 0, text.length()); row.next(); ) {
            int start = row.start() + row.indentation();
            mark(rows.substring(start, row.end()), start, places);
            for (int i = start; i <= row.end(); i++) {
                indexInRows[unwrapped.length()] = i;
                unwrapped.append(i < row.end() ? rows.charAt(i) : ' ');
            }
        }
        if (places.isEmpty()) {
            BitSet across = new BitSet();
            mark(unwrapped.toString(), 0, across);
            across.stream().forEach(i -> places.set(indexInRows[i]));
        }
        return places;
    }

    private void mark(String line, int offset, BitSet places) {
        try {
            for (matcher.reset(budgeted(line)); matcher.find(); ) {
                places.set(offset + matcher.start(), offset + matcher.end());
            }
        } catch (IllegalStateException | StackOverflowError runaway) {
            // The line is shown with the marks so far.
        }
    }

    /** A regex as usual as {@code .*timeout} reads a line about as often as the line is long. */
    private static CharSequence budgeted(String line) {
        return new BudgetedText(line, LEAST_READS + Math.min(MOST_READS, 4L * line.length() * line.length()));
    }
}
