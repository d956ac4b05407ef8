package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogEntry;
import java.util.ArrayDeque;
import java.util.Deque;

/** Shows the kept events of one input, with the dropped ones just before and after each, and a mark for each gap. */
final class Surroundings {
    /** Bounds what is held of events that come in very many parts. */
    private static final int MOST_CHARS_AN_EVENT = 1 << 16;

    private static final int LEAST_ROOM = 1 << 20;

    private final int count;
    private final EntryDisplay display;
    private final Deque<LogEntry> before = new ArrayDeque<>();
    private int eventsBefore;
    private long sizeBefore;
    private int eventsAfterLeft = -1;
    private boolean hasGap;

    /** Takes the number of events on each side, or -1 for none and no gaps. */
    Surroundings(int count, EntryDisplay display) {
        this.count = count;
        this.display = display;
        hasGap = count >= 0;
    }

    void keep(LogEntry entry) {
        while (!before.isEmpty()) {
            show(removeOldest(), true);
        }
        show(entry, false);
        eventsAfterLeft = count;
    }

    void drop(LogEntry entry) {
        if (count < 0) {
            return;
        }
        eventsAfterLeft = Math.max(-1, eventsAfterLeft - (entry.isStart() ? 1 : 0));
        if (eventsAfterLeft >= 0) {
            show(entry, true);
            return;
        }
        before.add(entry);
        eventsBefore += entry.isStart() ? 1 : 0;
        sizeBefore += entry.size();
        long room = LEAST_ROOM + (long) count * MOST_CHARS_AN_EVENT;
        while (!before.isEmpty() && (eventsBefore > count || !before.element().isStart() || sizeBefore > room)) {
            removeOldest();
            hasGap = true;
        }
    }

    private LogEntry removeOldest() {
        LogEntry oldest = before.remove();
        eventsBefore -= oldest.isStart() ? 1 : 0;
        sizeBefore -= oldest.size();
        return oldest;
    }

    private void show(LogEntry entry, boolean isQuiet) {
        display.prepare(entry, isQuiet, hasGap);
        hasGap = false;
    }
}
