package io.github.logdye.logback.internal.field;

/** What a field's text depends on, beside the level. */
public enum Dependency {
    NOTHING,
    THREAD,
    LOGGER,
    /** The time stamp, as Logback's date word shows it. */
    TIME,
    /** Anything about the event, or a user's code. */
    EVENT;

    /** Returns what two fields together depend on. */
    public Dependency and(Dependency other) {
        return this == NOTHING || this == other ? other : other == NOTHING ? this : EVENT;
    }

    /** Returns what a text depends on that is worked out from this one's, so that a time's digits may not show in it. */
    public Dependency derived() {
        return this == TIME ? EVENT : this;
    }
}
