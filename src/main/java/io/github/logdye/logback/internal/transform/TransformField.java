package io.github.logdye.logback.internal.transform;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.FailedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;

/**
 * A word that changes the text of the fields within it. It gets that text raw, as under Logback, and the result is
 * cleaned and styled afterwards.
 */
abstract class TransformField implements Field {
    private final String culprit;
    private final Field marker;
    private final boolean mayMask;

    TransformField(Word word) {
        culprit = "The converter of %" + word.name();
        mayMask = word.kind() != WordKind.STRIP;
        marker = new FailedField(word);
    }

    /** Adds the changed text, with the ranges that survive. */
    abstract void writeRaw(ILoggingEvent event, int start, int firstRange, EventText text);

    @Override
    public final void write(ILoggingEvent event, EventText text) {
        int start = text.canvas().length();
        int firstRange = text.canvas().ranges().size();
        int depth = text.depth();
        int missing = text.missingTexts();
        boolean countedChars = text.widthsCountChars();
        text.setWidthsCountChars(countedChars || mayMask);
        text.beginTransform();
        try {
            writeRaw(event, start, firstRange, text);
        } catch (Throwable failure) {
            text.fail(culprit, failure);
            text.textIsMissing();
        }
        if (text.missingTexts() != missing) {
            text.rollBack(start, firstRange, depth);
            marker.write(event, text);
        }
        text.setWidthsCountChars(countedChars);
        text.endTransform(start, firstRange);
    }
}
