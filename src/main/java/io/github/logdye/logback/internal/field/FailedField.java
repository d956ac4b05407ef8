package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.style.Style;

/** The marker that stands for a word which is broken or has failed. It ends the line if the word would have. */
public final class FailedField implements Field {
    private final String marker;
    private final boolean onlyForTraces;

    public FailedField(Word word) {
        onlyForTraces = word.isOnlyTrace();
        boolean endsLine = onlyForTraces || word.holds(WordKind.LINE_END);
        marker = word.failureMarker() + (endsLine ? CoreConstants.LINE_SEPARATOR : "");
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        if (!onlyForTraces || event.getThrowableProxy() != null) {
            text.literal(marker, Style.NONE);
            text.textIsMissing();
        }
    }
}
