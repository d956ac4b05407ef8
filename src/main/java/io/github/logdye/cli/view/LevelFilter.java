package io.github.logdye.cli.view;

import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LogEntry;
import io.github.logdye.cli.read.LogLine;
import io.github.logdye.cli.read.LogTime;
import io.github.logdye.cli.read.TextEvent;
import io.github.logdye.cli.read.TraceRuns;
import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.read.HeadField;
import io.github.logdye.internal.read.LineHead;
import io.github.logdye.internal.read.Severity;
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
    private static final Pattern TRACE_TEXT = Pattern.compile(
            "\\bat [\\w$/.@<>-]++\\(|Caused by: |Suppressed: |Wrapped by: |\\.\\.\\. \\d++ (more|common)");

    private final Severity least;

    /** The time of the last event that was kept, while more of it may follow. */
    private @Nullable LogTime kept;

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
        int dropped = decide(event);
        if (dropped < lines.size()) {
            keptPlace = event.level() == null ? null : event.place();
            hasSeenTrace |=
                    lines.stream().skip(dropped).anyMatch(line -> line.shape().is(TraceLine.Shape.FRAME));
        }
        return dropped;
    }

    private int decide(TextEvent event) {
        List<LogLine> lines = event.lines();
        if (isSevere(event.level())) {
            return event.isStart() ? keptFrom(0, event, false) : 0;
        }
        int severeLine = firstSevereLine(lines);
        int own = event.level() == null || event.place().equals(keptPlace) ? 0 : OwnLines.count(lines);
        if (severeLine >= 0) {
            return keptFrom(Math.min(own, severeLine), event, severeLine == 0 && event.level() != null);
        }
        return event.level() != null && event.isStart() && mayBeOfKept(event, own) ? 0 : own;
    }

    private int keptFrom(int line, TextEvent event, boolean isWrapped) {
        kept = event.time();
        hasSeenTrace = false;
        wrappedLinesLeft = isWrapped ? MOST_WRAPPED_LINES : 0;
        return line;
    }

    private int firstSevereLine(List<LogLine> lines) {
        for (int i = 0; i < lines.size(); i++) {
            LogLine line = lines.get(i);
            if ((line.shape().trace() == null || line.start() > 0) && isSevere(LevelWords.highestIn(line.searched()))) {
                return i;
            }
        }
        return -1;
    }

    /** Tells whether the lines that would be dropped may hold the trace of the event that was kept last. */
    private boolean mayBeOfKept(TextEvent event, int own) {
        if (kept == null) {
            return false;
        }
        LogLine first = event.lines().get(0);
        if (TRACE_TEXT.matcher(first.searched()).find() || isOnlyWrapped(first)) {
            return true;
        }
        boolean hasTimes = kept.isKnown() && event.time().isKnown();
        long later = hasTimes ? event.time().instant(0) - kept.instant(0) : 1;
        boolean hasHeader = TraceRuns.headerIn(first) >= 0;
        if ((later >= LEAST_LATER && later <= MOST_LATER) || (hasSeenTrace && later > 0 && !hasHeader)) {
            kept = null;
            return false;
        }
        return hasHeader
                || event.lines().stream()
                        .limit(own)
                        .anyMatch(line -> line.shape().isOfTrace());
    }

    /** Tells a line of captured output that has the wrapper's level alone, and so goes on with the event above it. */
    private boolean isOnlyWrapped(LogLine line) {
        LineHead head = line.shape().head();
        boolean isWrapped = wrappedLinesLeft > 0
                && head != null
                && (head.isBare()
                        || head.textOf(HeadField.FieldKind.LOGGER, line.text().toString())
                                .startsWith("std"))
                && LevelWords.in(line.searched()).size() == 1;
        wrappedLinesLeft = isWrapped ? wrappedLinesLeft - 1 : 0;
        return isWrapped;
    }

    private boolean isSevere(@Nullable Severity level) {
        return level != null && level.isAtLeast(least);
    }
}
