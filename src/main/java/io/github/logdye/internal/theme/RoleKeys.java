package io.github.logdye.internal.theme;

import java.util.Set;

/** Goes once its last caller uses {@link Roles}. */
public final class RoleKeys {
    private RoleKeys() {}

    public static Set<String> formatsIn(Set<String> keys) {
        return Roles.formatsIn(keys);
    }
}
