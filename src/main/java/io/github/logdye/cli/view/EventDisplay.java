package io.github.logdye.cli.view;

import io.github.logdye.cli.read.EventField;
import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.Repeats;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.screen.ScreenWriter;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.WrittenLine;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the events whose parts are known, and the traces that stand in text: folded, and laid out. */
final class EventDisplay {
    /** A prefix that leaves less room than this, or than half the width, gets a row of its own. */
    private static final int NARROWEST_BESIDE_PREFIX = 60;

    /** Several events are remembered for their repeats, so larger ones could fill a small heap. */
    private static final int LARGEST_REMEMBERED = 1 << 16;

    private final ViewParts parts;
    private final EventStyler styler;
    private final Headings headings;
    private final RowPrinter printer;
    private final Repeats repeats = new Repeats();
    private final ScreenWriter pointingBack;
    private final ScreenWriter whole;

    EventDisplay(ViewParts parts, RowPrinter printer) {
        this.parts = parts;
        this.printer = printer;
        styler = new EventStyler(parts);
        headings = new Headings(parts);
        // A match must be shown, wherever in an event it is.
        boolean mayShorten = parts.isFitted && parts.search == null;
        whole = new ScreenWriter(parts.layout, parts.folder, null, null, mayShorten);
        pointingBack = mayShorten && parts.target.traffic().foldsRepeats()
                ? new ScreenWriter(parts.layout, parts.folder, null, repeats, true)
                : whole;
    }

    /** Styles an event, and returns the step that lays it out and prints it under any heading. */
    Runnable prepare(FieldEvent found) {
        FieldEvent read = parts.redaction.withoutHidden(found);
        StyledText heading = parts.isForReader ? headings.before(read) : null;
        ScreenEvent event = styler.styled(read);
        return () -> show(event, read, heading);
    }

    private void show(ScreenEvent event, FieldEvent read, @Nullable StyledText heading) {
        StyledText prefix = besideRows(read.prefix());
        int width = widthBeside(prefix);
        if (heading != null) {
            printer.startBlock(null, null);
            int cells = width == ScreenLayout.UNWRAPPED ? Integer.MAX_VALUE / 2 : width;
            printer.print(ScreenLayout.wrap(heading, 0, cells), prefix);
        }
        printer.startBlock(read.place(), read.level() == null ? null : Severity.higher(read.level(), read.doubt()));
        if (parts.target.isPage() && parts.folder == null) {
            printer.print(parts.layout.rows(event.withTrace(Trace.NONE), width), prefix);
            PageFolds folds = new PageFolds();
            for (WrittenLine line : parts.layout.traceLines(event.trace(), width)) {
                StyledText rows = line.text().append(StyledText.of("\n"));
                folds.add(line.kind(), rows, () -> printer.print(rows, prefix));
            }
            folds.print(printer, parts.search);
            return;
        }
        ScreenWriter writer = printer.isQuiet() || read.size() > LARGEST_REMEMBERED ? whole : pointingBack;
        repeats.countRows(printer.takeRowCount());
        StyledText rows = writer.rows(event, width, Repeats.Receipt.AT_ONCE);
        if (parts.search != null
                && parts.isForReader
                && parts.search.placesIn(rows.toString()).isEmpty()) {
            rows = writer.rows(withMatchingFields(event, read, parts.search), width, Repeats.Receipt.AT_ONCE);
        }
        printer.print(rows, prefix);
        if (writer.repeats() != null) {
            // The writer has counted these itself.
            printer.takeRowCount();
        }
    }

    /** Shows a trace that has no event with columns above it. */
    void show(Trace trace, StyledText prefix) {
        StyledText shown = besideRows(prefix);
        printer.print(whole.rows(trace, widthBeside(shown)), shown);
    }

    /** Returns the prefix, or nothing if it had to be printed above the rows. */
    private StyledText besideRows(StyledText written) {
        // A tab has no width that the layout could leave room for.
        boolean hasTabs = parts.isFitted && written.toString().indexOf('\t') >= 0;
        StyledText prefix =
                hasTabs ? StyledText.ofSpans(written.toString().replace('\t', ' '), written.spans()) : written;
        if (prefix.toString().isEmpty()
                || !parts.isFitted
                || widthBeside(prefix) >= Math.max(NARROWEST_BESIDE_PREFIX, parts.target.cells() / 2)) {
            return prefix;
        }
        printer.endRow();
        printer.print(StyledText.of(System.lineSeparator()), prefix);
        return StyledText.EMPTY;
    }

    private int widthBeside(StyledText prefix) {
        int width = parts.target.cells();
        int taken = printer.labelCells() + Cells.width(prefix.toString());
        return width == ScreenLayout.UNWRAPPED ? width : Math.max(20, width - taken);
    }

    /** The match is in something that the rows shorten or leave out, which then follows the message. */
    private ScreenEvent withMatchingFields(ScreenEvent event, FieldEvent read, Search search) {
        List<ContextEntry> context = new ArrayList<>(event.context());
        for (EventField field : read.fields()) {
            if (search.mayBeIn(parts.searched.of(field, "")) && !context.contains(styler.entry(field))) {
                context.add(styler.entry(field));
            }
        }
        addIfMatching("logger", event.head().isApp() ? "logger.app" : "logger", read.logger(), search, context);
        addIfMatching("thread", "thread", read.thread(), search, context);
        return event.withContext(context);
    }

    private void addIfMatching(String key, String role, String column, Search search, List<ContextEntry> context) {
        StyledText value = parts.formats.of(role, StyledText.of(column));
        if (!value.toString().isEmpty() && search.mayBeIn(value.toString())) {
            context.add(new ContextEntry(ContextEntry.Form.TEXT, key, value));
        }
    }
}
