package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogTime;
import io.github.logdye.cli.read.TextEvent;

/**
 * Tells which of one program's events outside a time window may only be quoted in the message of one within it. The
 * rest of that message, and its trace, would go with them.
 */
final class QuotedEvents {
    /** A log may go back in time for other reasons, so of more events than this only those with a trace are kept. */
    private static final int MOST_KEPT = 20;

    private static final int MOST_QUOTED = 5_000;

    private LogTime quoting = LogTime.NONE;
    private boolean endsInColon;
    private int count;

    void noteWithin(TextEvent event) {
        quoting = event.time();
        endsInColon = event.lines().get(event.lines().size() - 1).searched().endsWith(":");
        count = 0;
    }

    /** A quoted time is older, or in another form. In another zone it may seem later, and then only a colon shows it. */
    boolean mayBeQuoted(TextEvent event) {
        LogTime time = event.time();
        boolean isOutOfOrder = time.hasDay() != quoting.hasDay() || time.instant(0) < quoting.instant(0);
        count += event.isStart() ? 1 : 0;
        if (count > MOST_QUOTED || !(isOutOfOrder || (endsInColon && count == 1))) {
            quoting = LogTime.NONE;
        }
        return quoting.isKnown() && (count <= MOST_KEPT || LevelFilter.holdsTrace(event.lines()));
    }
}
