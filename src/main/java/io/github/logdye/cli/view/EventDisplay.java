package io.github.logdye.cli.view;

import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.Repeats;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.screen.ScreenWriter;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.WrittenLine;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Shows the events of one input whose fields are known, and the traces that stand in its text: folded, and laid out. */
final class EventDisplay {
    /** A prefix that leaves less room than this, or than half the width, gets a row of its own. */
    private static final int NARROWEST_BESIDE_PREFIX = 60;

    private final ViewTools tools;
    private final EventStyler styler;
    private final RowPrinter printer;
    private final Repeats repeats = new Repeats();
    private final ScreenWriter writer;

    EventDisplay(ViewTools tools, EventStyler styler, RowPrinter printer) {
        this.tools = tools;
        this.styler = styler;
        this.printer = printer;
        boolean isShortened = tools.target.isFitted() && tools.search == null;
        boolean pointsBack = isShortened && tools.target.traffic.foldsRepeats();
        writer = new ScreenWriter(tools.layout, tools.folder, null, pointsBack ? repeats : null, isShortened);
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
            printer.print(ScreenLayout.wrap(heading, 0, cells), prefix);
        }
        printer.startEvent(parsed);
        ScreenEvent unstyled = styler.allButMessage(parsed);
        Canvas message = styler.message(unstyled);
        ScreenEvent event = unstyled.withMessage(message.toText());
        if (tools.target.isPage && tools.folder == null) {
            printer.print(tools.layout.rows(event.withTrace(Trace.NONE), width), prefix);
            showInFolds(event.trace(), prefix);
            return;
        }
        repeats.countRows(printer.takeRowCount());
        StyledText rows = writer.rows(event, width, Repeats.Receipt.AT_ONCE);
        if (tools.search != null
                && tools.target.isForReader()
                && tools.search.placesIn(rows.toString()).isEmpty()) {
            rows = writer.rows(withMatchingFields(event, parsed, tools.search), width, Repeats.Receipt.AT_ONCE);
        }
        printer.print(rows, prefix);
        printer.takeRowCount();
    }

    /** Shows a trace that has no event with columns above it. */
    void show(Trace whole, StyledText prefix) {
        StyledText shownPrefix = hasRoomBeside(prefix) ? prefix : StyledText.EMPTY;
        if (!hasRoomBeside(prefix)) {
            printer.printRowOf(prefix);
        }
        printer.print(writer.rows(whole, widthBeside(shownPrefix)), shownPrefix);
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

    private void showInFolds(Trace trace, StyledText prefix) {
        List<PageFolds.FoldPart> kinds = new ArrayList<>();
        Canvas rows = new Canvas();
        for (WrittenLine line : tools.layout.traceLines(trace, ScreenLayout.UNWRAPPED)) {
            boolean isHeader = line.kind() == WrittenLine.LineKind.HEADER;
            int more = (int) line.text().toString().lines().count() - 1;
            kinds.add(isHeader ? PageFolds.FoldPart.HEADER : PageFolds.FoldPart.FRAME);
            kinds.addAll(
                    Collections.nCopies(more, isHeader ? PageFolds.FoldPart.MORE_OF_HEADER : PageFolds.FoldPart.FRAME));
            rows.append(line.text()).append(System.lineSeparator());
        }
        printer.print(rows.toText(), kinds, prefix);
    }
}
