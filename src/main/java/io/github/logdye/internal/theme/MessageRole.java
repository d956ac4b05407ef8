package io.github.logdye.internal.theme;

import java.util.Locale;

/** The roles within a message. Themes, the setting {@code highlight} and the finders all go by this one list. It holds at most 31. */
public enum MessageRole {
    ARGUMENT,
    NUMBER,
    DURATION,
    DATE,
    URL,
    EMAIL,
    PATH,
    IP,
    UUID,
    QUOTED,
    CONSTANT,
    KEY,
    KEYWORD,
    HOST,
    TYPE,
    ID,
    STATUS_OK,
    STATUS_WARN,
    STATUS_ERROR;

    private final String roleName = name().toLowerCase(Locale.ROOT).replace('_', '.');

    /** Returns the name that themes and settings use. */
    public String roleName() {
        return roleName;
    }

    /** Returns this role as a set of one. A set of roles is an int, so that asking it costs the finders nothing. */
    public int bit() {
        return 1 << ordinal();
    }
}
