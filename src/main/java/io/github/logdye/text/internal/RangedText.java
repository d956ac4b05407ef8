package io.github.logdye.text.internal;

/**
 * What a canvas needs of the public styled text, which is built on this package: its ranges, and its plain text from
 * {@code toString()}.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
public abstract class RangedText {
    protected RangedText() {}

    /**
     * Adds this text's ranges to a list, moved along by an offset.
     *
     * @hidden
     */
    protected abstract void addRangesTo(RangeList list, int offset);
}
