package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import io.github.logdye.text.StyledText;

/** The marker that stands for a word which is broken or has failed. It ends the line if the word would have. */
record FailedField(Word word, Place place) implements Field {
    @Override
    public StyledText of(ILoggingEvent event) {
        if (word.isOnlyTrace() && event.getThrowableProxy() == null) {
            return StyledText.EMPTY;
        }
        if (place.isRaw()) {
            throw new MissingText();
        }
        boolean endsLine = word.isOnlyTrace() || word.holds(WordKind.LINE_END);
        return StyledText.of(word.failureMarker() + (endsLine ? CoreConstants.LINE_SEPARATOR : ""));
    }
}
