package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** {@code %ex} and its relatives: Logback's text, with a role on each part. */
final class TraceField implements Field {
    private final Word word;
    private final Place place;

    /** Made for the first trace, so that a program that has none loads none of their classes. */
    private volatile @Nullable Field lines;

    TraceField(Word word, Place place) {
        this.word = word;
        this.place = place;
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        if (event.getThrowableProxy() == null) {
            return StyledText.EMPTY;
        }
        Field made = lines;
        if (made == null) {
            made = new TraceLines(word, place);
            lines = made;
        }
        return made.of(event);
    }
}
