package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.screen.Repeats;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Tells when a trace has been written. An appender encodes an event before it takes its lock, so another thread's later
 * event may reach the stream first. The trace is there once its thread has moved on: to its next event, or out of the
 * appender. Thread-safe.
 */
final class Receipts {
    private static final int SLOTS = 64;

    private final AtomicReferenceArray<@Nullable ThreadReceipt> awaited = new AtomicReferenceArray<>(SLOTS);

    private static final class ThreadReceipt implements Repeats.Receipt {
        final WeakReference<Thread> thread = new WeakReference<>(Thread.currentThread());
        final WeakReference<ILoggingEvent> event;
        volatile boolean isWritten;

        ThreadReceipt(ILoggingEvent event) {
            this.event = new WeakReference<>(event);
        }

        @Override
        public boolean isWrittenBefore(Repeats.Receipt later) {
            // An appender may encode an event twice, and write it once.
            if (later instanceof ThreadReceipt other && event.refersTo(other.event.get())) {
                return false;
            }
            if (!isWritten && (thread.refersTo(Thread.currentThread()) || !isAppending(thread.get()))) {
                isWritten = true;
            }
            return isWritten;
        }
    }

    /** Returns the receipt for the event that this thread is encoding. Its last one is written by now. */
    Repeats.Receipt of(ILoggingEvent event) {
        ThreadReceipt receipt = new ThreadReceipt(event);
        ThreadReceipt last = awaited.getAndSet(slot(), receipt);
        if (last != null && last.thread.refersTo(Thread.currentThread())) {
            last.isWritten = true;
        }
        return receipt;
    }

    private static int slot() {
        return System.identityHashCode(Thread.currentThread()) & (SLOTS - 1);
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
