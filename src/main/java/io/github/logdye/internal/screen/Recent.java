package io.github.logdye.internal.screen;

import io.github.logdye.internal.screen.Repeats.Occasion;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last few things of one kind that a screen has shown, while a reader can still find them. Thread-safe. */
final class Recent<T> {
    /** What is remembered stays in memory, so it may have only so many chars. */
    static final int LONGEST = 1 << 16;

    private static final long LONGEST_GAP_MILLIS = 60_000;
    private static final int MOST_ROWS_AWAY = 200;
    private static final int MOST_REMEMBERED = 16;

    /** The count includes the first time. */
    record Earlier<T>(List<?> key, T shown, Occasion first, int count) {
        /** Returns the words that point to it. */
        String pointer() {
            int last = count % 100 / 10 == 1 ? 0 : count % 10;
            String ordinal = count + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
            return "as " + (first.time().isEmpty() ? "above" : "at " + first.time()) + " (" + ordinal + " time)";
        }
    }

    private final List<Earlier<T>> all = new ArrayList<>();

    /** Returns the earlier one with an equal key, if that is on the screen. A new one is remembered. */
    synchronized @Nullable Earlier<T> note(List<?> key, T shown, Occasion now) {
        for (int i = all.size() - 1; i >= 0; i--) {
            Earlier<T> earlier = all.get(i);
            if (!isNear(earlier.first, now)) {
                all.remove(i);
            } else if (earlier.key.equals(key)) {
                all.set(i, new Earlier<>(earlier.key, earlier.shown, earlier.first, earlier.count + 1));
                return earlier.first.receipt().isWrittenBefore(now.receipt()) ? all.get(i) : null;
            }
        }
        if (all.size() == MOST_REMEMBERED) {
            all.remove(0);
        }
        all.add(new Earlier<>(key, shown, now, 1));
        return null;
    }

    synchronized List<Earlier<T>> all() {
        return List.copyOf(all);
    }

    private static boolean isNear(Occasion then, Occasion now) {
        boolean isRecent = (then.millis() == Head.NO_TIME || now.millis() == Head.NO_TIME)
                ? then.millis() == now.millis()
                : Math.abs(now.millis() - then.millis()) <= LONGEST_GAP_MILLIS;
        return isRecent && now.row() - then.row() <= MOST_ROWS_AWAY;
    }
}
