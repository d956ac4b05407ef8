package io.github.logdye.internal.screen;

import io.github.logdye.text.StyledText;

/** Something that follows a message: a key-value, an MDC entry, or a field that has no column. */
public record ContextEntry(Form form, String key, StyledText value) {
    /** What a value is. */
    public enum Form {
        /** Text, which may need quotes. */
        TEXT,
        /** A number, JSON or the like, which never has quotes. */
        LITERAL,
        /** Words that are cleaned, styled and masked already, and have no key. */
        FINISHED
    }

    public static ContextEntry text(String key, String value) {
        return new ContextEntry(Form.TEXT, key, StyledText.of(value));
    }

    public static ContextEntry literal(String key, String value) {
        return new ContextEntry(Form.LITERAL, key, StyledText.of(value));
    }

    public static ContextEntry finished(StyledText words) {
        return new ContextEntry(Form.FINISHED, "", words);
    }
}
