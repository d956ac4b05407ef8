package io.github.logdye.logback.internal.direct;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.print.internal.bytes.Printed;

/** Fixed text, a thread or a logger, once the field has kept its print. */
final class KeptShortcut extends Shortcut {
    private final CachedField field;

    KeptShortcut(CachedField field) {
        this.field = field;
    }

    @Override
    boolean print(ILoggingEvent event, EventText text) {
        Printed kept = field.keptFor(event);
        if (kept != null) {
            text.printer().print(kept);
        }
        return kept != null;
    }
}
