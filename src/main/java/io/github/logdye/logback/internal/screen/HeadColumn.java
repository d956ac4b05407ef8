package io.github.logdye.logback.internal.screen;

import io.github.logdye.logback.internal.pattern.Word;
import org.jspecify.annotations.Nullable;

/** The columns that a pattern's word can take. A word is known by its name, so a user's converter for it keeps its place. */
enum HeadColumn {
    TIME,
    LEVEL,
    LOGGER,
    THREAD;

    static @Nullable HeadColumn of(Word word) {
        return switch (word.name()) {
            case "d", "date" -> TIME;
            case "p", "le", "level" -> LEVEL;
            case "c", "lo", "logger" -> LOGGER;
            case "t", "thread" -> THREAD;
            default -> null;
        };
    }
}
