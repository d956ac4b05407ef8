package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event whose parts are known. Its text is as it was logged, and not yet cleaned.
 *
 * @param prefix what a collector put before it, cleaned
 * @param doubt a second level that the event names, which may be its real one
 */
public record FieldEvent(
        LogPlace place,
        StyledText prefix,
        LogTime time,
        @Nullable Severity level,
        @Nullable Severity doubt,
        String levelName,
        String logger,
        String thread,
        StyledText message,
        List<EventField> fields,
        Trace trace,
        int size)
        implements LogEntry {
    public List<String> markers() {
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).markers().isEmpty()) {
                return fields.get(i).markers();
            }
        }
        return List.of();
    }

    public FieldEvent withContent(
            String logger, String thread, StyledText message, List<EventField> fields, Trace trace) {
        return new FieldEvent(
                place, prefix, time, level, doubt, levelName, logger, thread, message, fields, trace, size);
    }
}
