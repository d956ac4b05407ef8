package io.github.logdye.logback.internal.compose;

import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.Theme;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * The look of roles at one place in a pattern.
 *
 * @param outer the style of the colour words around that place, unless a field further out applies it
 * @param overridden true within a colour word, which takes the place of the roles' styles but not of their affixes
 * @param keysShow whether the style that a theme gives one key's value shows even so
 */
public record RoleLooks(Theme theme, Symbols symbols, Style outer, boolean overridden, boolean keysShow) {
    /** Returns the looks outside any colour word. */
    public static RoleLooks of(Theme theme, Symbols symbols, boolean styled) {
        return new RoleLooks(theme, symbols, Style.NONE, !styled, false);
    }

    public RoleLooks within(Style word) {
        return new RoleLooks(theme, symbols, word.over(outer), true, false);
    }

    /** Returns the looks within {@code %dye(…){punctuation}}, which is how Spring Boot's correlation ids are quietened. */
    public RoleLooks withinPunctuation(Style word) {
        return new RoleLooks(theme, symbols, word.over(outer), true, !overridden);
    }

    /** Returns the looks for the content of a field that applies the outer style itself. */
    public RoleLooks inner() {
        return new RoleLooks(theme, symbols, Style.NONE, overridden, keysShow);
    }

    /** Returns a role's style, without the outer one. */
    public Style style(String role) {
        return overridden && !(keysShow && namesKey(role))
                ? Style.NONE
                : theme.dye(role).style();
    }

    /** Tells whether a role is {@code value.<key>}, and the theme has more to say of that key than of every value. */
    public boolean namesKey(String role) {
        return role.startsWith("value.")
                && !theme.dye(role).style().equals(theme.dye("value").style());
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
