package io.github.logdye.logback.internal.pairs;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.DynamicConverter;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/** {@code %kvp} and {@code %maskedKvp}. */
public final class KeyValuesField implements Field {
    private static final String MASK = "XXX";

    private final PairWriter pairs;
    private final @Nullable Converter<ILoggingEvent> masking;
    private final BoundedCache<String, Boolean> maskedKeys = new BoundedCache<>(256);

    /** The lead goes before the first pair, if there is one. */
    public KeyValuesField(Word word, String lead, RoleLooks roles) {
        String option = ((DynamicConverter<ILoggingEvent>) word.converter()).getFirstOption();
        String quote = "NONE".equalsIgnoreCase(option) ? "" : "SINGLE".equalsIgnoreCase(option) ? "'" : "\"";
        pairs = new PairWriter(lead, " ", quote, roles);
        masking = word.kind() == WordKind.MASKED_KEY_VALUES ? word.converter() : null;
    }

    public PairWriter writer() {
        return pairs;
    }

    public boolean masks() {
        return masking != null;
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        List<KeyValuePair> list = event.getKeyValuePairs();
        if (list == null || list.isEmpty()) {
            return;
        }
        for (int i = 0; i < list.size(); i++) {
            KeyValuePair pair = list.get(i);
            String key = pair == null ? null : pair.key;
            pairs.pair(i == 0, key, isMasked(key) ? MASK : pair == null ? null : pair.value, text);
        }
        pairs.end(text);
    }

    /** Asks the converter itself, since a post-compile processor may have given it other keys than the pattern did. */
    private boolean isMasked(@Nullable String key) {
        if (masking == null || key == null) {
            return false;
        }
        Boolean masked = maskedKeys.get(key);
        if (masked == null) {
            LoggingEvent probe = new LoggingEvent();
            probe.addKeyValuePair(new KeyValuePair(key, ""));
            masked = masking.convert(probe).indexOf(MASK, key.length()) >= 0;
            if (key.length() <= 256) {
                maskedKeys.put(key, masked);
            }
        }
        return masked;
    }
}
