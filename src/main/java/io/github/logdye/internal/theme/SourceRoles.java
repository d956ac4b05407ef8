package io.github.logdye.internal.theme;

import io.github.logdye.internal.BoundedCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the role {@code from.<logger>} of a logger: its own or its nearest ancestor's. Thread-safe. */
public final class SourceRoles {
    private static final String FAMILY = "from.";
    private static final String ROOT = "from.root";
    private static final int LONGEST_REMEMBERED = 256;

    private final List<String> roles = new ArrayList<>();
    /** Holds "" for a logger that has no role. */
    private final BoundedCache<String, String> byLogger = new BoundedCache<>(512);

    /** Takes the names of a theme's roles, as one output format sees them. */
    public SourceRoles(Set<String> defined) {
        for (String role : defined) {
            if (role.startsWith(FAMILY)) {
                roles.add(role);
            }
        }
    }

    public boolean isEmpty() {
        return roles.isEmpty();
    }

    /** Returns a logger's role, or null. */
    public @Nullable String roleOf(@Nullable String logger) {
        if (roles.isEmpty() || logger == null) {
            return null;
        }
        String role = byLogger.get(logger);
        if (role == null) {
            role = longestCovering(partsOf(FAMILY + Roles.normal(logger)));
            if (logger.length() <= LONGEST_REMEMBERED) {
                byLogger.put(logger, role);
            }
        }
        return role.isEmpty() ? null : role;
    }

    private String longestCovering(String[] logger) {
        String longest = roles.contains(ROOT) ? ROOT : "";
        int mostParts = 0;
        for (String role : roles) {
            String[] parts = partsOf(role);
            if (parts.length > mostParts && covers(parts, logger)) {
                longest = role;
                mostParts = parts.length;
            }
        }
        return longest;
    }

    private static boolean covers(String[] role, String[] logger) {
        boolean covers = role.length <= logger.length;
        for (int i = 0; covers && i < role.length; i++) {
            // A finished log may have its packages cut to their initials, as in o.h.SQL.
            boolean isInitial = logger[i].length() == 1 && i < logger.length - 1;
            covers = isInitial ? role[i].startsWith(logger[i]) : role[i].equals(logger[i]);
        }
        return covers;
    }

    // As in Logback, a nested class's logger lies below that of its class.
    private static String[] partsOf(String name) {
        return name.replace('$', '.').split("\\.", -1);
    }
}
