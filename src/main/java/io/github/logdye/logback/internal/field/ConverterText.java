package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.UserCode;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import java.time.DateTimeException;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Gets a word's text from its converter, and survives the converter's failure. */
public final class ConverterText {
    private final Word word;
    private final String culprit;
    private final boolean stock;

    public ConverterText(Word word) {
        this.word = word;
        culprit = "The converter of %" + word.name();
        stock = isLogbacks(word.converter()) && !(word.converter() instanceof CompositeConverter);
    }

    public static boolean isLogbacks(Converter<?> converter) {
        return converter.getClass().getName().startsWith("ch.qos.logback.");
    }

    public WordKind kind() {
        return word.kind();
    }

    /** Returns the text, or a marker if the converter fails. */
    public String of(ILoggingEvent event, EventText text) {
        String converted = orNull(event, text);
        return converted != null ? converted : word.failureMarker();
    }

    /** Returns the text, or null if the converter fails. */
    public @Nullable String orNull(ILoggingEvent event, EventText text) {
        // A rehearsal writes the event a second time, only to learn where the styles go. An unknown converter may keep
        // state, such as a line counter, so it must not run twice for one event.
        if (text.isRehearsal()
                && word.kind() == WordKind.OTHER
                && !(stock && WordKind.roleOf(word.converter()) != null)) {
            return "";
        }
        if (!stock) {
            String converted = UserCode.<String>call(word.converter(), culprit, text, () -> unguarded(event));
            if (converted == null) {
                text.textIsMissing();
            }
            return converted;
        }
        try {
            return unguarded(event);
        } catch (Throwable failure) {
            text.fail(culprit, failure);
            return null;
        }
    }

    /** Returns the text, or throws what the converter throws. */
    public String unguarded(ILoggingEvent event) {
        String converted = word.converter().convert(event);
        // Logback writes a converter's null as "null", unless the word has a width: then it writes only the padding.
        return converted != null ? converted : word.width() == null ? "null" : "";
    }

    /** Returns the zone that a date word names, or null. */
    @Nullable
    ZoneId zone() {
        try {
            return word.kind() == WordKind.DATE && !word.option(1).isEmpty() ? ZoneId.of(word.option(1)) : null;
        } catch (DateTimeException knownOnlyToLogback) {
            return null;
        }
    }
}
