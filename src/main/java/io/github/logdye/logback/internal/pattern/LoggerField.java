package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** The logger's name, in another look if it is the application's own, and under the style of its {@code from} role. */
final class LoggerField implements Field {
    private final Field name;
    private final Place place;
    private final EventDyes dyes;
    private final FieldLook library;
    private final @Nullable FieldLook app;

    LoggerField(Field name, @Nullable FormatInfo width, Place place, EventDyes dyes) {
        this.name = name;
        this.place = place;
        this.dyes = dyes;
        library = place.look("logger", width);
        FieldLook own = place.look("logger.app", width);
        // Finding out whose logger it is takes time, which plain output need not spend.
        boolean isAlike = own.role().style().equals(library.role().style())
                && own.role().decoration().isNone()
                && library.role().decoration().isNone();
        app = isAlike ? null : own;
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        String logger = event.getLoggerName();
        FieldLook look =
                app != null && logger != null && place.styling().ownership().isApp(logger) ? app : library;
        return look.under(dyes.loggerStyle(logger)).around(name.of(event));
    }
}
