package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line that starts an event, and the lines up to the next. Where they could not be waited for or held, they come in
 * several parts, all with the same place. A line outside any event is an event with no level.
 *
 * @param isOversized whether it is a part of an event or a line that is too large to hold
 */
public record TextEvent(
        LogPlace place,
        LogTime time,
        @Nullable Severity level,
        List<LogLine> lines,
        boolean isStart,
        boolean isOversized)
        implements LogEntry {
    @Override
    public int size() {
        int size = 0;
        for (LogLine line : lines) {
            size += line.text().toString().length() + 1;
        }
        return size;
    }

    /** Returns some of its lines, as a part with any level. */
    public TextEvent part(int from, int to, @Nullable Severity partLevel) {
        return new TextEvent(place, time, partLevel, lines.subList(from, to), isStart && from == 0, isOversized);
    }
}
