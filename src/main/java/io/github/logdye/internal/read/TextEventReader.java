package io.github.logdye.internal.read;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.read.LogCursor.LineKind;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text events of one program into the screen's values. It remembers the fields that have no column, since
 * those that have not changed so far go into the heading. Not thread-safe.
 */
public final class TextEventReader {
    /** An event, and the lines after it that are neither its message nor its trace. */
    public record EventAndRest(ParsedEvent parsed, List<LogLine> rest) {}

    /** The first event's fields of unknown recurrence, by their order. Only hashes, since there may be many programs. */
    private int @Nullable [] firstFields;

    private final BitSet hasChanged = new BitSet();

    /** Has read no event. */
    public TextEventReader() {}

    /** Returns null for an event that would not fill the columns: it needs a level, and a time or a logger. */
    public @Nullable EventAndRest read(TextEvent event) {
        List<LogLine> lines = event.lines();
        Severity level = event.level();
        if (level == null || lines.get(0).shape().kind() != LineKind.EVENT) {
            return null;
        }
        int first = lines.size() > 1 && lines.get(1).shape().kind() == LineKind.LEVEL_LINE ? 1 : 0;
        HeadParts parts = new HeadParts();
        for (int i = 0; i <= first; i++) {
            parts.add(lines.get(i));
        }
        if (parts.levelName.isEmpty() || (parts.time.isEmpty() && parts.logger.isEmpty())) {
            return null;
        }
        int traceStart = traceStart(lines, first + 1);
        int traceEnd = TraceRuns.end(lines, traceStart);
        LogLine last = lines.get(traceStart - 1);
        boolean lacksHeader =
                traceStart < traceEnd && lines.get(traceStart).shape().is(TraceLine.Shape.FRAME);
        int header = lacksHeader ? TraceRuns.headerIn(last) : -1;
        Trace trace = traceStart == traceEnd
                ? Trace.NONE
                : TraceRuns.read(
                        header < 0 ? "" : last.text().toString().substring(header),
                        lines.subList(traceStart, traceEnd));
        StyledText message = message(lines.subList(first, traceStart), parts.messageStart, header);

        WrittenTime time = parts.time.isEmpty() ? WrittenTime.NONE : WrittenTime.of(parts.time);
        ScreenEvent.Head head = new ScreenEvent.Head(
                time.millis(), time.clock(), level, level.shownAs(parts.levelName), parts.logger, false, parts.thread);
        List<ContextEntry> context = new ArrayList<>(parts.spare.size());
        for (HeadParts.SpareField field : parts.spare) {
            context.add(field.entry());
        }
        ScreenEvent screenEvent = new ScreenEvent(head, List.of(), null, message, context, trace);
        Dateline dateline = new Dateline(time.date(), time.zone(), origin(parts.spare));
        ParsedEvent parsed = new ParsedEvent(event.place(), lines.get(0).prefix(), dateline, screenEvent, null);
        // Spring Boot and java.util.logging end a trace with a blank line.
        int rest = traceEnd < lines.size() && lines.get(traceEnd).ownText().isEmpty() ? traceEnd + 1 : traceEnd;
        return new EventAndRest(parsed, lines.subList(rest, lines.size()));
    }

    private static int traceStart(List<LogLine> lines, int from) {
        int start = from;
        while (start < lines.size() && !lines.get(start).shape().isOfTrace()) {
            start++;
        }
        return start;
    }

    /** Takes where the message starts in its first line, and where it ends in its last, or -1 for that line's end. */
    private static StyledText message(List<LogLine> lines, int start, int end) {
        StyledText firstLine = lines.get(0).text();
        if (lines.size() == 1 && end < 0 && firstLine.ranges().isEmpty()) {
            return StyledText.of(firstLine.toString().substring(start));
        }
        Canvas message = new Canvas();
        for (int i = 0; i < lines.size(); i++) {
            LogLine line = lines.get(i);
            String text = line.text().toString();
            int from = i == 0 ? start : line.start();
            int to = i < lines.size() - 1 || end < 0 ? text.length() : text.startsWith(": ", end - 2) ? end - 2 : end;
            message.append(i == 0 ? "" : "\n");
            line.appendTo(message, from, Math.max(from, to));
        }
        return message.toText();
    }

    private List<ContextEntry> origin(List<HeadParts.SpareField> fields) {
        List<ContextEntry> origin = new ArrayList<>();
        int[] hashes = new int[fields.size()];
        int count = 0;
        for (HeadParts.SpareField field : fields) {
            if (field.recurs() == HeadParts.Recurrence.UNKNOWN) {
                hashes[count] = field.entry().hashCode();
                if (firstFields != null && (count >= firstFields.length || firstFields[count] != hashes[count])) {
                    hasChanged.set(count);
                }
                if (!hasChanged.get(count++)) {
                    origin.add(field.entry());
                }
            } else if (field.recurs() == HeadParts.Recurrence.PER_PROCESS) {
                origin.add(field.entry());
            }
        }
        if (firstFields == null) {
            firstFields = Arrays.copyOf(hashes, count);
        }
        hasChanged.set(Math.min(count, firstFields.length), firstFields.length);
        return origin;
    }
}
