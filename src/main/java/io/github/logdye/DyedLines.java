package io.github.logdye;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where an {@link AttachedDye} writes. */
interface DyedLines {
    void print(@Nullable Object[] values);

    void log(Supplier<Object> message, @Nullable Throwable throwable);

    /** Stands for a line whose dye threw. The values stay out, since a format function may be there to hide them. */
    static String failureMarker(Throwable failure) {
        return "[dye failed: " + failure.getClass().getName() + "]";
    }
}
