package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogTime;
import io.github.logdye.cli.read.TextEvent;

/**
 * Tells which of one program's events outside a time window may only be quoted in the message of one within it. The
 * rest of that message, and its trace, would go with them.
 */
final class QuotedEvents {
    /** A log may go back in time for other reasons, so of more events than this only one with a trace is kept. */
    private static final int MOST_KEPT = 20;

    private static final int FURTHEST_TRACE = 5_000;

    private LogTime quoting = LogTime.NONE;
    private boolean endsInColon;
    private int count;
    private int lastInDoubt = -1;

    void noteWithin(TextEvent event) {
        quoting = event.time();
        endsInColon = event.lines().get(event.lines().size() - 1).searched().endsWith(":");
        count = 0;
        lastInDoubt = FURTHEST_TRACE;
    }

    /** A quoted time is older, or lacks the date. In another zone it may seem later, and then only a colon shows it. */
    boolean mayBeQuoted(TextEvent event, boolean isBeforeWindow) {
        LogTime time = event.time();
        boolean isOutOfOrder =
                isBeforeWindow || (!time.hasDay() && (quoting.hasDay() || time.instant(0) < quoting.instant(0)));
        count += event.isStart() && count <= lastInDoubt ? 1 : 0;
        if (count > lastInDoubt || !(isOutOfOrder || (endsInColon && count == 1))) {
            lastInDoubt = -1;
            return false;
        }
        boolean holdsTrace = LevelFilter.holdsTrace(event.lines());
        // The message of a cause may quote lines too.
        lastInDoubt = holdsTrace ? Math.min(lastInDoubt, count + MOST_KEPT) : lastInDoubt;
        return holdsTrace || count <= MOST_KEPT;
    }
}
