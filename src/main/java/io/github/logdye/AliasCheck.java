package io.github.logdye;

import io.github.logdye.internal.theme.Roles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses aliases that loop or lead too far when a theme is made, so that looking a role up never fails. */
final class AliasCheck {
    private static final int LONGEST_CHAIN = 64;

    private final Map<String, RoleEntry> entries;
    private final List<String> chain = new ArrayList<>();
    private final Map<String, Integer> lengths = new HashMap<>();

    private AliasCheck(Map<String, RoleEntry> entries) {
        this.entries = entries;
    }

    /** Starts at the changed roles, so that a cycle is named from the role that closed it. */
    static void check(Map<String, RoleEntry> entries, Set<String> changedKeys) {
        AliasCheck check = new AliasCheck(entries);
        for (String key : changedKeys) {
            check.lengthFrom(Roles.withoutFormat(key));
        }
        for (Map.Entry<String, RoleEntry> entry : entries.entrySet()) {
            if (!entry.getValue().aliases().isEmpty()) {
                check.lengthFrom(entry.getKey());
            }
        }
    }

    private int lengthFrom(String role) {
        int first = chain.indexOf(role);
        chain.add(role);
        if (first >= 0) {
            throw new IllegalArgumentException("Alias loop " + String.join(" -> ", chain.subList(first, chain.size()))
                    + ": give one of these roles style tokens");
        }
        int length = lengths.getOrDefault(role, -1);
        if (chain.size() - 1 + Math.max(length, 0) > LONGEST_CHAIN) {
            throw new IllegalArgumentException("Role \"" + chain.get(0) + "\" leads through more than " + LONGEST_CHAIN
                    + " aliases and parents: shorten the chain");
        }
        if (length < 0) {
            length = 0;
            for (String next : RoleResolver.styleSources(entries, role)) {
                length = Math.max(length, 1 + lengthFrom(next));
            }
            lengths.put(role, length);
        }
        chain.remove(chain.size() - 1);
        return length;
    }
}
