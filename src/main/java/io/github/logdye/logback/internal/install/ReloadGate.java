package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/**
 * Makes other threads wait with their events while Logback reloads its XML. They would otherwise reach the new
 * appenders before the masks of {@code logdye.pattern} and the theme are back on them.
 */
final class ReloadGate extends TurboFilter {
    /** A reload may fail without a word, or wait for a thread that logs. */
    private static final long LONGEST_WAIT_SECONDS = 5;

    private final LoggerContext loggers;
    private final Thread reloader = Thread.currentThread();
    private final CountDownLatch opened = new CountDownLatch(1);

    private ReloadGate(LoggerContext loggers) {
        this.loggers = loggers;
    }

    /** Closes the gate to all threads but the caller's. */
    static ReloadGate close(LoggerContext loggers) {
        ReloadGate gate = new ReloadGate(loggers);
        gate.start();
        loggers.addTurboFilter(gate);
        return gate;
    }

    void open() {
        loggers.getTurboFilterList().remove(this);
        opened.countDown();
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            Level level,
            @Nullable String format,
            Object @Nullable [] arguments,
            @Nullable Throwable thrown) {
        if (Thread.currentThread().equals(reloader)) {
            return FilterReply.NEUTRAL;
        }
        await();
        // The reload may have brought filters that Logback did not see when it asked this one.
        return loggers.getTurboFilterList()
                .getTurboFilterChainDecision(marker, logger, level, format, arguments, thrown);
    }

    private void await() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(LONGEST_WAIT_SECONDS);
        boolean interrupted = false;
        while (opened.getCount() > 0) {
            try {
                if (!opened.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                    open();
                }
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
