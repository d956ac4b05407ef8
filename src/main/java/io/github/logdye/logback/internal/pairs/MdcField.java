package io.github.logdye.logback.internal.pairs;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.logback.internal.field.Field;
import java.util.Map;

/** {@code %mdc} with no key. */
public final class MdcField implements Field {
    private final PairWriter pairs;

    public MdcField(RoleLooks roles) {
        pairs = new PairWriter("", ", ", "", roles);
    }

    public PairWriter writer() {
        return pairs;
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        Map<String, String> mdc = event.getMDCPropertyMap();
        if (mdc == null || mdc.isEmpty()) {
            return;
        }
        boolean first = true;
        for (Map.Entry<String, String> entry : mdc.entrySet()) {
            pairs.pair(first, entry.getKey(), entry.getValue(), text);
            first = false;
        }
    }
}
