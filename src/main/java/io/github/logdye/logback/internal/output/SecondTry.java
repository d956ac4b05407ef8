package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.Escapes;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Ways to write an event after the JVM has run out of stack or heap, where Logback itself would have had enough. */
final class SecondTry {
    /** The caller may hold a lock that a {@code toString()} needs, and must not wait for ever. */
    private static final int PATIENCE_SECONDS = 5;

    private SecondTry() {}

    /**
     * Returns the text that another thread makes. If even starting one overflows the stack, the error is thrown on, as
     * Logback's own would be.
     */
    static String onNewStack(ILoggingEvent event, Callable<String> text) {
        // The thread's name and the MDC are read on first use.
        event.prepareForDeferredProcessing();
        FutureTask<String> task = new FutureTask<>(text);
        Thread thread = new Thread(task, "logdye-second-try");
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = Thread.interrupted();
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException failure) {
            interrupted |= failure instanceof InterruptedException;
            throw new IllegalStateException(failure);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns a text with a question mark for each control character that a terminal obeys. It grows no longer. */
    static String harmless(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            char c = safe.charAt(i);
            boolean isObeyed = (c >= '\b' && c <= 0xf) || c == Escapes.ESC || c > 0x7f;
            if (isObeyed && Controls.isControl(c) && Controls.lineEndLength(text, i, text.length()) == 0) {
                safe.setCharAt(i, '?');
            }
        }
        return safe.toString();
    }
}
