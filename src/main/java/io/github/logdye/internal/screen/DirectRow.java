package io.github.logdye.internal.screen;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.Slots;
import io.github.logdye.internal.StyleBits;
import io.github.logdye.internal.print.BytePrinter;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * A fast path for an event that takes one row. It prints what {@link ScreenLayout#rows} would give without making the
 * row, and keeps levels, loggers and threads as bytes. Not thread-safe.
 */
public final class DirectRow {
    private static final int MOST_KEPT = 1024;
    private static final Printed LINE_END = Printed.markup(System.lineSeparator());

    private record PrintedLabel(Printed bytes, int cells) {}

    /** The level and the logger of the events that have a head like this one. */
    private record Names(Head head, boolean hasTag, PrintedLabel label) {
        boolean areOf(Head other, boolean otherHasTag) {
            return hasTag == otherHasTag
                    && head.level() == other.level()
                    && head.isApp() == other.isApp()
                    && head.logger().equals(other.logger())
                    && head.levelName().equals(other.levelName());
        }
    }

    private final HeadLabels labels;
    private final ContextLabels context;
    private final LayoutCaller caller;
    private final BytePrinter printer;
    private final @Nullable Style timeStyle;
    private final BoundedCache<String, PrintedLabel> threads = new BoundedCache<>(MOST_KEPT);
    private Slots<Names> names = new Slots<>(MOST_KEPT);
    private int width;
    private Columns columns;
    private int column;

    /** Takes a printer that escapes nothing. */
    public DirectRow(ScreenLayout layout, LayoutCaller caller, BytePrinter printer) {
        labels = layout.head;
        context = layout.context;
        this.caller = caller;
        this.printer = printer;
        timeStyle = labels.timeStyleIfPlain();
        columns = labels.columnsAt(width);
    }

    /**
     * Prints an event, with the message that a canvas holds in place of its own.
     *
     * @return false, with the printer and the canvas as they were, if the event is for the layout
     */
    public boolean print(ScreenEvent event, Canvas message, int screenWidth) {
        int length = message.length();
        if (timeStyle == null
                || screenWidth == ScreenLayout.UNWRAPPED
                || !event.trace().isEmpty()
                || !event.markers().isEmpty()
                || length == 0
                || length >= screenWidth
                || message.text().charAt(length - 1) <= ' ') {
            return false;
        }
        if (screenWidth != width) {
            width = screenWidth;
            columns = labels.columnsAt(width);
            names = new Slots<>(MOST_KEPT);
        }
        int ranges = message.ranges().size();
        context.appendAll(event, " ", true, caller, message);
        printer.mark();
        if (!printRow(event, message, timeStyle)) {
            printer.backToMark();
            message.truncate(length, ranges);
            return false;
        }
        return true;
    }

    private boolean printRow(ScreenEvent event, Canvas body, Style ofTime) {
        TextBuffer text = body.text();
        int bodyCells = Cells.width(text);
        if (columns.message() + bodyCells > width
                || text.indexOf('\n', 0, text.length()) >= 0
                || text.indexOf('\t', 0, text.length()) >= 0) {
            return false;
        }
        Head head = event.head();
        ContextEntry request = event.request();
        column = 0;
        int nameChars = head.levelName().length()
                + head.logger().length()
                + head.thread().length();
        if (nameChars > HeadLabels.LONGEST_KEPT
                || !print(HeadLabels.atWidth(head.time(), width), ofTime)
                || !padTo(columns.level())) {
            return false;
        }
        print(namesOf(head, request != null));
        PrintedLabel thread = threadOf(head.thread());
        boolean isInColumn = thread.cells > 0 && thread.cells < columns.threadCells();
        if (isInColumn) {
            if (!padTo(columns.thread())) {
                return false;
            }
            print(thread);
        }
        if (request != null) {
            ContextLabels.Tag tag = context.tagOf(request, caller);
            if (!padTo(columns.tag()) || !print(tag.text(), tag.style())) {
                return false;
            }
        }
        if (!padTo(columns.message())) {
            return false;
        }
        printer.print(body);
        column += bodyCells;
        if (!isInColumn && thread.cells > 0 && padTo(width - thread.cells)) {
            print(thread);
        }
        printer.print(LINE_END);
        return true;
    }

    private boolean print(String text, Style style) {
        column += Cells.width(text);
        return style.link() == null && printer.printIfClean(text, PackedStyles.bitsOf(style.forValue(text)), false);
    }

    private void print(PrintedLabel label) {
        printer.print(label.bytes);
        column += label.cells;
    }

    /** Returns false if there is no room for a space before that column. */
    private boolean padTo(int next) {
        if (next <= column) {
            return false;
        }
        printer.printSpaces(next - column, StyleBits.NONE);
        column = next;
        return true;
    }

    private PrintedLabel namesOf(Head head, boolean hasTag) {
        int hash = 2 * (31 * head.logger().hashCode() + head.levelName().hashCode()) + (hasTag ? 1 : 0);
        Names known = names.newer(hash);
        if (known == null || !known.areOf(head, hasTag)) {
            known = names.older(hash);
        }
        if (known == null || !known.areOf(head, hasTag)) {
            RowWriter out = new RowWriter(columns.message());
            labels.addNames(head, columns, hasTag, caller, out);
            known = new Names(head, hasTag, printed(out.asLabel()));
            names.put(hash, known);
        }
        return known.label;
    }

    private PrintedLabel threadOf(String name) {
        PrintedLabel known = threads.get(name);
        if (known == null) {
            known = printed(labels.thread(name, true, caller));
            threads.put(name, known);
        }
        return known;
    }

    private PrintedLabel printed(Label label) {
        return new PrintedLabel(printer.printAhead(StyledTexts.of(label.text())), label.cells());
    }
}
