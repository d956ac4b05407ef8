package io.github.logdye.logback.internal.compose;

import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.theme.Roles;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The looks of a family of roles whose children are named by logged text, such as {@code value.<key>}. Immutable. */
public final class NamedLooks {
    private static final int LONGEST_NAME = 256;

    private final FieldLook usual;
    private final Map<String, FieldLook> byName = new HashMap<>();

    public NamedLooks(String family, @Nullable FormatInfo width, RoleLooks roles) {
        usual = roles.of(family, width);
        for (String role : roles.theme().roles()) {
            if (role.startsWith(family + ".")) {
                byName.put(role.substring(family.length() + 1), roles.of(role, width));
            }
        }
    }

    public FieldLook usual() {
        return usual;
    }

    public FieldLook of(String name) {
        if (byName.isEmpty()) {
            return usual;
        }
        String role = Roles.normal(name);
        // Cutting first keeps a name of many dots linear.
        for (role = role.substring(0, Math.min(role.length(), LONGEST_NAME));
                role != null;
                role = Roles.parentOf(role)) {
            FieldLook look = byName.get(role);
            if (look != null) {
                return look;
            }
        }
        return usual;
    }
}
