package io.github.logdye.internal.mask;

/** The place of a secret in a text, and what is to stand there. */
public record Secret(int start, int end, String replacement) {
    Secret(int start, int end) {
        this(start, end, Mask.HIDDEN);
    }
}
