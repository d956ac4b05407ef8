package io.github.logdye.internal.theme;

import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * Lets a layout reach a dye's parts, through {@link Decoration#of} and {@link ThemeRoles}, without making them API.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
public abstract class Decorated {
    final Style style;
    final Decoration decoration;
    final @Nullable String role;

    protected Decorated(Style style, Decoration decoration, @Nullable String role) {
        this.style = style;
        this.role = role;
        this.decoration = decoration;
    }

    /**
     * Returns this dye with other affixes and another format function.
     *
     * @hidden
     */
    protected abstract Decorated withDecoration(Decoration parts);
}
