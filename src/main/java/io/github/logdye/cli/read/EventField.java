package io.github.logdye.cli.read;

import java.util.List;

/**
 * A part of an event that has no column.
 *
 * @param key with dots for a nested one, and empty for a field of a text log that has no name
 * @param isText whether the value may need quotes, which a number or JSON does not
 * @param isOrigin whether it says which process wrote the log, and so can stand in a heading
 * @param markers the event's markers, if this field lists them
 */
public record EventField(String key, String value, boolean isText, boolean isOrigin, List<String> markers) {
    /** The objects under which formats nest the MDC and the key-values. */
    private static final List<String> PARENTS =
            List.of("mdc.", "kvpList.", "contextMap.", "logging.googleapis.com/labels.");

    static EventField of(String key, String value, boolean isText, boolean isOrigin) {
        return new EventField(key, value, isText, isOrigin, List.of());
    }

    /** Returns the key as the application gave it. */
    public String ownKey() {
        for (int i = 0; i < PARENTS.size(); i++) {
            if (key.startsWith(PARENTS.get(i))) {
                return key.substring(PARENTS.get(i).length());
            }
        }
        return key;
    }

    /** Markers are shown as labels too, so they go if the value changes. */
    EventField edited(String newKey, String newValue) {
        return new EventField(newKey, newValue, isText, isOrigin, newValue.equals(value) ? markers : List.of());
    }
}
