package io.github.logdye.internal.screen;

import java.util.concurrent.atomic.AtomicLong;

/** Remembers the last few long messages and traces of one screen, so that a repeat can point to them. Thread-safe. */
public final class Repeats {
    /** Tells whether an event that was laid out has reached the screen. */
    public interface Receipt {
        /** For a caller that writes each event before it reads the next. */
        Receipt AT_ONCE = later -> true;

        /** Takes the receipt of the event that wants to point to this one. */
        boolean isWrittenBefore(Receipt later);
    }

    /**
     * When and where an event is shown.
     *
     * @param time as the screen has it
     */
    record Occasion(String time, long millis, long row, Receipt receipt) {}

    final ShownEvents events = new ShownEvents();
    final ShownTraces traces = new ShownTraces();
    private final AtomicLong rows = new AtomicLong();

    /** Starts with none. */
    public Repeats() {}

    /** Takes the rows that reach the screen. A {@link ScreenWriter} counts its own. */
    public void countRows(int count) {
        rows.addAndGet(count);
    }

    Occasion now(String time, long millis, Receipt receipt) {
        return new Occasion(time, millis, rows.get(), receipt);
    }
}
