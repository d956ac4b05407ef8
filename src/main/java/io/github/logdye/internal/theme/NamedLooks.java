package io.github.logdye.internal.theme;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The looks of a family of roles whose children are named by logged text, such as {@code value.<key>}. Immutable. */
public final class NamedLooks<L> {
    private final L usual;
    private final Map<String, L> byName = new HashMap<>();

    public NamedLooks(String family, Set<String> roles, Function<String, L> looks) {
        usual = looks.apply(family);
        for (String role : roles) {
            if (role.startsWith(family + ".")) {
                byName.put(role.substring(family.length() + 1), looks.apply(role));
            }
        }
    }

    public L of(String name) {
        return Objects.requireNonNullElse(ownOf(name), usual);
    }

    /** Returns null if the theme has no role for the name, nor for a parent of it. */
    public @Nullable L ownOf(String name) {
        return byName.isEmpty() ? null : byName.get(Roles.nearestToLogged(name, byName.keySet()));
    }
}
