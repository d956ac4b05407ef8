package io.github.logdye.internal.terminal;

import io.github.logdye.style.ColorDepth;
import org.jspecify.annotations.Nullable;

/**
 * How much colour to write, and why.
 *
 * @param depth {@link ColorDepth#NONE} if colour is off
 * @param reason the rule that decided, such as "NO_COLOR is set"
 * @param warning describes the invalid overrides of {@code color} and {@code screen} that were passed over
 */
public record Detection(
        ColorDepth depth, String reason, @Nullable String warning) {
    /** Words the depth for a message, such as "on (ansi 256)". */
    public String state() {
        return depth == ColorDepth.NONE
                ? "off"
                : "on (" + Choices.spelling(depth).replace('_', ' ') + ")";
    }
}
