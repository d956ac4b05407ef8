package io.github.logdye.cli.view;

import io.github.logdye.cli.io.LineFeed;
import io.github.logdye.cli.io.StandardOutput;
import io.github.logdye.cli.json.JsonEvent;
import io.github.logdye.screen.event.Severity;
import io.github.logdye.screen.fold.StackTraces;
import io.github.logdye.screen.layout.ScreenLayout;
import io.github.logdye.screen.read.LogCursor;
import io.github.logdye.screen.read.LogCursor.LineKind;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.LoggedText;
import org.jspecify.annotations.Nullable;

/** Shows the lines of logs, one input after another: it drops those below the level, and holds back those in doubt. */
public final class LogViewer implements LineFeed.LineReceiver {
    /** A longer trace is folded in parts. */
    private static final int LONGEST_HELD_TRACE = 256 * 1024;

    private final Severity least;
    private final boolean foldsText;
    private final EventPrinter printer;
    private final EventRows rows;
    private LineClassifier classifier = new LineClassifier();

    /** The first line of an event whose level is on the next. */
    private final Canvas heldHead = new Canvas();

    private final StringBuilder heldTrace = new StringBuilder();
    private final Canvas heldPrefix = new Canvas();
    private int heldLines;
    private @Nullable ProgramLog holder;

    private final Canvas piece = new Canvas();
    private boolean inLine;
    private boolean showsLine;
    private boolean owesLineEnd;

    public LogViewer(ViewOptions options, ViewTarget target, StandardOutput out) {
        least = options.least();
        foldsText = options.stackTraces() == StackTraces.COMPACT;
        printer = new EventPrinter(out, target);
        rows = new EventRows(options, target, printer);
    }

    @Override
    public void line(String text, String lineEnd) {
        if (inLine) {
            printPiece(text + lineEnd);
        } else {
            JsonEvent event = classifier.classify(text);
            if (event != null) {
                showJson(event);
            } else {
                showText(classifier.canvas(), classifier.program(), lineEnd);
            }
        }
        inLine = lineEnd.isEmpty();
    }

    private void showJson(JsonEvent event) {
        releaseLines();
        showsLine = shows(event.level());
        if (showsLine) {
            endLastInput();
            rows.print(event, classifier.canvas(), classifier.program());
            printer.endEvent();
        }
    }

    private void showText(Canvas line, ProgramLog program, String lineEnd) {
        LogCursor cursor = program.cursor;
        boolean isOfTrace = cursor.kind() == LineKind.TRACE || cursor.kind() == LineKind.EXCEPTION_TEXT;
        boolean completesHead = program == holder && heldHead.length() > 0 && cursor.kind() == LineKind.LEVEL_LINE;
        if (completesHead) {
            releaseHead(cursor.level());
        } else if (program != holder || !isOfTrace || classifier.startsEvent() || heldHead.length() > 0) {
            releaseLines();
        }
        showsLine = shows(cursor.level());
        if (!showsLine) {
            return;
        }
        endLastInput();
        if (cursor.awaitsLevel() && !lineEnd.isEmpty()) {
            rows.style(line, classifier.prefixEnd(), cursor);
            heldHead.append(line);
            heldHead.append(lineEnd);
            holder = program;
            return;
        }
        if (classifier.startsEvent()) {
            printer.startEvent(cursor.level());
        } else {
            printer.continueEvent(cursor.level());
        }
        if (foldsText && isOfTrace && !lineEnd.isEmpty()) {
            holdTraceLine(line, program);
        } else {
            releaseTrace();
            rows.style(line, classifier.prefixEnd(), cursor);
            line.append(lineEnd);
            printer.print(line, cursor);
            owesLineEnd = lineEnd.isEmpty();
        }
    }

    private void holdTraceLine(Canvas line, ProgramLog program) {
        if (heldTrace.length() + line.length() > LONGEST_HELD_TRACE
                || heldLines == LineClassifier.MOST_LINES_IN_EVENT) {
            releaseTrace();
        }
        if (heldTrace.isEmpty()) {
            heldPrefix.clear();
            heldPrefix.append(line.text().substring(0, classifier.prefixEnd()));
        }
        heldTrace.append(program.cursor.asInPlainTrace(line.text())).append('\n');
        heldLines++;
        holder = program;
    }

    /** The rest of a very long line is only made harmless. */
    private void printPiece(String text) {
        if (showsLine) {
            piece.clear();
            piece.append(text);
            LoggedText.KEEPING_LINES.clean(piece, 0, 0);
            printer.print(piece);
            owesLineEnd = !text.endsWith("\n");
        }
    }

    /** An input that ends without a line end must not run into the next. */
    private void endLastInput() {
        if (owesLineEnd) {
            printPiece(System.lineSeparator());
        }
    }

    private boolean shows(@Nullable Severity level) {
        return level == null || level.isAtLeast(least);
    }

    private void releaseLines() {
        releaseHead(null);
        releaseTrace();
    }

    private void releaseHead(@Nullable Severity level) {
        if (heldHead.length() > 0 && shows(level)) {
            printer.startEvent(level);
            printer.print(heldHead);
        }
        heldHead.clear();
    }

    private void releaseTrace() {
        if (!heldTrace.isEmpty()) {
            rows.printTrace(heldTrace.toString(), ScreenLayout.UNWRAPPED, heldPrefix);
            heldTrace.setLength(0);
            heldLines = 0;
        }
    }

    @Override
    public boolean isHolding() {
        return heldHead.length() > 0 || !heldTrace.isEmpty() || printer.isHolding();
    }

    @Override
    public void release() {
        releaseLines();
        printer.release();
    }

    @Override
    public void flush() {
        printer.flush();
    }

    /** Ends an input. The next starts afresh. */
    public void endInput() {
        printer.endEvent();
        printer.flush();
        classifier = new LineClassifier();
        inLine = false;
    }
}
