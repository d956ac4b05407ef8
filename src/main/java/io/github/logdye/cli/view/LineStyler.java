package io.github.logdye.cli.view;

import io.github.logdye.Theme;
import io.github.logdye.cli.read.LineHead;
import io.github.logdye.cli.read.LineHead.FieldKind;
import io.github.logdye.cli.read.LineHead.HeadField;
import io.github.logdye.cli.read.LineShape;
import io.github.logdye.cli.read.LogLine;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.terminal.Choices;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.internal.trace.TraceStyler;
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
 * Styles finished log text of any pattern: its time, level, thread, logger, values, exception lines and frames. It changes
 * no text, so a theme's affixes and format functions play no part. What has a colour already keeps it. Thread-safe.
 */
final class LineStyler {

    private record LevelLook(Style level, Style message, MessageStyler values) {}

    private final Map<Severity, LevelLook> looks = new EnumMap<>(Severity.class);
    private final LevelLook withoutLevel;
    final MessageStyler values;
    private final TraceStyler traces;
    private final EventDyes sources;
    private final Ownership ownership;
    private final Map<FieldKind, Style> fields = new EnumMap<>(FieldKind.class);
    private final Style appLogger;

    /** Takes the same as {@link MessageStyler}. */
    LineStyler(Theme theme, Set<String> messageRoles, boolean links, Ownership ownership) {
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
        sources = new EventDyes(theme);
        for (FieldKind kind : FieldKind.values()) {
            fields.put(kind, theme.dye(Choices.spelling(kind)).style());
        }
        appLogger = theme.dye("logger.app").style();
    }

    /** Styles one line of an event, with its line end. The event's first line names the logger. */
    StyledText styleLine(LogLine line, LogLine first, @Nullable Severity level) {
        String text = line.text().toString();
        Canvas canvas = new Canvas().append(text).append(line.lineEnd());
        if (!line.isRest()) {
            styleParts(canvas, text, line.shape(), first, level);
        }
        int plainPrefixEnd = line.prefix().spans().isEmpty() ? line.start() : 0;
        canvas.style(0, plainPrefixEnd, fields.getOrDefault(FieldKind.PUNCTUATION, Style.NONE));
        return aroundColours(line.text(), canvas.toText());
    }

    /** Styles a message that stands alone, in a style of its own over that of its level. */
    StyledText styleMessage(StyledText message, @Nullable Severity level, Style own) {
        String text = message.toString();
        LevelLook look = lookOf(level);
        List<Span> values = Span.hasColour(own) ? List.of() : look.values.spansIn(text, List.of());
        return aroundColours(message, Canvas.over(own.over(look.message), StyledText.ofSpans(text, values)));
    }

    /** Tells whether a logger is known to be the application's. An abbreviated name does not show whose it is. */
    boolean isAppLogger(String name) {
        int segment = 0;
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', segment)) {
            if (dot - segment <= 1) {
                return false;
            }
            segment = dot + 1;
        }
        return segment > 0 && ownership.isApp(name);
    }

    /** Styles the line of a trace, or a head and a message. */
    private void styleParts(Canvas canvas, String text, LineShape shape, LogLine first, @Nullable Severity level) {
        TraceLine trace = shape.trace();
        if (trace != null) {
            traces.style(canvas, trace);
            if (trace.kind() == TracePart.HEADER) {
                values.exceptionMessage(canvas, trace.detailStart(), trace.detailEnd());
            }
        } else if (shape.isOfTrace()) {
            values.style(canvas, shape.start(), text.length());
        } else {
            LineHead firstHead = sources.hasSources() ? first.shape().head() : null;
            Style source = firstHead == null ? Style.NONE : sources.loggerStyle(firstHead.textOf(FieldKind.LOGGER));
            LineHead head = shape.head();
            for (int i = 0; head != null && i < head.fields().size(); i++) {
                HeadField field = head.fields().get(i);
                canvas.style(field.start(), field.end(), styleOf(field.kind(), head, source));
            }
            StyledText message = StyledText.of(text.substring(shape.messageStart()));
            canvas.add(Span.shifted(styleMessage(message, level, source).spans(), shape.messageStart()));
        }
    }

    /** Takes what the role {@code from.<logger>} gives the event. */
    private Style styleOf(FieldKind kind, LineHead head, Style source) {
        Style usual = kind == FieldKind.LEVEL ? lookOf(head.level()).level : fields.getOrDefault(kind, Style.NONE);
        return kind == FieldKind.LOGGER ? source.over(isAppLogger(head.textOf(kind)) ? appLogger : usual) : usual;
    }

    private LevelLook lookOf(@Nullable Severity level) {
        return looks.getOrDefault(level, withoutLevel);
    }

    /** Adds our styles to those that a text brought, but for any that would touch one of its colours. */
    private static StyledText aroundColours(StyledText logged, StyledText ours) {
        if (logged.spans().isEmpty()) {
            return ours;
        }
        BitSet coloured = new BitSet();
        for (StyledText.Range range : logged.ranges()) {
            if (Span.hasColour(range.style())) {
                coloured.set(range.start(), range.end());
            }
        }
        List<Span> spans = new ArrayList<>(ours.spans());
        spans.removeIf(span -> !coloured.get(span.start(), span.end()).isEmpty());
        spans.addAll(0, logged.spans());
        return StyledText.ofSpans(ours.toString(), spans);
    }
}
