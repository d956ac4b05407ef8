package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.mask.Mask;
import org.jspecify.annotations.Nullable;

/** A template and its arguments. */
@SuppressWarnings("ArrayRecordComponent") // Logback's own array, which is never compared or changed.
record Message(@Nullable String template, @Nullable Object @Nullable [] arguments) {
    static final Message WITHHELD = new Message(Mask.WITHHELD, null);
}
