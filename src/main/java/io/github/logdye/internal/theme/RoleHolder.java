package io.github.logdye.internal.theme;

/**
 * Lets other packages reach a theme's entries, through {@link RoleTable#of(RoleHolder)}, without making them API.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
public abstract class RoleHolder {
    final RoleTable contents;

    protected RoleHolder(RoleTable contents) {
        this.contents = contents;
    }
}
