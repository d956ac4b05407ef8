package io.github.logdye;

import io.github.logdye.text.StyledText;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.event.Level;
import org.slf4j.spi.CallerBoundaryAware;
import org.slf4j.spi.LoggingEventBuilder;

/** Logs a dye's lines. A class of its own, so that {@link Dye} works without SLF4J. */
record LoggerLines(Dye dye, Logger logger, Level level) implements DyedLines {
    static DyedLines of(Dye dye, Logger logger, Level level) {
        return new LoggerLines(dye, Objects.requireNonNull(logger, "logger"), Objects.requireNonNull(level, "level"));
    }

    @Override
    public void print(@Nullable Object[] values) {
        if (logger.isEnabledForLevel(level)) {
            write(() -> dye.text(values), null);
        }
    }

    @Override
    public void log(Supplier<Object> message, @Nullable Throwable throwable) {
        if (logger.isEnabledForLevel(level)) {
            write(() -> dye.text(message.get()), throwable);
        }
    }

    private void write(Supplier<StyledText> text, @Nullable Throwable throwable) {
        LoggingEventBuilder event = logger.makeLoggingEventBuilder(level);
        if (event instanceof CallerBoundaryAware aware) {
            aware.setCallerBoundary(AttachedDye.class.getName());
        }
        Object line;
        Throwable cause = throwable;
        try {
            line = text.get();
        } catch (RuntimeException | StackOverflowError failure) {
            // Logging never throws. An event has room for one throwable, and the caller's matters more than the dye's.
            line = throwable == null ? "[dye failed]" : DyedLines.failureMarker(failure);
            cause = throwable == null ? failure : throwable;
        }
        (cause == null ? event : event.setCause(cause)).addArgument(line).log("{}");
    }
}
