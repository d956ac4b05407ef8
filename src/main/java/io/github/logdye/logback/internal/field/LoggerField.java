package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.FieldLook;

/** The logger's name, in another look if the logger is the application's own. */
public record LoggerField(Field name, FieldLook library, FieldLook app, Ownership ownership) implements Field {
    @Override
    public void write(ILoggingEvent event, EventText text) {
        String logger = event.getLoggerName();
        FieldLook look = logger != null && ownership.isApp(logger) ? app : library;
        int opened = look.open(text);
        name.write(event, text);
        look.close(opened, text);
    }

    @Override
    public Dependency dependency() {
        return library.runsUserCode() || app.runsUserCode() ? Dependency.EVENT : name.dependency();
    }
}
