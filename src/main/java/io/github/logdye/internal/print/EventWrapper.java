package io.github.logdye.internal.print;

import java.util.Locale;

/**
 * The markup that an output format puts around an event, and around each throwable in its stack trace.
 *
 * @param eventStart may hold <code>{level}</code>
 * @param foldStart goes before a throwable's first line, {@code summaryEnd} after that line, and {@code foldEnd} after
 *     its frames
 */
public record EventWrapper(String eventStart, String eventEnd, String foldStart, String summaryEnd, String foldEnd) {
    public static final EventWrapper NONE = new EventWrapper("", "", "", "", "");

    /** Returns what starts an event. The level's name must not come from logged text. */
    public String eventStart(String level) {
        return eventStart.replace("{level}", level.toLowerCase(Locale.ROOT));
    }
}
