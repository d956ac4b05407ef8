package io.github.logdye.logback.internal.pattern;

/** Tells a mask that a word within it gave no text, without which it may miss its secret. The cause has been reported. */
final class MissingText extends RuntimeException {
    private static final long serialVersionUID = 1;

    MissingText() {
        super(null, null, false, false);
    }
}
