package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.screen.Repeats;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Tells when an event has been written. An appender encodes an event before it takes its lock, so another thread's later
 * event may reach the stream first. An event is there once its thread has moved on: to its next event, or out of the
 * appender. Thread-safe.
 */
final class Receipts {
    /** Counts each thread's events. The count is a class of the JDK, so a thread keeps none of ours alive. */
    @SuppressWarnings("ThreadLocalUsage") // Each appender has its own order.
    private final ThreadLocal<AtomicLong> counts = ThreadLocal.withInitial(AtomicLong::new);

    private static final class ThreadReceipt implements Repeats.Receipt {
        private final WeakReference<Thread> thread = new WeakReference<>(Thread.currentThread());
        private final WeakReference<ILoggingEvent> event;
        private final AtomicLong count;
        private final long number;
        private volatile boolean isWritten;

        ThreadReceipt(ILoggingEvent event, AtomicLong count) {
            this.event = new WeakReference<>(event);
            this.count = count;
            number = count.incrementAndGet();
        }

        @Override
        public boolean isWrittenBefore(Repeats.Receipt later) {
            // An appender may encode an event twice, and write it once.
            if (later instanceof ThreadReceipt other && event.refersTo(other.event.get())) {
                return false;
            }
            if (!isWritten && (count.get() > number || !isAppending(thread.get()))) {
                isWritten = true;
            }
            return isWritten;
        }
    }

    /** Returns the receipt for the event that this thread is encoding. */
    Repeats.Receipt of(ILoggingEvent event) {
        return new ThreadReceipt(event, counts.get());
    }

    /** This pauses the other thread for some microseconds, and is asked only until the answer is no. */
    private static boolean isAppending(@Nullable Thread thread) {
        try {
            for (StackTraceElement frame : thread == null ? new StackTraceElement[0] : thread.getStackTrace()) {
                // A file is never watched, so one who writes to it has left our appender.
                if (frame.getClassName().endsWith("FileAppender")) {
                    return false;
                }
                if (frame.getMethodName().equals("doAppend")) {
                    return true;
                }
            }
            return false;
        } catch (SecurityException unknown) {
            return true;
        }
    }
}
