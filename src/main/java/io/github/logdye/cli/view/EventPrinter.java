package io.github.logdye.cli.view;

import io.github.logdye.cli.io.StandardOutput;
import io.github.logdye.highlight.internal.message.TraceLine;
import io.github.logdye.print.internal.EventWrapper;
import io.github.logdye.print.internal.bytes.BytePrinter;
import io.github.logdye.print.internal.bytes.PrinterCodes;
import io.github.logdye.screen.event.Severity;
import io.github.logdye.screen.read.LogCursor;
import io.github.logdye.text.internal.Canvas;
import org.jspecify.annotations.Nullable;

/** Prints lines as they come, with a page's markup around each event and around each exception's frames. */
final class EventPrinter {
    private static final int WRITTEN_AT = 16 * 1024;
    private static final int LONGEST_SUMMARY = 16 * 1024;

    private final StandardOutput out;
    private final ViewTarget target;
    private final EventWrapper wrapper;
    private final BytePrinter printer;

    /** An exception's first lines. They head a fold only if frames follow. */
    private final Canvas summary = new Canvas();

    private boolean inEvent;
    private boolean inFold;
    private @Nullable Severity level;

    EventPrinter(StandardOutput out, ViewTarget target) {
        this.out = out;
        this.target = target;
        this.wrapper = target.wrapper;
        this.printer = new BytePrinter(new PrinterCodes(target.printer), target.isStyled, false);
    }

    void startEvent(@Nullable Severity eventLevel) {
        if (target.isPage) {
            endEvent();
            printer.raw(wrapper.eventStart(eventLevel == null ? "" : eventLevel.lowerCase()));
            inEvent = true;
            level = eventLevel;
        }
    }

    /** Goes on with an event, which another program's lines may have interrupted. */
    void continueEvent(@Nullable Severity eventLevel) {
        if (!inEvent || level != eventLevel) {
            startEvent(eventLevel);
        }
    }

    void endEvent() {
        if (inEvent) {
            endFold();
            printer.raw(wrapper.eventEnd());
            inEvent = false;
        }
    }

    /** Prints text that has no part in a fold. */
    void print(Canvas text) {
        endFold();
        write(text);
    }

    /** Prints the line that a cursor has read. */
    void print(Canvas line, LogCursor cursor) {
        TraceLine trace = cursor.trace();
        boolean fitsSummary = target.isPage && summary.length() + line.length() < LONGEST_SUMMARY;
        if (target.isPage && trace != null && trace.kind() != TraceLine.Shape.HEADER) {
            printFrame(line, fitsSummary);
        } else if (fitsSummary && trace != null) {
            endFold();
            summary.append(line);
        } else if (fitsSummary && summary.length() > 0 && cursor.kind() == LogCursor.LineKind.EXCEPTION_TEXT) {
            summary.append(line);
        } else {
            print(line);
        }
    }

    private void printFrame(Canvas line, boolean fitsSummary) {
        if (summary.length() > 0) {
            printer.raw(wrapper.foldStart());
            write(summary);
            summary.clear();
            printer.raw(wrapper.summaryEnd());
            inFold = true;
        }
        if (inFold || !fitsSummary) {
            write(line);
        } else {
            // With no header above them, the first frame stands for the rest.
            summary.append(line);
        }
    }

    boolean isHolding() {
        return summary.length() > 0;
    }

    /** Prints the lines that were waiting for frames. */
    void release() {
        if (summary.length() > 0) {
            write(summary);
            summary.clear();
        }
    }

    private void endFold() {
        release();
        if (inFold) {
            printer.raw(wrapper.foldEnd());
            inFold = false;
        }
    }

    private void write(Canvas text) {
        printer.print(text);
        if (printer.size() >= WRITTEN_AT) {
            flush();
        }
    }

    void flush() {
        if (printer.size() > 0) {
            out.write(printer);
        }
    }
}
