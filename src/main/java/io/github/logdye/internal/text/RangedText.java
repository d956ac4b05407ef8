package io.github.logdye.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * What a canvas needs of the public styled text, which is built on this package: its ranges, and its plain text from
 * {@code toString()}.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
public abstract class RangedText {
    final @Nullable RoleRanges roles;

    protected RangedText(@Nullable RoleRanges roles) {
        this.roles = roles;
    }

    /**
     * Returns the same text under ranges that stand for roles.
     *
     * @hidden
     */
    protected abstract RangedText withRoles(RoleRanges other);

    /**
     * Returns a text of this type that has the text and the styles of a canvas.
     *
     * @hidden
     */
    protected abstract RangedText withContentOf(Canvas canvas);

    /**
     * Adds this text's ranges to a list, moved along by an offset.
     *
     * @hidden
     */
    protected abstract void addRangesTo(RangeList list, int offset);
}
