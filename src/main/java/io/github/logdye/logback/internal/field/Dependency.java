package io.github.logdye.logback.internal.field;

import ch.qos.logback.core.CoreConstants;
import io.github.logdye.logback.internal.pattern.Word;
import java.time.ZoneId;

/** What a field's text depends on, beside the level. Dependencies compare by identity. */
public sealed class Dependency {
    public static final Dependency NOTHING = new Dependency();
    public static final Dependency THREAD = new Dependency();
    public static final Dependency LOGGER = new Dependency();
    /** Anything about the event, or a user's code. */
    public static final Dependency EVENT = new Dependency();

    private Dependency() {}

    /** Returns what two fields together depend on. */
    public Dependency and(Dependency other) {
        return this == NOTHING || this == other ? other : other == NOTHING ? this : EVENT;
    }

    /** Returns what a text depends on that is worked out from this one's, so that a time's digits may not show in it. */
    public Dependency derived() {
        return this instanceof OnTime ? EVENT : this;
    }

    /** The time stamp, as one of Logback's date words shows it. */
    public static final class OnTime extends Dependency {
        final String pattern;
        final ZoneId zone;

        /** The zone is the one that the converter took, if the word names none. */
        public OnTime(Word date, ZoneId defaultZone) {
            String option = date.option(0);
            boolean named = option.isEmpty() || option.equals("ISO8601") || option.equals("STRICT");
            pattern = named ? CoreConstants.ISO8601_PATTERN : option;
            zone = date.options().size() > 1 ? ZoneId.of(date.option(1)) : defaultZone;
        }
    }
}
