package io.github.logdye.cli.view;

import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LevelWords;
import io.github.logdye.cli.read.LineHead;
import io.github.logdye.cli.read.LineHead.FieldKind;
import io.github.logdye.cli.read.LogEntry;
import io.github.logdye.cli.read.LogLine;
import io.github.logdye.cli.read.LogTime;
import io.github.logdye.cli.read.OwnLines;
import io.github.logdye.cli.read.TextEvent;
import io.github.logdye.cli.read.TraceRuns;
import io.github.logdye.internal.screen.Severity;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Drops those lines of one program that are sure to be of an event below a level. A line that looks like a lesser event
 * may be a wrapper around a severe one, or be quoted in its message, with the severe one's trace still to come.
 */
final class LevelFilter {
    /** An event this much later than another was not quoted by it: no clock is so far ahead, and no zone so near. */
    private static final long LEAST_LATER = 2_000;

    private static final long MOST_LATER = 60_000;
    private static final int MOST_WRAPPED_LINES = 20;
    private static final Pattern TRACE_TEXT =
            Pattern.compile("at [\\w$/.@<>-]++\\(|Caused by: |Suppressed: |Wrapped by: |\\.\\.\\. \\d++ (more|common)");

    private final Severity least;

    /** The time of the last severe event, while more of it may follow. */
    private @Nullable LogTime severe;

    private boolean hasSeenTrace;
    private int wrappedLinesLeft;
    private LogEntry.@Nullable LogPlace keptPlace;

    LevelFilter(Severity least) {
        this.least = least;
    }

    boolean keeps(FieldEvent event) {
        return event.level() == null || isSevere(event.level()) || isSevere(event.doubt());
    }

    /** Returns how many of the first lines are dropped. */
    int droppedLines(TextEvent event) {
        List<LogLine> lines = event.lines();
        int severeLine = isSevere(event.level()) ? 0 : firstSevereLine(lines);
        int dropped =
                event.level() == null || event.place().equals(keptPlace) || severeLine == 0 ? 0 : OwnLines.count(lines);
        if (dropped > 0 && severe != null && mayBeOfSevere(event, severe, dropped)) {
            dropped = 0;
        }
        if (severeLine >= 0) {
            dropped = Math.min(dropped, severeLine);
            severe = severeLine == 0 && event.isStart() ? event.time() : LogTime.NONE;
            hasSeenTrace = false;
            boolean isWrapped = LevelWords.in(lines.get(severeLine).searched()).size() > 1;
            wrappedLinesLeft = isWrapped ? MOST_WRAPPED_LINES : 0;
        }
        if (dropped < lines.size()) {
            keptPlace = event.level() == null ? null : event.place();
            hasSeenTrace |= lines.get(lines.size() - 1).shape().continuesTrace();
        }
        return dropped;
    }

    /** An exception's message may name a level, as a database's errors do, but is no event. */
    private int firstSevereLine(List<LogLine> lines) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).shape().trace() == null
                    && isSevere(LevelWords.highestIn(lines.get(i).searched()))) {
                return i;
            }
        }
        return -1;
    }

    /** Tells whether the lines that would be dropped may be more of the last severe event, or hold its trace. */
    private boolean mayBeOfSevere(TextEvent event, LogTime time, int dropped) {
        List<LogLine> lines = event.lines().subList(0, dropped);
        boolean areComparable = time.isKnown()
                && event.time().isKnown()
                && time.hasDay() == event.time().hasDay();
        long later = areComparable ? event.time().instant(0) - time.instant(0) : 0;
        if (later >= LEAST_LATER && (later <= MOST_LATER || (hasSeenTrace && !holdsTrace(lines)))) {
            severe = null;
            return false;
        }
        return holdsTrace(lines) || (wrappedLinesLeft-- > 0 && isOnlyWrapper(lines.get(0)));
    }

    static boolean holdsTrace(List<LogLine> lines) {
        return lines.stream()
                .anyMatch(line -> line.shape().isOfTrace()
                        || TRACE_TEXT.matcher(line.searched()).find()
                        || TraceRuns.headerIn(line) >= 0);
    }

    /** Tells a line of captured output that has the wrapper's level alone, and so goes on with the event above it. */
    private static boolean isOnlyWrapper(LogLine line) {
        LineHead head = line.shape().head();
        return head != null
                && (head.isBare() || head.textOf(FieldKind.LOGGER).startsWith("std"))
                && LevelWords.in(line.searched()).size() == 1;
    }

    private boolean isSevere(@Nullable Severity level) {
        return level != null && level.isAtLeast(least);
    }
}
