package io.github.logdye.cli.view;

import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.Rows;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.internal.trace.RepeatedTraces;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Shows the events of one input whose fields are known, and the traces that stand in its text: folded, and laid out. */
final class EventDisplay {
    /** A prefix that leaves less room than this, or than half the width, gets a row of its own. */
    private static final int NARROWEST_BESIDE_PREFIX = 60;

    /** Several traces are remembered for their repeats, so larger ones could fill a small heap. */
    private static final int LONGEST_REMEMBERED = 1 << 16;

    private final ViewTools tools;
    private final EventStyler styler;
    private final RowPrinter printer;
    private final RepeatedTraces repeats = new RepeatedTraces();

    EventDisplay(ViewTools tools, EventStyler styler, RowPrinter printer) {
        this.tools = tools;
        this.styler = styler;
        this.printer = printer;
    }

    // Whole, this is too large for the JIT to inline. Split up, it would be compiled again into each caller.
    void show(ParsedEvent parsed, Headings headings) {
        StyledText prefix = parsed.prefix();
        if (!hasRoomBeside(prefix)) {
            printer.printRowOf(prefix);
            prefix = StyledText.EMPTY;
        }
        int width = widthBeside(prefix);
        StyledText heading = tools.target.isForReader() ? headings.before(parsed.dateline()) : null;
        if (heading != null) {
            printer.startOutsideEvents();
            int cells = width == ScreenLayout.UNWRAPPED ? Integer.MAX_VALUE / 2 : width;
            printer.print(ScreenLayout.wrap(heading, 0, cells, tools.caller), prefix);
        }
        printer.startEvent(parsed);
        ScreenEvent unstyled = styler.allButMessage(parsed);
        Canvas message = styler.message(unstyled);
        ScreenEvent event = folded(unstyled.withMessage(StyledTexts.of(message)));
        if (tools.target.isPage && tools.folder == null) {
            printer.print(tools.layout.rows(event.withTrace(Trace.NONE), width, tools.caller), prefix);
            showInFolds(event.trace(), prefix);
            return;
        }
        Rows rows = tools.layout.rows(event, width, tools.caller);
        if (tools.search != null
                && tools.target.isForReader()
                && tools.search.placesIn(rows.toString()).isEmpty()) {
            rows = tools.layout.rows(withMatchingFields(event, parsed, tools.search), width, tools.caller);
        }
        printer.print(rows, prefix);
    }

    /** Shows a trace that has no event with columns above it. */
    void show(Trace whole, StyledText prefix) {
        Trace trace = tools.folder == null ? whole : tools.folder.fold(whole, tools::isFound);
        StyledText shownPrefix = hasRoomBeside(prefix) ? prefix : StyledText.EMPTY;
        if (!hasRoomBeside(prefix)) {
            printer.printRowOf(prefix);
        }
        printer.print(tools.layout.traceRows(trace, widthBeside(shownPrefix), tools.caller), shownPrefix);
    }

    private boolean hasRoomBeside(StyledText prefix) {
        return prefix.toString().isEmpty()
                || !tools.target.isFitted()
                || widthBeside(prefix) >= Math.max(NARROWEST_BESIDE_PREFIX, tools.target.cells() / 2);
    }

    private int widthBeside(StyledText prefix) {
        int width = tools.target.cells();
        return width == ScreenLayout.UNWRAPPED ? width : width - Cells.width(prefix.toString());
    }

    private ScreenEvent folded(ScreenEvent event) {
        if (tools.folder == null || event.trace().isEmpty()) {
            return event;
        }
        ScreenEvent folded = tools.folder.fold(event, tools::isFound);
        if (!tools.target.isFitted()
                || !tools.target.traffic.foldsRepeats()
                || event.head().time().isEmpty()
                || !mayPointBack(event.trace())) {
            return folded;
        }
        repeats.countRows(printer.takeRowCount());
        Trace repeat = repeats.asRepeat(event.head(), event.trace(), folded.trace(), RepeatedTraces.Receipt.AT_ONCE);
        return repeat == null ? folded : folded.withTrace(repeat);
    }

    private boolean mayPointBack(Trace trace) {
        int length = 0;
        for (Thrown thrown : trace.all()) {
            length += thrown.caption().length() + thrown.type().length();
            for (TraceEntry entry : thrown.entries()) {
                if (entry instanceof TraceEntry.Frame frame && tools.isFound(frame)) {
                    return false;
                }
                length += SearchedLines.textOf(entry).length();
            }
        }
        return length <= LONGEST_REMEMBERED;
    }

    /** The match is in something that the rows shorten or leave out, which then follows the message. */
    private ScreenEvent withMatchingFields(ScreenEvent event, ParsedEvent parsed, Search search) {
        ScreenEvent.Head head = event.head();
        List<ContextEntry> fields = new ArrayList<>(parsed.event().context());
        fields.add(new ContextEntry(
                ContextEntry.Form.TEXT,
                "logger",
                tools.masks.of(head.isApp() ? "logger.app" : "logger", StyledText.of(head.logger()))));
        fields.add(new ContextEntry(
                ContextEntry.Form.TEXT, "thread", tools.masks.of("thread", StyledText.of(head.thread()))));
        List<ContextEntry> context = new ArrayList<>(event.context());
        for (ContextEntry field : fields) {
            String value = tools.masks.value(field).toString();
            boolean isColumn = field.key().equals("logger") || field.key().equals("thread");
            boolean matches = search.isIn(value) || (!isColumn && search.isIn(tools.searched.of(field)));
            if (matches && !value.isEmpty() && !context.contains(styler.context.shown(field))) {
                context.add(styler.context.shown(field));
            }
        }
        return event.withContext(context);
    }

    /** Unwrapped, each entry of a trace takes one row, and the rest are the headers'. */
    private void showInFolds(Trace trace, StyledText prefix) {
        List<PageFolds.FoldPart> kinds = new ArrayList<>();
        for (Thrown thrown : trace.all()) {
            Trace header = new Trace(List.of(thrown.withEntries(List.of()).withSuppressed(List.of())));
            int rows = tools.layout
                    .traceRows(header, ScreenLayout.UNWRAPPED, tools.caller)
                    .count();
            for (int row = 0; row < rows; row++) {
                kinds.add(row == 0 ? PageFolds.FoldPart.HEADER : PageFolds.FoldPart.MORE_OF_HEADER);
            }
            kinds.addAll(Collections.nCopies(thrown.entries().size(), PageFolds.FoldPart.FRAME));
        }
        printer.print(tools.layout.traceRows(trace, ScreenLayout.UNWRAPPED, tools.caller), kinds, prefix);
    }
}
