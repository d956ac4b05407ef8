package io.github.logdye.internal.read;

import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.find.TraceStyler;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.read.LogCursor.LineKind;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Styles finished log text of any pattern: its time, level, thread, logger, values, exception lines and frames. It only
 * adds ranges, so a theme's affixes and format functions play no part. Immutable.
 */
public final class LogReader {
    /** Only this many leading characters of an event are styled, which bounds the memory that its ranges take. */
    private static final int LIMIT = 256 * 1024;

    private record LevelLook(Style level, Style message, MessageStyler values) {}

    private final Map<Severity, LevelLook> looks = new EnumMap<>(Severity.class);
    private final LevelLook withoutLevel;
    private final MessageStyler values;
    private final TraceStyler traces;
    private final Ownership ownership;
    private final Style time;
    private final Style thread;
    private final Style logger;
    private final Style appLogger;
    private final Style punctuation;

    /** Takes the same as {@link MessageStyler}. */
    public LogReader(Theme theme, Set<String> messageRoles, boolean links, Ownership ownership) {
        this.ownership = ownership;
        values = new MessageStyler(theme, messageRoles, links, false, ownership);
        MessageStyler quiet = new MessageStyler(theme, messageRoles, links, true, ownership);
        for (Severity level : Severity.values()) {
            Style name = theme.dye("level." + level.lowerCase()).style();
            Style message = theme.dye("message." + level.lowerCase()).style();
            looks.put(level, new LevelLook(name, message, level.isAtLeast(Severity.INFO) ? values : quiet));
        }
        withoutLevel =
                new LevelLook(theme.dye("level").style(), theme.dye("message").style(), values);
        traces = new TraceStyler(theme, ownership);
        time = theme.dye("time").style();
        thread = theme.dye("thread").style();
        logger = theme.dye("logger").style();
        appLogger = theme.dye("logger.app").style();
        punctuation = theme.dye("punctuation").style();
    }

    /**
     * Styles the whole text of one event, but for the parts that have a colour already.
     *
     * @param level the event's level, or null to take it from the text
     */
    public StyledText style(StyledText event, @Nullable Severity level) {
        String text = event.toString();
        Canvas canvas = new Canvas().append(text);
        LogCursor cursor = new LogCursor();
        int start = 0;
        int limit = Math.min(text.length(), LIMIT);
        // The lines of one message are styled together, since JSON or SQL may run over several.
        int messageStart = start;
        int messageEnd = start;
        cursor.startEvent(level);
        for (int line = start; line < limit; ) {
            int lineEnd = Lines.endOf(text, line, limit);
            if (cursor.read(text, line, lineEnd, line == start, level) == LineKind.TEXT) {
                messageStart = messageStart < messageEnd ? messageStart : line;
            } else {
                message(canvas, messageStart, messageEnd, cursor.level());
                messageStart = allButMessage(canvas, cursor.shape());
            }
            messageEnd = lineEnd;
            line = Lines.startAfter(text, lineEnd, limit);
        }
        message(canvas, messageStart, messageEnd, cursor.level());
        return besideColours(event, canvas);
    }

    /** Styles a line that was read from its text. */
    public StyledText styleLine(StyledText text, LineShape line) {
        Canvas canvas = new Canvas().append(text.toString());
        message(canvas, allButMessage(canvas, line), line.end(), line.level());
        return besideColours(text, canvas);
    }

    /** Styles a message, in a style of its own over that of its level. */
    public StyledText styleMessage(StyledText message, @Nullable Severity level, Style own) {
        LevelLook look = lookOf(level);
        Canvas canvas = new Canvas().append(message.toString(), own.over(look.message));
        look.values.style(canvas, 0, canvas.length());
        return besideColours(message, canvas);
    }

    /** Tells whether a logger is known to be the application's. An abbreviated name does not show whose it is. */
    public boolean isAppLogger(String name) {
        return LoggerNames.isWhole(name) && ownership.isApp(name);
    }

    /** Styles a line up to where the event's message starts in it, and returns that place. */
    private int allButMessage(Canvas canvas, LineShape line) {
        TraceLine trace = line.trace();
        if (trace != null) {
            traces.style(canvas, trace);
            if (trace.kind() == TraceLine.Shape.HEADER) {
                values.exceptionMessage(canvas, trace.detailStart(), trace.detailEnd());
            }
            return line.end();
        }
        if (line.kind() == LineKind.EXCEPTION_TEXT) {
            values.style(canvas, line.textStart(), line.end());
            return line.end();
        }
        for (HeadField field : line.head()) {
            canvas.style(field.start(), field.end(), styleOf(field, canvas.text()));
        }
        return line.textStart();
    }

    private Style styleOf(HeadField field, CharSequence text) {
        return switch (field.kind()) {
            case TIME -> time;
            case LEVEL -> lookOf(Severity.named(text, field.start(), field.end())).level;
            case THREAD -> thread;
            case LOGGER ->
                isAppLogger(text.subSequence(field.start(), field.end()).toString()) ? appLogger : logger;
            case PUNCTUATION -> punctuation;
        };
    }

    private void message(Canvas canvas, int start, int end, @Nullable Severity level) {
        if (start < end) {
            LevelLook look = lookOf(level);
            canvas.style(start, end, look.message);
            look.values.style(canvas, start, end);
        }
    }

    private LevelLook lookOf(@Nullable Severity level) {
        return looks.getOrDefault(level, withoutLevel);
    }

    /** Returns a text with those of our spans that touch no colour given on purpose. */
    private static StyledText besideColours(StyledText given, Canvas ours) {
        BitSet coloured = new BitSet();
        for (Span span : given.spans()) {
            if (span.style().foreground() != null || span.style().background() != null) {
                coloured.set(span.start(), span.end());
            }
        }
        List<Span> spans = new ArrayList<>(given.spans());
        for (Span span : ours.toText().spans()) {
            if (coloured.get(span.start(), span.end()).isEmpty()) {
                spans.add(span);
            }
        }
        return StyledText.ofSpans(given.toString(), spans);
    }
}
