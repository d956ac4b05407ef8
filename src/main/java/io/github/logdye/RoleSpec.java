package io.github.logdye;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.RoleSuggestions;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a list in which style tokens and role names mix, such as {@code "number bold"}. */
final class RoleSpec {
    private RoleSpec() {}

    /**
     * Reads the definition of a role.
     *
     * @param defined the roles, beside the standard ones, that a word may name
     */
    static RoleEntry entry(String role, String spec, Set<String> defined) {
        List<String> aliases = new ArrayList<>();
        Style style = Style.NONE;
        for (String word : Words.split(spec)) {
            String name = Roles.normal(word);
            // In "gold = bold gold" the word can only be the colour.
            if (isRole(name, defined) && !(name.equals(role) && isToken(word))) {
                aliases.add(name);
            } else {
                style = layer(word, style, defined);
            }
        }
        return RoleEntry.of(Dye.of().with(style), aliases);
    }

    static boolean isRole(String name, Set<String> defined) {
        return Roles.nearest(name, defined) != null || Roles.nearest(name, Roles.STANDARD) != null;
    }

    /** Layers a token over a style; the message about a bad one also offers a role. */
    static Style layer(String token, Style below, Set<String> defined) {
        try {
            Style style = Style.of(token);
            return style.isReset() ? below.over(style) : style.over(below);
        } catch (IllegalArgumentException e) {
            List<String> roles = new ArrayList<>(defined);
            roles.addAll(Roles.STANDARD);
            String role = Spelling.likely(token, roles);
            role = role == null && token.length() > 2 ? RoleSuggestions.synonymOf(token) : role;
            throw role == null
                    ? e
                    : new IllegalArgumentException(e.getMessage() + " Or the role " + Spelling.quote(role) + "?", e);
        }
    }

    private static boolean isToken(String word) {
        try {
            return !Style.of(word).isNone();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
