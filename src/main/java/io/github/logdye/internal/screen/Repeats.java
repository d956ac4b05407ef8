package io.github.logdye.internal.screen;

import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Remembers the last few long messages and traces of one screen, so that a repeat can point to them. Thread-safe. */
public final class Repeats {
    private static final long LONGEST_GAP_MILLIS = 60_000;
    private static final int MOST_ROWS_AWAY = 200;
    private static final int MOST_REMEMBERED = 16;

    /** What is remembered stays in memory, so it may have only so many chars. */
    static final int LONGEST_REMEMBERED = 1 << 16;

    /** Tells whether an event that was laid out has reached the screen. */
    public interface Receipt {
        /** For a caller that writes each event before it reads the next. */
        Receipt AT_ONCE = later -> true;

        /** Takes the receipt of the event that wants to point to this one. */
        boolean isWrittenBefore(Receipt later);
    }

    /**
     * What was shown.
     *
     * @param time as the screen has it
     * @param count how often it has occurred, the first time included
     */
    record Earlier<T>(T shown, String time, int count) {
        /** Returns the words that point to it. */
        String pointer() {
            int last = count % 100 / 10 == 1 ? 0 : count % 10;
            String ordinal = count + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
            return "as " + (time.isEmpty() ? "above" : "at " + time) + " (" + ordinal + " time)";
        }
    }

    private record Sighting<T>(List<?> key, Earlier<T> earlier, long millis, long row, Receipt receipt) {}

    /** The last few things of one kind. */
    final class Recent<T> {
        private final List<Sighting<T>> entries = new ArrayList<>();

        /** Returns the earlier one with an equal key, if that is on the screen. A new one is remembered. */
        synchronized @Nullable Earlier<T> note(List<?> key, T shown, String time, long millis, Receipt receipt) {
            for (int i = entries.size() - 1; i >= 0; i--) {
                Sighting<T> entry = entries.get(i);
                if (!isNear(entry, millis)) {
                    entries.remove(i);
                } else if (entry.key.equals(key)) {
                    Earlier<T> counted =
                            new Earlier<>(entry.earlier.shown, entry.earlier.time, entry.earlier.count + 1);
                    entries.set(i, new Sighting<>(entry.key, counted, entry.millis, entry.row, entry.receipt));
                    return entry.receipt.isWrittenBefore(receipt) ? counted : null;
                }
            }
            if (entries.size() == MOST_REMEMBERED) {
                entries.remove(0);
            }
            entries.add(new Sighting<>(key, new Earlier<>(shown, time, 1), millis, rows.get(), receipt));
            return null;
        }

        /** Returns all that were shown with one time. */
        synchronized List<T> shownAt(String time) {
            List<T> shown = new ArrayList<>();
            for (Sighting<T> entry : entries) {
                if (entry.earlier.time.equals(time)) {
                    shown.add(entry.earlier.shown);
                }
            }
            return shown;
        }
    }

    final Recent<ScreenEvent> messages = new Recent<>();
    final Recent<Trace> traces = new Recent<>();
    private final AtomicLong rows = new AtomicLong();

    /** Starts with none. */
    public Repeats() {}

    /** Takes the rows that reach the screen. A {@link ScreenWriter} counts its own. */
    public void countRows(int count) {
        rows.addAndGet(count);
    }

    private boolean isNear(Sighting<?> entry, long millis) {
        boolean isRecent = (entry.millis == Head.NO_TIME || millis == Head.NO_TIME)
                ? entry.millis == millis
                : Math.abs(millis - entry.millis) <= LONGEST_GAP_MILLIS;
        return isRecent && rows.get() - entry.row <= MOST_ROWS_AWAY;
    }
}
