package io.github.logdye.cli.view;

import io.github.logdye.internal.find.BudgetedText;
import io.github.logdye.internal.text.Lines;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks for a regex in single lines. One that runs away is cut off, and counts as found. Not thread-safe. */
public final class Search {
    private static final long LEAST_READS = 200_000;
    private static final long MOST_READS = 100_000_000;

    // These bound the memory that marking takes.
    private static final int MOST_MARKS = 1000;
    private static final int LONGEST_UNWRAPPED = 1 << 16;

    private final Matcher matcher;
    private final Runnable onFirstCutOff;
    private boolean wasCutOff;
    private int marksLeft;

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
        marksLeft = MOST_MARKS;
        String text = rows;
        for (Lines row = new Lines(text, 0, text.length()); row.next(); ) {
            int start = row.start() + row.indentation();
            mark(rows.substring(start, row.end()), start, places);
        }
        boolean hasSeveralRows = rows.indexOf('\n') < rows.length() - 1;
        return places.isEmpty() && hasSeveralRows && rows.length() <= LONGEST_UNWRAPPED ? placesAcross(text) : places;
    }

    private BitSet placesAcross(String rows) {
        StringBuilder unwrapped = new StringBuilder();
        int[] indexInRows = new int[rows.length() + 1];
        for (Lines row = new Lines(rows, 0, rows.length()); row.next(); ) {
            for (int i = row.start() + row.indentation(); i <= row.end() && i < rows.length(); i++) {
                indexInRows[unwrapped.length()] = i;
                unwrapped.append(i < row.end() ? rows.charAt(i) : ' ');
            }
        }
        BitSet across = new BitSet();
        mark(unwrapped.toString(), 0, across);
        BitSet places = new BitSet();
        across.stream().forEach(i -> places.set(indexInRows[i]));
        return places;
    }

    private void mark(String line, int offset, BitSet places) {
        try {
            for (matcher.reset(budgeted(line)); marksLeft > 0 && matcher.find(); ) {
                marksLeft -= matcher.start() < matcher.end() ? 1 : 0;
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
