package io.github.logdye.logback.internal.pattern;

import org.jspecify.annotations.Nullable;

/** The main parts of an event. A word for one is known by its name, so a user's converter for it keeps its place. */
public enum EventPart {
    TIME,
    LEVEL,
    LOGGER,
    THREAD,
    MESSAGE;

    public static @Nullable EventPart named(String word) {
        return switch (word) {
            case "d", "date" -> TIME;
            case "p", "le", "level" -> LEVEL;
            case "c", "lo", "logger" -> LOGGER;
            case "t", "thread" -> THREAD;
            case "m", "msg", "message" -> MESSAGE;
            default -> null;
        };
    }
}
