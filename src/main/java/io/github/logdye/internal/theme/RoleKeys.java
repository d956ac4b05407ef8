package io.github.logdye.internal.theme;

import io.github.logdye.internal.Spelling;
import java.util.HashSet;
import java.util.Set;

/** A key is a role's or property's name in lower case, with {@code @format} after it if it is for one format only. */
public final class RoleKeys {
    private RoleKeys() {}

    public static String withoutFormat(String key) {
        int at = key.indexOf('@');
        return at < 0 ? key : key.substring(0, at);
    }

    /** Returns the output formats that some keys name, and "" for all the others. */
    public static Set<String> formatsIn(Set<String> keys) {
        Set<String> formats = new HashSet<>(Set.of(""));
        for (String key : keys) {
            int at = key.indexOf('@');
            formats.add(at < 0 ? "" : key.substring(at + 1));
        }
        return formats;
    }

    /** Returns the key for a name as a user wrote it, or throws IllegalArgumentException. */
    public static String of(String name) {
        String key = Roles.normal(name);
        if (key.isEmpty() || key.startsWith("@") || key.endsWith("@") || hasControl(key)) {
            throw new IllegalArgumentException(
                    Spelling.quote(name) + " is not a name: write one such as \"level.error\" or \"number@html\"");
        }
        return key;
    }

    // Messages show role names as they are.
    private static boolean hasControl(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
