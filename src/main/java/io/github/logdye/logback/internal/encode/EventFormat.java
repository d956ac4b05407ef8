package io.github.logdye.logback.internal.encode;

import ch.qos.logback.classic.Level;
import io.github.logdye.logback.internal.field.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an event is made of: a pattern, or a user's layout. */
public interface EventFormat {
    /** Returns the fields for the events of one level. */
    List<Field> fields(Styling styling, @Nullable Level level);
}
