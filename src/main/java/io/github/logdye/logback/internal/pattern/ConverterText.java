package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import org.jspecify.annotations.Nullable;

/** Gets a word's text from its converter, and survives the converter's failure. */
record ConverterText(Word word, Place place) {

    /** Returns the text, or a marker if the converter fails. */
    String of(ILoggingEvent event) {
        String converted = orNull(event);
        if (converted == null && place.isRaw() && !isLogbacksOwn()) {
            throw new MissingText();
        }
        return converted != null ? converted : word.failureMarker();
    }

    /** Returns the text, or null if the converter fails. */
    @Nullable
    String orNull(ILoggingEvent event) {
        if (!isLogbacksOwn()) {
            return UserCode.<String>call(word.converter(), word.culprit(), place.failures(), () -> convert(event));
        }
        try {
            return convert(event);
        } catch (Throwable failure) {
            place.failures().report(word.culprit(), failure);
            return null;
        }
    }

    private boolean isLogbacksOwn() {
        return word.kind() != WordKind.OTHER
                || (word.isLogbacks() && word.children().isEmpty());
    }

    private String convert(ILoggingEvent event) {
        String converted = word.converter().convert(event);
        // Logback writes a converter's null as "null", unless the word has a width: then it writes only the padding.
        return converted != null ? converted : word.width() == null ? "null" : "";
    }
}
