package io.github.logdye.internal.theme;

import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * A value that has styles without being a {@link StyledText}: a pen, which the packages below its own cannot name.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
public abstract class StyledSource {
    protected StyledSource() {}

    /** Returns the styled text that a value is or stands for, or null if it is any other value. */
    public static @Nullable StyledText textOf(@Nullable Object value) {
        if (value instanceof StyledSource source) {
            return source.styledText();
        }
        return value instanceof StyledText text ? text : null;
    }

    /**
     * Returns the text of {@code toString()} in its styles, and passes over the same mistakes.
     *
     * @hidden
     */
    protected abstract StyledText styledText();
}
