package io.github.logdye.cli.view;

import io.github.logdye.internal.text.BudgetedText;
import io.github.logdye.internal.text.Lines;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks for a regex in single lines. One that runs away is cut off, which is reported once. Thread-safe. */
final class Search {
    private static final long LEAST_READS = 200_000;
    private static final long MOST_READS = 100_000_000;

    // These bound the memory that marking takes.
    private static final int MOST_MARKS = 1000;
    private static final int LONGEST_UNWRAPPED = 1 << 16;

    private final Pattern regex;
    private final String option;
    private final Consumer<String> warnings;
    private volatile boolean wasCutOff;

    Search(Pattern regex, String option, Consumer<String> warnings) {
        this.regex = regex;
        this.option = option;
        this.warnings = warnings;
    }

    boolean mayBeIn(String line) {
        return isIn(line, true);
    }

    boolean isSurelyIn(String line) {
        return isIn(line, false);
    }

    private boolean isIn(String line, boolean ifCutOff) {
        try {
            return matcher(line).find();
        } catch (IllegalStateException | StackOverflowError runaway) {
            if (!wasCutOff) {
                wasCutOff = true;
                warnings.accept(option + " takes too long on some lines, so their events are kept;"
                        + " use a narrower pattern, or possessive quantifiers such as *+");
            }
            return ifCutOff;
        }
    }

    /** Returns the indexes of the matches in rows that are laid out. Wrapping may have put a row's end into one. */
    BitSet placesIn(String rows) {
        BitSet places = new BitSet();
        int marksLeft = MOST_MARKS;
        for (Lines row = new Lines(rows, 0, rows.length()); row.next(); ) {
            int start = row.start() + row.indentation();
            marksLeft = mark(rows.substring(start, row.end()), start, places, marksLeft);
        }
        boolean hasSeveralRows = rows.indexOf('\n') < rows.length() - 1;
        return places.isEmpty() && hasSeveralRows && rows.length() <= LONGEST_UNWRAPPED ? placesAcross(rows) : places;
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
        mark(unwrapped.toString(), 0, across, MOST_MARKS);
        BitSet places = new BitSet();
        across.stream().forEach(i -> places.set(indexInRows[i]));
        return places;
    }

    /** Returns how many more marks may be made. */
    private int mark(String line, int offset, BitSet places, int most) {
        int left = most;
        try {
            for (Matcher match = matcher(line); left > 0 && match.find(); ) {
                left -= match.start() < match.end() ? 1 : 0;
                places.set(offset + match.start(), offset + match.end());
            }
        } catch (IllegalStateException | StackOverflowError runaway) {
            // The line is shown with the marks so far.
        }
        return left;
    }

    /** A regex as usual as {@code .*timeout} reads a line about as often as the line is long. */
    private Matcher matcher(String line) {
        return regex.matcher(
                new BudgetedText(line, LEAST_READS + Math.min(MOST_READS, 4L * line.length() * line.length())));
    }
}
