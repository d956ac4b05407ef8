package io.github.logdye.internal.terminal;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Follows the width of a terminal's window. Thread-safe.
 *
 * <p>Nothing runs between events, so there is nothing to stop: an event that finds the width out of date starts a thread,
 * which measures once and ends.
 */
final class WindowWidth {
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long LONGEST_WAIT_MILLIS = 80;

    private final Audience audience;
    private volatile int columns;
    private volatile long measuredAt = System.nanoTime();
    private volatile boolean answersQuickly = true;
    private @Nullable Thread measuring;

    WindowWidth(Audience audience, int columns) {
        this.audience = audience;
        this.columns = columns;
    }

    int columns() {
        long age = System.nanoTime() - measuredAt;
        Thread started = age > FRESH_NANOS ? startMeasuring() : null;
        // A burst of events after a quiet spell would be over before the answer came, so its first waits a moment.
        if (started != null && age > 2 * FRESH_NANOS && answersQuickly) {
            try {
                started.join(LONGEST_WAIT_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return columns;
    }

    private synchronized @Nullable Thread startMeasuring() {
        long start = System.nanoTime();
        if (start - measuredAt <= FRESH_NANOS || (measuring != null && measuring.isAlive())) {
            return null;
        }
        measuredAt = start;
        try {
            Thread thread = new Thread(null, () -> measure(start), "logdye-width", 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            thread.start();
            measuring = thread;
            return thread;
        } catch (SecurityException | OutOfMemoryError noThread) {
            return null;
        }
    }

    private void measure(long start) {
        int measured = audience.host.columns(audience.destination);
        answersQuickly = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) < 3 * LONGEST_WAIT_MILLIS;
        if (measured > 0) {
            columns = measured;
        }
    }
}
