package io.github.logdye.logback.internal.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Runs a user's function while an event is written, so that it can neither throw nor log its way into itself. */
public final class UserCode {
    /** Empty between events, so no thread holds on to a class of ours or the user's. */
    private static final ThreadLocal<@Nullable List<Object>> RUNNING = new ThreadLocal<>();

    private UserCode() {}

    /**
     * Returns the result, or null after noting the failure. In a rehearsal it returns null and runs nothing.
     *
     * @param code identifies the function, to notice that it is running already
     */
    public static <T> @Nullable T call(
            Object code, String culprit, EventText text, Callable<? extends @Nullable T> call) {
        if (text.isRehearsal()) {
            return null;
        }
        List<Object> running = RUNNING.get();
        if (running == null) {
            running = new ArrayList<>(2);
            RUNNING.set(running);
        }
        for (int i = 0; i < running.size(); i++) {
            if (running.get(i) == code) {
                text.fail(culprit, "It logs, and is skipped for the events that it logs");
                return null;
            }
        }
        running.add(code);
        try {
            T result = call.call();
            if (result == null) {
                text.fail(culprit, "It returned null");
            }
            return result;
        } catch (Throwable failure) {
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            text.fail(culprit, failure);
            return null;
        } finally {
            running.remove(running.size() - 1);
        }
    }
}
