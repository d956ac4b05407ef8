package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.theme.Roles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The looks of a family of roles whose children are named by logged text, such as {@code value.<key>}. Immutable. */
final class NamedLooks {
    private static final int LONGEST_NAME = 256;

    private final FieldLook usual;
    private final Map<String, FieldLook> byName = new HashMap<>();

    NamedLooks(String family, @Nullable FormatInfo width, Place place) {
        usual = place.look(family, width);
        for (String role : place.theme().roles()) {
            if (role.startsWith(family + ".")) {
                byName.put(role.substring(family.length() + 1), place.look(role, width));
            }
        }
    }

    FieldLook of(String name) {
        return Objects.requireNonNullElse(ownOf(name), usual);
    }

    /** Returns null if the theme has no role for the name, nor for a parent of it. */
    @Nullable
    FieldLook ownOf(String name) {
        // Cutting first keeps a name of many dots linear.
        String role = byName.isEmpty() ? null : Roles.normal(name.substring(0, Math.min(name.length(), LONGEST_NAME)));
        while (role != null && !byName.containsKey(role)) {
            role = Roles.parentOf(role);
        }
        return role == null ? null : byName.get(role);
    }
}
