package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogEntry;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.HtmlLogPage;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.internal.trace.WrittenLine;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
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
    void startEntry(ShownEntry shown) {
        if (shown.followsGap()) {
            startBlock(null, null);
            write(StyledText.of("--" + System.lineSeparator(), parts.punctuation));
        }
        label = shown.entry().place().input().label();
        isQuiet = shown.isQuiet();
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
            out.write(place == null ? "" : EventPage.link(place.input().number(), place.line()));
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
        if (isPage
                || marked != null
                || isQuiet
                || !label.isEmpty()
                || !prefix.toString().isEmpty()) {
            printOneByOne(rows, prefix, null);
        } else {
            write(rows);
        }
    }

    /** Prints a trace on a page. */
    void printInFolds(List<WrittenLine> lines, StyledText prefix) {
        Canvas rows = new Canvas();
        List<PageFolds.FoldPart> kinds = new ArrayList<>();
        for (WrittenLine line : lines) {
            rows.append(line.text()).append("\n");
            boolean isHeader = line.kind() == TracePart.HEADER;
            kinds.add(isHeader ? PageFolds.FoldPart.HEADER : PageFolds.FoldPart.FRAME);
            int furtherRows = Chars.count(line.text().toString(), '\n');
            kinds.addAll(Collections.nCopies(
                    furtherRows, isHeader ? PageFolds.FoldPart.MORE_OF_HEADER : PageFolds.FoldPart.FRAME));
        }
        StyledText all = rows.toText();
        printOneByOne(all, prefix, new PageFolds(kinds, List.of(all.toString().split("\n", -1)), marked));
    }

    private void printOneByOne(StyledText rows, StyledText prefix, @Nullable PageFolds folds) {
        String text = rows.toString();
        BitSet matches = matchesIn(text);

        for (int start = 0, end, index = 0; start < text.length(); start = end, index++) {
            int feed = text.indexOf('\n', start);
            end = feed < 0 ? text.length() : feed + 1;
            // A collector gives a prefix one colour, if any.
            Canvas row =
                    new Canvas().append(prefix.ranges().isEmpty() ? Canvas.over(parts.punctuation, prefix) : prefix);
            int offset = row.length();
            write(marked(row.append(rows, start, end), matches.get(start, end), offset), folds, index);
        }
    }

    /** Prints one line of text, which has its prefix, and may have a place among some folds. */
    void printLine(StyledText line, boolean isRest, @Nullable PageFolds folds, int index) {
        if (!isRest) {
            endRow();
        }
        write(marked == null ? line : marked(new Canvas().append(line), matchesIn(line.toString()), 0), folds, index);
    }

    private BitSet matchesIn(String text) {
        return marked == null ? new BitSet(0) : marked.placesIn(text);
    }

    private static StyledText marked(Canvas row, BitSet matches, int offset) {
        for (int start = matches.nextSetBit(0), end; start >= 0; start = matches.nextSetBit(end)) {
            end = matches.nextClearBit(start);
            row.style(offset + start, offset + end, MATCH);
        }
        return row.toText();
    }

    private void write(StyledText row, @Nullable PageFolds folds, int index) {
        StyledText shown = isQuiet ? StyledText.of(row.toString(), QUIET) : row;
        if (folds != null) {
            out.write(folds.before(index));
        }
        write(label.isEmpty() || isInRow ? shown : Canvas.join(StyledText.of(label, isQuiet ? QUIET : LABEL), shown));
        if (folds != null && !folds.after(index).isEmpty()) {
            endRow();
            out.write(folds.after(index));
        }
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
