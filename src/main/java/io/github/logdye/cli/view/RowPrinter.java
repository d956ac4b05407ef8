package io.github.logdye.cli.view;

import io.github.logdye.cli.io.StandardOutput;
import io.github.logdye.internal.print.HtmlLogPage;
import io.github.logdye.internal.read.LogEntry;
import io.github.logdye.internal.read.LogLine;
import io.github.logdye.internal.read.TextEvent;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Prints finished rows: each after its collector's prefix, with the matches of a search marked, and in a page's markup. */
final class RowPrinter {
    /** Below the size at which the printer lets go of its buffer. */
    private static final int WRITTEN_AT = 48 * 1024;

    private static final int MOST_COUNTED = Integer.MAX_VALUE / 2;
    private static final Style MATCH = Style.of("inverse");

    final Style prefixStyle;

    private final StandardOutput out;
    private final io.github.logdye.print.Printer codes;
    private final StringBuilder printer = new StringBuilder();
    private final boolean isPage;
    private final @Nullable Search marked;
    private Canvas row = new Canvas();
    private int inputNumber;
    private boolean inEvent;
    private boolean inRow;
    private int rowCount;

    RowPrinter(StandardOutput out, ViewTools tools) {
        this.out = out;
        codes = tools.target.printer;
        isPage = tools.target.isPage;
        marked = tools.target.isStyled() ? tools.search : null;
        prefixStyle = tools.theme.dye("punctuation").style();
    }

    void startInput() {
        inputNumber++;
    }

    void startEvent(LogEntry entry) {
        boolean isLinked = !(entry instanceof TextEvent text) || text.isFirstPart();
        startBlock(entry.level());
        if (isPage && isLinked) {
            printer.append(EventPage.link(inputNumber, entry.place().line()));
        }
    }

    void startOutsideEvents() {
        startBlock(null);
    }

    private void startBlock(@Nullable Severity level) {
        endRow();
        if (isPage) {
            endEvent();
            printer.append(HtmlLogPage.eventStart(level == null ? "" : level.lowerCase()));
            inEvent = true;
        }
    }

    void endEvent() {
        if (inEvent) {
            printer.append(inRow ? EventPage.ROW_END : "");
            printer.append(HtmlLogPage.EVENT_END);
            inEvent = false;
            inRow = false;
        }
    }

    /** An input that ends without a line end must not run into the next. */
    private void endRow() {
        if (inRow) {
            printRestOfLine(System.lineSeparator());
        }
    }

    void printRowOf(StyledText prefix) {
        endRow();
        clearRow();
        appendPrefix(prefix);
        row.append(System.lineSeparator());
        write(row);
    }

    void print(StyledText rows, StyledText prefix) {
        print(rows, List.of(), prefix);
    }

    /** Takes what each row is to a page's folds, or nothing for rows that have none. */
    void print(StyledText rows, List<PageFolds.FoldPart> parts, StyledText prefix) {
        printOneByOne(rows, parts, prefix);
    }

    private void printOneByOne(StyledText rows, List<PageFolds.FoldPart> parts, StyledText prefix) {
        String text = rows.toString();
        BitSet matches = marked == null ? new BitSet() : marked.placesIn(text);
        List<String> lines =
                marked == null || parts.isEmpty() ? List.of() : text.lines().toList();
        PageFolds folds = !parts.isEmpty() ? foldsFor(parts, lines::get) : null;
        for (int start = 0, end, index = 0; start < text.length(); start = end, index++) {
            int feed = text.indexOf('\n', start);
            end = feed < 0 ? text.length() : feed + 1;
            clearRow();
            appendPrefix(prefix);
            int offset = row.length();
            row.append(rows, start, end);
            mark(row, matches.get(start, end), offset);
            write(row, folds, index);
        }
    }

    PageFolds foldsFor(List<LogLine> lines) {
        return foldsFor(
                lines.stream().map(line -> PageFolds.partOf(line.shape())).toList(),
                index -> lines.get(index).text().toString());
    }

    private PageFolds foldsFor(List<PageFolds.FoldPart> parts, IntFunction<String> rows) {
        return new PageFolds(
                parts,
                index -> marked != null && !marked.placesIn(rows.apply(index)).isEmpty());
    }

    /** Prints one line of text, which has its prefix, and may have a place among some folds. */
    void print(Canvas line, @Nullable PageFolds folds, int index) {
        if (marked != null) {
            mark(line, marked.placesIn(line.text().toString()), 0);
        }
        write(line, folds, index);
    }

    /** The rest of a very long line is only made harmless. */
    void printRestOfLine(String text) {
        clearRow();
        row.append(LoggedText.KEEPING_LINES.clean(text));
        write(row);
    }

    /** Returns the number of rows since it was last asked. */
    int takeRowCount() {
        int count = rowCount;
        rowCount = 0;
        return count;
    }

    private void clearRow() {
        row = new Canvas();
    }

    /** A collector gives a prefix one colour, if any. */
    private void appendPrefix(StyledText prefix) {
        row.append(prefix);
        row.style(0, prefix.ranges().isEmpty() ? row.length() : 0, prefixStyle);
    }

    private static void mark(Canvas line, BitSet matches, int offset) {
        for (int start = matches.nextSetBit(0), end; start >= 0; start = matches.nextSetBit(end)) {
            end = matches.nextClearBit(start);
            line.style(offset + start, offset + end, MATCH);
        }
    }

    private void write(Canvas line, @Nullable PageFolds folds, int index) {
        printer.append(folds == null ? "" : folds.before(index));
        write(line);
        if (folds != null && !folds.after(index).isEmpty()) {
            endRow();
            printer.append(folds.after(index));
        }
    }

    private void write(Canvas line) {
        boolean wasInRow = inRow;
        inRow = line.length() == 0 || line.text().charAt(line.length() - 1) != '\n';
        if (isPage && !wasInRow) {
            printer.append(EventPage.ROW_START);
        }
        printer.append(codes.print(line.toText()));
        if (isPage && !inRow) {
            printer.append(EventPage.ROW_END);
        }
        countPrinted(1);
    }

    private void countPrinted(int rows) {
        rowCount += rowCount < MOST_COUNTED ? rows : 0;
        if (printer.length() >= WRITTEN_AT) {
            flush();
        }
    }

    void flush() {
        if (printer.length() > 0) {
            out.write(printer.toString());
            printer.setLength(0);
        }
    }
}
