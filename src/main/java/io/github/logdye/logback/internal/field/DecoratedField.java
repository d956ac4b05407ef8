package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.FieldLook;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A field within its look. */
public record DecoratedField(FieldLook look, Field content) implements Field {
    public static Field of(FieldLook look, Field content) {
        return look.changesNothing() ? content : new DecoratedField(look, content);
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        int opened = look.open(text);
        content.write(event, text);
        look.close(opened, text);
    }

    @Override
    public Dependency dependency() {
        return look.runsUserCode()
                ? Dependency.EVENT
                : look.dependsOnText() ? content.dependency().derived() : content.dependency();
    }

    @Override
    public @Nullable ZoneId zone() {
        return content.zone();
    }
}
