package io.github.logdye.internal.screen;

import io.github.logdye.internal.trace.Trace;
import io.github.logdye.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One event, wherever it was read from. The message is cleaned and styled. All other text is as it was logged, and empty
 * where the event has none: the layout cleans it, and gives it the theme's styles, affixes and masks.
 *
 * @param markers the names of its markers
 * @param request the entry that holds its request's id, which may be in the context too
 * @param context what follows the message
 */
public record ScreenEvent(
        Head head,
        List<String> markers,
        @Nullable ContextEntry request,
        StyledText message,
        List<ContextEntry> context,
        Trace trace) {

    /**
     * What has a column of its own.
     *
     * @param millis when it happened, on any clock that the log's other events share, or {@link #NO_TIME}
     * @param time as it is to be shown
     * @param levelName as it is to be shown, such as FATAL for a level of ERROR
     * @param logger as it is to be shown
     * @param isApp whether the logger is the application's own
     * @param source the logger's whole name, which a theme's {@code from} roles go by
     */
    public record Head(
            long millis,
            String time,
            @Nullable Severity level,
            String levelName,
            String logger,
            boolean isApp,
            String thread,
            String source) {
        public static final long NO_TIME = Long.MIN_VALUE;

        /** For a logger that is shown by its whole name. */
        public Head(
                long millis,
                String time,
                @Nullable Severity level,
                String levelName,
                String logger,
                boolean isApp,
                String thread) {
            this(millis, time, level, levelName, logger, isApp, thread, logger);
        }
    }

    public ScreenEvent {
        markers = List.copyOf(markers);
        context = List.copyOf(context);
    }

    public ScreenEvent withMessage(StyledText other) {
        return new ScreenEvent(head, markers, request, other, context, trace);
    }

    public ScreenEvent withContext(List<ContextEntry> other) {
        return new ScreenEvent(head, markers, request, message, other, trace);
    }

    public ScreenEvent withTrace(Trace other) {
        return new ScreenEvent(head, markers, request, message, context, other);
    }
}
