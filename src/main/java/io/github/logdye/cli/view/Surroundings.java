package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogEntry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Adds the dropped events that come just before and just after each kept one, and notes the gaps between the groups. */
final class Surroundings {
    /** Bounds what is held of events that come in very many parts. */
    private static final int MOST_CHARS_AN_EVENT = 1 << 16;

    private static final int LEAST_ROOM = 1 << 20;

    private final int count;
    private final Deque<LogEntry> before = new ArrayDeque<>();
    private int eventsBefore;
    private long sizeBefore;
    private int eventsAfterLeft = -1;
    private boolean hasShownAny;
    private boolean hasGap;

    /** Takes the number of events on each side, or -1 for none and no gaps. */
    Surroundings(int count) {
        this.count = count;
    }

    void keep(LogEntry entry, Consumer<ShownEntry> out) {
        while (!before.isEmpty()) {
            show(removeOldest(), true, out);
        }
        show(entry, false, out);
        eventsAfterLeft = count;
    }

    void drop(LogEntry entry, Consumer<ShownEntry> out) {
        if (count < 0) {
            return;
        }
        eventsAfterLeft = Math.max(-1, eventsAfterLeft - (entry.isStart() ? 1 : 0));
        if (eventsAfterLeft >= 0) {
            show(entry, true, out);
            return;
        }
        before.add(entry);
        eventsBefore += entry.isStart() ? 1 : 0;
        sizeBefore += entry.size();
        while (!before.isEmpty()
                && (eventsBefore > count
                        || !before.element().isStart()
                        || sizeBefore > LEAST_ROOM + (long) count * MOST_CHARS_AN_EVENT)) {
            removeOldest();
            hasGap = true;
        }
    }

    void breakOff() {
        while (!before.isEmpty()) {
            removeOldest();
        }
        eventsAfterLeft = -1;
        hasGap = count >= 0;
    }

    private LogEntry removeOldest() {
        LogEntry oldest = before.remove();
        eventsBefore -= oldest.isStart() ? 1 : 0;
        sizeBefore -= oldest.size();
        return oldest;
    }

    private void show(LogEntry entry, boolean isQuiet, Consumer<ShownEntry> out) {
        out.accept(new ShownEntry(entry, isQuiet, hasGap && hasShownAny));
        hasShownAny = true;
        hasGap = false;
    }
}
