package io.github.logdye.cli.read;

import io.github.logdye.cli.read.LineHead.FieldKind;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a text event, so that it can be shown in columns. */
public final class TextFields {
    /** Kafka ends its messages with the logger. */
    private static final Pattern LAST_LOGGER = Pattern.compile(" \\(((?:[a-z]\\w*+\\.)++[A-Z][\\w$]*+(?::\\d++)?)\\)");

    /** An event, and the lines after it that are neither its message nor its trace. */
    public record EventAndRest(FieldEvent event, List<LogLine> rest) {}

    private TextFields() {}

    /** Returns null for an event that would not fill the columns: it needs a level, and a time or a logger. */
    public static @Nullable EventAndRest read(TextEvent event) {
        List<LogLine> lines = event.lines();
        Severity level = event.level();
        LineHead head = lines.get(0).shape().head();
        if (level == null || head == null || lines.get(0).shape().isLevelLine()) {
            return null;
        }
        int first = lines.size() > 1 && lines.get(1).shape().isLevelLine() ? 1 : 0;
        int traceStart = first + 1;
        while (traceStart < lines.size() && !lines.get(traceStart).shape().isOfTrace()) {
            traceStart++;
        }
        int traceEnd = TraceRuns.end(lines, traceStart);
        String last = lines.get(traceStart - 1).text().toString();
        int messageEnd = last.length();

        String header = "";
        if (traceStart < traceEnd && lines.get(traceStart).shape().is(TracePart.FRAME)) {
            int at = TraceRuns.headerIn(lines.get(traceStart - 1));
            header = at < 0 ? "" : last.substring(at);
            messageEnd = at < 0 ? messageEnd : last.startsWith(": ", at - 2) ? at - 2 : at;
        }
        HeadParts parts = new HeadParts();
        Matcher logger = head.has(FieldKind.LOGGER) ? null : lastLogger(last, messageEnd);
        if (logger != null) {
            parts.logger = logger.group(1);
            messageEnd = logger.start();
        }
        for (int i = 0; i <= first; i++) {
            parts.add(lines.get(i));
        }
        if (parts.levelName.isEmpty() || (!parts.hasTime && parts.logger.isEmpty())) {
            return null;
        }
        FieldEvent read = new FieldEvent(
                event.place(),
                lines.get(0).prefix(),
                parts.hasTime ? event.time() : LogTime.NONE,
                level,
                null,
                level.shownAs(parts.levelName),
                parts.logger,
                parts.thread,
                message(lines.subList(first, traceStart), parts.messageStart, messageEnd),
                parts.spare,
                traceStart == traceEnd ? Trace.NONE : TraceRuns.read(header, lines.subList(traceStart, traceEnd)),
                event.size());
        // Spring Boot and java.util.logging end a trace with a blank line.
        int rest = traceEnd < lines.size() && lines.get(traceEnd).ownText().isEmpty() ? traceEnd + 1 : traceEnd;
        return new EventAndRest(read, lines.subList(rest, lines.size()));
    }

    private static @Nullable Matcher lastLogger(String line, int end) {
        if (!line.startsWith(")", end - 1)) {
            return null;
        }
        Matcher logger = LAST_LOGGER.matcher(line).region(Math.max(0, line.lastIndexOf(" (", end)), end);
        return logger.matches() ? logger : null;
    }

    /** Takes where the message starts in its first line, and where it ends in its last. */
    private static StyledText message(List<LogLine> lines, int start, int end) {
        Canvas message = new Canvas();
        for (int i = 0; i < lines.size(); i++) {
            LogLine line = lines.get(i);
            int from = i == 0 ? start : line.start();
            int to = i < lines.size() - 1 ? line.text().toString().length() : end;
            message.append(i == 0 ? "" : "\n").append(line.text(), from, Math.max(from, to));
        }
        return message.toText();
    }
}
