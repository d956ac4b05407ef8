package io.github.logdye.internal.read;

import io.github.logdye.internal.screen.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line that starts an event, and the lines up to the next. Where they could not be waited for or held, they come in
 * several parts, all with the same place.
 *
 * @param sureLines how many of the first lines plainly belong to the event. The rest may come from outside the logger.
 * @param isFirstPart whether it starts with the event's first line
 * @param isOversized whether it is a part of an event that is too large to hold
 */
public record TextEvent(
        LogPlace place,
        @Nullable Severity level,
        List<LogLine> lines,
        int sureLines,
        boolean isFirstPart,
        boolean isOversized)
        implements LogEntry {

    public TextEvent {
        lines = List.copyOf(lines);
    }

    /** Returns the lines that may come from outside the logger, as an event with no level, or null if there are none. */
    public @Nullable TextEvent doubtfulPart() {
        List<LogLine> rest = lines.subList(sureLines, lines.size());
        return rest.isEmpty() ? null : new TextEvent(place, null, rest, rest.size(), isFirstPart, isOversized);
    }
}
