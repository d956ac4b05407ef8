package io.github.logdye.logback.internal.compose;

/** Work on a field's text that has to wait until no mask can change that text any more. */
public interface Finishing {
    /**
     * Does the work.
     *
     * @param range covers the field's text
     * @param firstMovable the first range that must move along if text is inserted
     */
    void finish(int range, int firstMovable, EventText text);
}
