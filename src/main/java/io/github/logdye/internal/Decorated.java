package io.github.logdye.internal;

/**
 * Lets a layout reach a dye's parts, through {@link Decoration#of}, without making them API.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
public abstract class Decorated {
    final Decoration decoration;

    protected Decorated(Decoration decoration) {
        this.decoration = decoration;
    }
}
