package io.github.logdye.logback.internal.encode;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.screen.layout.FittedLayout;
import io.github.logdye.style.Style;
import io.github.logdye.terminal.internal.TerminalWidth;
import io.github.logdye.text.internal.LoggedText;
import io.github.logdye.text.internal.LoggedText.Newlines;

/** A whole event on a fitted console. */
final class FittedField implements Field {
    /** Puts an event's line on the canvas, without its stack trace. */
    interface Arrangement {
        void write(ILoggingEvent event, FittedLayout layout, int width, EventText text);
    }

    private final FittedLayout layout;
    private final TerminalWidth width;
    private final Arrangement arrangement;
    private final Field trace;
    private final boolean onlyForThrowables;
    private final LoggedText traceLines;

    FittedField(
            FittedLayout layout,
            TerminalWidth width,
            Arrangement arrangement,
            Field trace,
            boolean onlyForThrowables,
            LoggedText given) {
        this.layout = layout;
        this.width = width;
        this.arrangement = arrangement;
        this.trace = trace;
        this.onlyForThrowables = onlyForThrowables;
        this.traceLines = withoutIndent(given);
    }

    /** The layout indents further lines itself. */
    static LoggedText withoutIndent(LoggedText given) {
        return given.newlines() == Newlines.INDENT ? new LoggedText(Newlines.KEEP, given.escapes()) : given;
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        int cells = width.cells();
        // The layout measures and moves the text, so no field may splice any in.
        int whole = text.open();
        text.cleanValuesAs(traceLines);
        arrangement.write(event, layout, cells, text);
        String traceText = traceText(event, text);
        if (!traceText.isBlank()) {
            layout.trace(traceText, cells, text.canvas(), text.scanner());
        }
        text.close(whole, Style.NONE);
    }

    private String traceText(ILoggingEvent event, EventText text) {
        try {
            if (onlyForThrowables && event.getThrowableProxy() == null) {
                return "";
            }
        } catch (RuntimeException reportedByTheField) {
            // It leaves a marker, and the line stays.
        }
        return trace.textOf(event, text);
    }
}
