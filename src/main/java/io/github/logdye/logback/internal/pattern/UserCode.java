package io.github.logdye.logback.internal.pattern;

import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.theme.RoleFunctions;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Runs a user's function while an event is written, so that it can neither throw nor log its way into itself. */
public record UserCode(Failures failures) implements RoleFunctions {
    /** Empty between events, so no thread holds on to a class of ours or the user's. */
    private static final ThreadLocal<@Nullable List<Object>> RUNNING = new ThreadLocal<>();

    /** Runs a role's function. */
    @Override
    public @Nullable StyledText call(Part function, String culprit, String argument) {
        return UserCode.<StyledText>call(function, culprit, failures, () -> function.styledText(argument));
    }

    /**
     * Returns the result, or null after reporting the failure.
     *
     * @param code identifies the function, to notice that it is running already
     */
    static <T> @Nullable T call(Object code, String culprit, Failures failures, Callable<? extends @Nullable T> call) {
        List<Object> running = RUNNING.get();
        if (running == null) {
            running = new ArrayList<>(2);
            RUNNING.set(running);
        }
        for (Object other : running) {
            if (other == code) {
                failures.report(culprit, "It logs, and is skipped for the events that it logs");
                return null;
            }
        }
        running.add(code);
        try {
            T result = call.call();
            if (result == null) {
                failures.report(culprit, "It returned null");
            }
            return result;
        } catch (Throwable failure) {
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            failures.report(culprit, failure);
            return null;
        } finally {
            running.remove(running.size() - 1);
        }
    }
}
