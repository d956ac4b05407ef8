package io.github.logdye.cli.json;

import io.github.logdye.screen.event.Severity;
import java.util.List;

/**
 * A log event that was read from JSON. Its texts are as they were logged, and empty where the event has none.
 *
 * @param time local, as {@code 2026-12-21 09:58:16.308}
 * @param levelName the level's own name if that is short, as FATAL is, and otherwise SLF4J's
 * @param fields the MDC entries, key-values and all else that the event holds
 * @param origin the fields that say which process wrote the event
 */
public record JsonEvent(
        String time,
        Severity level,
        String levelName,
        String logger,
        String thread,
        String message,
        String trace,
        List<JsonField> fields,
        List<JsonField> origin) {

    /** The value is a string's content, or other JSON as it was written. */
    public record JsonField(String key, String value, boolean isString) {}

    /** Returns the day, or "" if the event has no time. */
    public String date() {
        return time.substring(0, Math.max(0, time.indexOf(' ')));
    }

    public String timeOfDay() {
        return time.substring(time.indexOf(' ') + 1);
    }
}
