package io.github.logdye.cli.view;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.cli.json.JsonEvent;
import io.github.logdye.cli.json.JsonEvent.JsonField;
import io.github.logdye.highlight.internal.TokenScanner;
import io.github.logdye.internal.StyledTexts;
import io.github.logdye.screen.event.ContextEntry;
import io.github.logdye.screen.event.ScreenEvent;
import io.github.logdye.screen.event.ScreenEvent.Head;
import io.github.logdye.screen.event.Trace;
import io.github.logdye.screen.read.LogReader;
import io.github.logdye.style.Style;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.LoggedText;
import io.github.logdye.text.internal.LoggedText.EscapeMode;
import io.github.logdye.text.internal.LoggedText.Newlines;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON events into the screen's. Not thread-safe. */
final class JsonEventParts {
    private static final LoggedText ON_ONE_LINE = new LoggedText(Newlines.ESCAPE, EscapeMode.STYLE);
    /** Commons Logging puts this marker on all that passes through it, which is most of what Spring logs. */
    private static final String BRIDGE_MARKER = "[\"COMMONS-LOGGING\"]";

    private final @Nullable LogReader reader;
    private final TokenScanner scanner;
    private final Dye time;
    private final Style punctuation;

    /** The reader is null where no style would show. */
    JsonEventParts(Theme theme, @Nullable LogReader reader, TokenScanner scanner) {
        this.reader = reader;
        this.scanner = scanner;
        time = theme.dye("time");
        punctuation = theme.dye("punctuation").style();
    }

    /**
     * Returns an event without its trace.
     *
     * @param isFitted whether the date goes without saying
     * @param isComplete whether the line has even the fields that recur from event to event
     */
    ScreenEvent of(JsonEvent event, boolean isFitted, boolean isComplete) {
        Canvas message = new Canvas();
        message.append(event.message());
        LoggedText.KEEPING_LINES.clean(message, 0, 0);
        if (reader != null) {
            reader.styleMessage(message, 0, message.length(), event.level(), 0, scanner);
        }
        List<ContextEntry> context = new ArrayList<>();
        for (JsonField field : event.fields()) {
            if (isComplete || !field.value().equals(BRIDGE_MARKER)) {
                context.add(entryOf(field));
            }
        }
        for (JsonField field : isComplete ? event.origin() : List.<JsonField>of()) {
            context.add(entryOf(field));
        }
        Head head = new Head(
                Head.NO_TIME,
                isFitted ? event.timeOfDay() : event.time(),
                event.level(),
                event.levelName(),
                event.logger(),
                reader != null && reader.isAppLogger(event.logger()),
                event.thread());
        return new ScreenEvent(head, List.of(), null, StyledTexts.of(message), context, Trace.NONE);
    }

    private static ContextEntry entryOf(JsonField field) {
        return field.isString()
                ? ContextEntry.text(field.key(), field.value())
                : ContextEntry.literal(field.key(), field.value());
    }

    /** Appends the line that stands above the events of one day and one process. */
    void appendHeading(String date, List<JsonField> origin, Canvas canvas) {
        int start = canvas.length();
        canvas.append(date.isEmpty() ? "──" : "── ", punctuation);
        canvas.append(date, time.style());
        for (JsonField field : origin) {
            canvas.append(" " + field.key() + "=" + field.value(), punctuation);
        }
        ON_ONE_LINE.clean(canvas, start, 0);
    }
}
