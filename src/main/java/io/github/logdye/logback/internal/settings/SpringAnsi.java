package io.github.logdye.logback.internal.settings;

import ch.qos.logback.core.Context;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads Spring's colour switch from the Environment that Boot leaves in the context, with no Spring class linked. */
public final class SpringAnsi {
    private static final String ENVIRONMENT = "org.springframework.core.env.Environment";

    private SpringAnsi() {}

    public static @Nullable String setting(Context context) {
        Object environment = context.getObject(ENVIRONMENT);
        if (environment == null) {
            return null;
        }
        try {
            Object value = Class.forName(
                            ENVIRONMENT, false, environment.getClass().getClassLoader())
                    .getMethod("getProperty", String.class)
                    .invoke(environment, "spring.output.ansi.enabled");
            return Objects.toString(value, null);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError unreadable) {
            // Detection goes on to its other rules.
            return null;
        }
    }
}
