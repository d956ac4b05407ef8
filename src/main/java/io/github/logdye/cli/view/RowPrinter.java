package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogEntry;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.HtmlLogPage;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Prints finished rows: each after its file's label and its prefix, with matches marked, and in a page's markup. */
final class RowPrinter {

    private static final Style MATCH = Style.of("inverse");
    private static final Style QUIET = Style.of("dim");
    private static final Style LABEL = Style.of("hashed");

    private final Output out;
    private final ViewParts parts;
    private final boolean isPage;
    private final @Nullable Search marked;
    private String label = "";
    private boolean hasEntries;
    private boolean isQuiet;
    private boolean isInBlock;
    private boolean isInRow;
    private long rowCount;

    RowPrinter(ViewParts parts, Output out) {
        this.out = out;
        this.parts = parts;
        isPage = parts.target.isPage();
        marked = parts.target.isStyled() ? parts.search : null;
    }

    /** Sets what holds for all the rows of the next entry. */
    void startEntry(LogEntry entry, boolean quiet, boolean followsGap) {
        if (followsGap && hasEntries) {
            startBlock(null, null);
            write(StyledText.of("--" + System.lineSeparator(), parts.punctuation));
        }
        hasEntries = true;
        label = entry.place().input().label;
        isQuiet = quiet;
    }

    boolean isQuiet() {
        return isQuiet;
    }

    int labelCells() {
        return Cells.width(label);
    }

    /** Starts the rows that a page's filter shows or hides as one. An event has a place, to which a link leads. */
    void startBlock(LogEntry.@Nullable LogPlace place, @Nullable Severity level) {
        endRow();
        if (isPage) {
            endBlock();
            out.write(HtmlLogPage.eventStart(level == null ? "" : level.lowerCase()));
            out.write(place == null ? "" : EventPage.link(place.input().number, place.line()));
            isInBlock = true;
        }
    }

    void endBlock() {
        if (isInBlock) {
            out.write((isInRow ? EventPage.ROW_END : "") + HtmlLogPage.EVENT_END);
            isInBlock = false;
            isInRow = false;
        }
    }

    /** An input that ends without a line end must not run into the next. */
    void endRow() {
        if (isInRow) {
            write(StyledText.of(System.lineSeparator()));
        }
    }

    void print(StyledText rows, StyledText prefix) {
        if (!isPage
                && marked == null
                && !isQuiet
                && label.isEmpty()
                && prefix.toString().isEmpty()) {
            write(rows);
            return;
        }
        String text = rows.toString();
        BitSet matches = marked == null ? new BitSet(0) : marked.placesIn(text);
        // A collector gives a prefix one colour, if any.
        StyledText styledPrefix = prefix.ranges().isEmpty() ? Canvas.over(parts.punctuation, prefix) : prefix;
        for (int start = 0, end; start < text.length(); start = end) {
            int feed = text.indexOf('\n', start);
            end = feed < 0 ? text.length() : feed + 1;
            Canvas row = new Canvas().append(styledPrefix).append(rows, start, end);
            writeLabelled(marked(row, matches.get(start, end), prefix.toString().length()));
        }
    }

    /** Prints a page's markup between two rows. */
    void printTag(String tag) {
        endRow();
        out.write(tag);
    }

    /** Prints one line of text, which has its prefix. */
    void printLine(StyledText line, boolean isRest) {
        if (!isRest) {
            endRow();
        }
        writeLabelled(marked == null ? line : marked(new Canvas().append(line), marked.placesIn(line.toString()), 0));
    }

    private static StyledText marked(Canvas row, BitSet matches, int offset) {
        for (int start = matches.nextSetBit(0), end; start >= 0; start = matches.nextSetBit(end)) {
            end = matches.nextClearBit(start);
            row.style(offset + start, offset + end, MATCH);
        }
        return row.toText();
    }

    private void writeLabelled(StyledText row) {
        StyledText shown = isQuiet ? StyledText.of(row.toString(), QUIET) : row;
        write(label.isEmpty() || isInRow ? shown : Canvas.join(StyledText.of(label, isQuiet ? QUIET : LABEL), shown));
    }

    private void write(StyledText rows) {
        String text = rows.toString();
        if (isPage && !isInRow) {
            out.write(EventPage.ROW_START);
        }
        out.write(parts.target.printer().print(rows));
        isInRow = !text.endsWith("\n");
        if (isPage && !isInRow) {
            out.write(EventPage.ROW_END);
        }
        rowCount += Chars.count(text, '\n');
    }

    /** Returns the number of rows since it was last asked. */
    int takeRowCount() {
        int count = (int) Math.min(rowCount, Integer.MAX_VALUE / 2);
        rowCount = 0;
        return count;
    }
}
