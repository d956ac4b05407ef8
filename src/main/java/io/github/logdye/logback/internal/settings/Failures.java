package io.github.logdye.logback.internal.settings;

import ch.qos.logback.core.spi.ContextAware;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.status.WarnStatus;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.TimeUnit;

/** Reports failures while events are written: each kind once, then at most once in ten minutes. */
public final class Failures {
    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(10);
    private static final String OUTCOME =
            ". The rest of the event is written. This is reported at most once in ten minutes.";

    private final ContextAware statuses;
    private final ConcurrentMap<String, Long> lastReported;
    private final boolean throwsWhenExhausted;

    public Failures(ContextAware statuses) {
        this(statuses, new ConcurrentHashMap<>(), false);
    }

    private Failures(ContextAware statuses, ConcurrentMap<String, Long> lastReported, boolean throwsWhenExhausted) {
        this.statuses = statuses;
        this.lastReported = lastReported;
        this.throwsWhenExhausted = throwsWhenExhausted;
    }

    /** Returns failures that throw a lack of stack or heap on, for a caller that can try the whole event again. */
    public Failures throwingWhenExhausted() {
        return new Failures(statuses, lastReported, true);
    }

    /**
     * Reports a failure by its type and stack. Its message is left out, since it may quote text that a mask hides.
     *
     * @param culprit made from the configuration and never from an event, so that there are few
     */
    public void report(String culprit, Throwable failure) {
        if (throwsWhenExhausted && (failure instanceof StackOverflowError || failure instanceof OutOfMemoryError)) {
            throw (Error) failure;
        }
        if (isDue(culprit)) {
            String type = failure.getClass().getName();
            RuntimeException bare = new IllegalStateException(type);
            bare.setStackTrace(failure.getStackTrace());
            tell(statuses, new WarnStatus(culprit + " failed with " + type + OUTCOME, statuses, bare));
        }
    }

    /** Reports a failure with a reason of our own. */
    public void report(String culprit, String reason) {
        if (isDue(culprit)) {
            tell(statuses, new WarnStatus(culprit + " failed: " + reason + OUTCOME, statuses));
        }
    }

    private boolean isDue(String culprit) {
        Long now = System.nanoTime();
        Long last = lastReported.putIfAbsent(culprit, now);
        return last == null || (now - last > QUIET_NANOS && lastReported.replace(culprit, last, now));
    }

    /** Adds a status while an event is on its way, which a listener that throws must not cost. */
    public static void tell(ContextAware statuses, Status status) {
        try {
            statuses.addStatus(status);
        } catch (RuntimeException | StackOverflowError fromListener) {
            // The status is stored before the listeners hear of it, and there is nowhere else to report to.
        }
    }
}
