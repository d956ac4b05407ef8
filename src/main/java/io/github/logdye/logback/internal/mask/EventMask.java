package io.github.logdye.logback.internal.mask;

import ch.qos.logback.core.spi.ContextAware;
import io.github.logdye.internal.mask.Mask;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;

/** Masks each part of an event. A part that holds no secret stays the same object. */
@SuppressWarnings("ReferenceEquality")
final class EventMask {
    private final Mask mask;
    private final ValueMask values;
    private final MessageMask messages;
    private final ContextAware statuses;
    private volatile boolean hasWarned;

    EventMask(Mask lists, ContextAware statuses) {
        mask = lists.reportingTo(this::warn);
        this.statuses = statuses;
        values = new ValueMask(mask);
        messages = new MessageMask(mask, values);
    }

    /** Returns the masked content, or null if it holds no secret. It never throws. */
    @Nullable
    EventContent apply(EventContent content) {
        try {
            Message message = messages.apply(content.message());
            Throwable thrown = content.thrown() == null ? null : MaskedThrowable.of(content.thrown(), mask);
            List<Marker> markers = content.markers() == null ? null : ValueMask.each(content.markers(), values::marker);
            List<KeyValuePair> pairs = content.pairs() == null ? null : ValueMask.each(content.pairs(), this::pair);
            Map<String, String> mdc = content.mdc() == null ? null : mdc(content.mdc());
            if (message == content.message()
                    && thrown == content.thrown()
                    && markers == content.markers()
                    && pairs == content.pairs()
                    && mdc == content.mdc()) {
                return null;
            }

            return new EventContent(message, thrown, markers, pairs, mdc);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            warn("masking it threw " + e.getClass().getName()); // Not its message, which may quote the secret.
            return new EventContent(Message.WITHHELD, null, null, null, null);
        }
    }

    private KeyValuePair pair(KeyValuePair pair) {
        Object value = values.named(pair.key, pair.value);
        return value == pair.value ? pair : new KeyValuePair(pair.key, value);
    }

    private Map<String, String> mdc(Map<String, String> entries) {
        Map<String, String> copy = null;
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            Object value = values.named(entry.getKey(), entry.getValue());
            if (value != entry.getValue()) {
                copy = copy == null ? new LinkedHashMap<>(entries) : copy;
                copy.put(entry.getKey(), String.valueOf(value));
            }
        }
        return copy == null ? entries : Collections.unmodifiableMap(copy);
    }

    private void warn(String cause) {
        if (!hasWarned) {
            hasWarned = true;
            statuses.addWarn("The text of an event was withheld, because " + cause);
        }
    }
}
