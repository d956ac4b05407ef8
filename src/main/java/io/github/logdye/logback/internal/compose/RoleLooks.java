package io.github.logdye.logback.internal.compose;

import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.Theme;
import io.github.logdye.internal.Decoration;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * The look of roles at one place in a pattern.
 *
 * @param outer the style of the colour words around that place, unless a field further out applies it
 * @param overridden true within a colour word, which takes the place of the roles' styles but not of their affixes
 */
public record RoleLooks(Theme theme, Symbols symbols, Style outer, boolean overridden) {
    public RoleLooks within(Style word) {
        return new RoleLooks(theme, symbols, word.over(outer), true);
    }

    /** Returns the looks for the content of a field that applies the outer style itself. */
    public RoleLooks inner() {
        return new RoleLooks(theme, symbols, Style.NONE, overridden);
    }

    /** Returns a role's style, without the outer one. */
    public Style style(String role) {
        return overridden ? Style.NONE : theme.dye(role).style();
    }

    public FieldLook of(String role, @Nullable FormatInfo width) {
        boolean holdsValue = role.equals("value") || role.startsWith("value.");
        return new FieldLook(role, outer, style(role), symbols.fit(Decoration.of(theme.dye(role))), width, holdsValue);
    }

    /** Returns the look of a word that has no role. */
    public FieldLook plain(@Nullable FormatInfo width) {
        return new FieldLook("", outer, Style.NONE, Decoration.NONE, width, false);
    }
}
