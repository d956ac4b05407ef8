package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.pattern.DynamicConverter;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/** {@code %kvp} and {@code %maskedKvp}. */
final class KeyValuesField implements Field {
    private static final String MASK = "XXX";

    private final Word word;
    private final String lead;
    private final PairWriter pairs;

    /** The lead goes before the first pair, if there is one. */
    KeyValuesField(Word word, String lead, Place place) {
        this.word = word;
        this.lead = lead;
        String option = ((DynamicConverter<ILoggingEvent>) word.converter()).getFirstOption();
        String quote = "NONE".equalsIgnoreCase(option) ? "" : "SINGLE".equalsIgnoreCase(option) ? "'" : "\"";
        pairs = new PairWriter(" ", quote, place);
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        List<KeyValuePair> list = event.getKeyValuePairs();
        if (list == null || list.isEmpty()) {
            return StyledText.EMPTY;
        }
        Canvas canvas = new Canvas();
        for (KeyValuePair pair : list) {
            String key = pair == null ? null : pair.key;
            pairs.append(canvas, key, isMasked(key) ? MASK : pair == null ? null : pair.value);
        }
        return lead.isEmpty() ? canvas.toText() : StyledText.of(lead).append(canvas.toText());
    }

    /** Asks the converter itself, since a post-compile processor may have given it other keys than the pattern did. */
    private boolean isMasked(@Nullable String key) {
        if (word.kind() != WordKind.MASKED_KEY_VALUES || key == null) {
            return false;
        }
        LoggingEvent probe = new LoggingEvent();
        probe.addKeyValuePair(new KeyValuePair(key, ""));
        return word.converter().convert(probe).indexOf(MASK, key.length()) >= 0;
    }
}
