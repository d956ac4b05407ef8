package io.github.logdye.cli.view;

import io.github.logdye.Theme;
import io.github.logdye.cli.json.JsonEvent;
import io.github.logdye.highlight.internal.TokenScanner;
import io.github.logdye.highlight.internal.message.MessageStyler;
import io.github.logdye.internal.Roles;
import io.github.logdye.internal.StyledTexts;
import io.github.logdye.owner.Ownership;
import io.github.logdye.screen.event.Trace;
import io.github.logdye.screen.fold.StackTraces;
import io.github.logdye.screen.fold.TraceFolder;
import io.github.logdye.screen.layout.LayoutCaller;
import io.github.logdye.screen.layout.Rows;
import io.github.logdye.screen.layout.ScreenLayout;
import io.github.logdye.screen.read.LogCursor;
import io.github.logdye.screen.read.LogReader;
import io.github.logdye.screen.read.TraceReader;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.Cells;
import io.github.logdye.text.internal.LoggedText;
import io.github.logdye.text.internal.RangeList;
import io.github.logdye.text.internal.Rewrite;
import io.github.logdye.text.internal.TextBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the rows that show a JSON event, a line of text or a folded trace, and prints them. */
final class EventRows {
    /** A prefix that leaves less room than this, or than half the width, gets a row of its own. */
    private static final int NARROWEST_BESIDE_PREFIX = 60;

    private static final Style RESET = Style.of("reset");

    private final ViewTarget target;
    private final EventPrinter printer;
    private final @Nullable LogReader reader;
    private final ScreenLayout layout;
    private final @Nullable TraceFolder folder;
    private final JsonEventParts parts;
    private final Style prefixStyle;
    private final boolean foldsOnPage;
    private final TokenScanner scanner = new TokenScanner();
    private final LayoutCaller caller = LayoutCaller.with(scanner);
    private final LogCursor traceCursor = new LogCursor();
    private Canvas rows = new Canvas();

    EventRows(ViewOptions options, ViewTarget target, EventPrinter printer) {
        this.target = target;
        this.printer = printer;
        Theme theme = options.theme().in(target.printer.format());
        Ownership ownership = Ownership.withoutEvidence(options.appPackages());
        Set<String> roles = target.isStyled ? Set.copyOf(Roles.IN_MESSAGES) : Set.of();
        reader = target.isStyled ? new LogReader(theme, roles, target.isPage, ownership) : null;
        boolean folds = options.stackTraces() == StackTraces.COMPACT
                || (options.stackTraces() == StackTraces.AUTO && target.cells() != ScreenLayout.UNWRAPPED);
        MessageStyler messages = new MessageStyler(theme, roles, target.isPage, false, ownership);
        layout = new ScreenLayout(
                theme, ownership, messages, StandardCharsets.UTF_8, ColorDepth.TRUE_COLOR, LoggedText.KEEPING_LINES);
        folder = !folds
                ? null
                : target.cells() == ScreenLayout.UNWRAPPED
                        ? TraceFolder.forPipe(ownership)
                        : TraceFolder.forScreen(ownership, "…");
        parts = new JsonEventParts(theme, reader, scanner);
        prefixStyle = theme.dye("punctuation").style();
        foldsOnPage = target.isPage && !folds;
    }

    /** Styles the cleaned line that a cursor has read, after a prefix that may be empty. */
    void style(Canvas line, int prefixEnd, LogCursor cursor) {
        if (reader != null) {
            int colourCodes = line.ranges().size();
            reader.styleLine(line, cursor, 0, scanner);
            if (colourCodes == 0 || line.ranges().start(0) >= prefixEnd) {
                line.style(0, prefixEnd, prefixStyle);
            }
        }
    }

    /** Prints an event, with its cleaned prefix before each row. */
    void print(JsonEvent event, Canvas prefix, ProgramLog program) {
        int width = target.cells();
        boolean isFitted = width != ScreenLayout.UNWRAPPED;
        if (isFitted && prefix.length() > 0) {
            int rest = width - Cells.width(prefix.text());
            if (rest >= Math.max(NARROWEST_BESIDE_PREFIX, width / 2)) {
                width = rest;
            } else {
                clearRows();
                rows.append(System.lineSeparator());
                printRows(prefix);
                prefix.clear();
            }
        }
        // A line that grep finds must say everything itself. A reader needs to be told only what has changed.
        boolean hasHeadings = isFitted || target.isPage;
        String date = isFitted ? event.date() : "";
        if (hasHeadings && program.needsHeading(date, event.origin())) {
            printHeading(date, event, width, prefix);
        }
        printer.startEvent(event.level());
        clearRows();
        layout.rows(parts.of(event, isFitted, !hasHeadings), width, caller).appendTo(rows);
        printRows(prefix);
        if (event.trace().isBlank()) {
            return;
        }
        clearRows();
        rows.append(event.trace());
        LoggedText.KEEPING_LINES.clean(rows, 0, 0);
        String trace = rows.text().toString();
        if (foldsOnPage) {
            printInFolds(trace, prefix);
        } else {
            printTrace(trace, width, prefix);
        }
    }

    private void printHeading(String date, JsonEvent event, int width, Canvas prefix) {
        printer.startEvent(null);
        clearRows();
        parts.appendHeading(date, event.origin(), rows);
        if (width != ScreenLayout.UNWRAPPED) {
            Rows wrapped = ScreenLayout.wrap(StyledTexts.of(rows), 0, width, caller);
            clearRows();
            wrapped.appendTo(rows);
        }
        rows.append(System.lineSeparator());
        printRows(prefix);
    }

    /** Prints a cleaned trace in the layout's form. */
    void printTrace(String trace, int width, Canvas prefix) {
        clearRows();
        Trace read = TraceReader.read(trace);
        layout.traceRows(folder == null ? read : folder.fold(read), width, caller)
                .appendTo(rows);
        printRows(prefix);
    }

    private void printInFolds(String trace, Canvas prefix) {
        traceCursor.startEvent(null);
        for (String line : trace.lines().toList()) {
            clearRows();
            rows.append(prefix);
            rows.append(line);
            traceCursor.readWithinEvent(rows.text(), prefix.length(), rows.length());
            style(rows, prefix.length(), traceCursor);
            rows.append("\n");
            printer.print(rows, traceCursor);
        }
    }

    private void clearRows() {
        if (rows.isOvergrown()) {
            rows = new Canvas();
        }
        rows.clear();
    }

    private void printRows(Canvas prefix) {
        if (prefix.length() > 0) {
            putBeforeEachRow(prefix);
        }
        printer.print(rows);
    }

    private void putBeforeEachRow(Canvas prefix) {
        String text = prefix.text().toString();
        // A collector gives a prefix one colour, if any.
        RangeList colours = prefix.ranges();
        Style plain = colours.size() > 0 ? RESET : prefixStyle.forValue(text).over(RESET);
        TextBuffer old = rows.text();
        Rewrite rewrite = rows.rewrite(0, 0);
        for (int row = 0; row < old.length(); ) {
            int start = rewrite.newIndex(row);
            rewrite.replace(row, row, text);
            // The style of a value that was wrapped must not reach the prefix within it.
            rows.ranges().add(start, start + text.length(), plain);
            if (colours.size() > 0) {
                rows.ranges().add(start + colours.start(0), start + colours.end(0), colours.style(0));
            }
            int feed = old.indexOf('\n', row, old.length());
            row = feed < 0 ? old.length() : feed + 1;
        }
        rewrite.finish();
    }
}
