package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogTime;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the times from one bound to another, both included, and notes the span of all that it is asked about. */
final class TimeWindow {
    private final @Nullable TimeBound since;
    private final @Nullable TimeBound until;

    /** The days that an event with no date could be of, and still be in the window. */
    private final int firstDay;

    private final int lastDay;
    private LogTime earliest = LogTime.NONE;
    private LogTime latest = LogTime.NONE;
    private boolean hasHeldAny;

    TimeWindow(@Nullable TimeBound since, @Nullable TimeBound until) {
        this.since = since;
        this.until = until;
        lastDay = until == null ? (int) LocalDate.now(ZoneId.systemDefault()).toEpochDay() : until.day();
        firstDay = since == null ? lastDay : Math.min(since.day(), lastDay);
    }

    boolean isBounded() {
        return since != null || until != null;
    }

    boolean startsAfter(LogTime time) {
        return since != null && since.millisUntil(time, lastDay) < 0;
    }

    boolean holds(LogTime time) {
        earliest = earliest.isKnown() && earliest.instant(lastDay) <= time.instant(lastDay) ? earliest : time;
        latest = latest.isKnown() && latest.instant(lastDay) >= time.instant(lastDay) ? latest : time;
        boolean holds = holds(time, lastDay) || (!time.hasDay() && firstDay < lastDay && holds(time, lastDay - 1));
        hasHeldAny |= holds;
        return holds;
    }

    private boolean holds(LogTime time, int day) {
        return (since == null || since.millisUntil(time, day) >= 0)
                && (until == null || until.millisUntil(time, day) <= 0);
    }

    void warnIfEmpty(Consumer<String> warnings) {
        if (!earliest.isKnown()) {
            warnings.accept("found no time in the input, so --since and --until have left nothing out");
        } else if (!hasHeldAny) {
            String span = earliest.dateAndClock() + " to " + latest.dateAndClock() + " " + latest.zone();
            warnings.accept("no event is in that window; the log runs from " + span.strip());
        }
    }
}
