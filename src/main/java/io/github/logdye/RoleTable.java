package io.github.logdye;

import io.github.logdye.internal.theme.Roles;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The contents of a theme: its entries and its free properties, each under a {@linkplain Roles#keyOf key}. Immutable. */
record RoleTable(Map<String, RoleEntry> entries, Map<String, Object> properties) {
    static final RoleTable EMPTY = new RoleTable(Map.of(), Map.of());

    /** Returns the roles that have an entry in any format. */
    Set<String> roles() {
        return Roles.withoutFormats(entries.keySet());
    }

    RoleTable withProperty(String key, Object value) {
        return merged(new RoleTable(Map.of(), Map.of(key, value)), "");
    }

    /** Returns this table with an entry {@link RoleEntry#replacing} the one that was there. */
    RoleTable put(String key, RoleEntry entry) {
        Map<String, RoleEntry> changed = new HashMap<>(entries);
        RoleEntry old = entries.get(key);
        changed.put(key, old == null ? entry : entry.replacing(old));
        return new RoleTable(changed, properties).checked(Map.of(key, entry));
    }

    /** Returns this table with each entry laid {@link RoleEntry#over} the one that was there. */
    RoleTable lay(Map<String, RoleEntry> added) {
        return merged(new RoleTable(added, Map.of()), "");
    }

    /** Returns this table as the base of another, so that a style set from now on is a later layer. */
    RoleTable asBase() {
        return lowered(1, 0);
    }

    /** Returns this table with all of another laid over it, as later layers. */
    RoleTable overlaid(RoleTable overlay) {
        return lowered(overlay.layers(), 0).merged(overlay, "");
    }

    /** Returns this table with another laid over it in one format. The variant is part of this table's top layer. */
    RoleTable withVariant(String format, RoleTable variant) {
        return lowered(variant.layers(), 1).merged(variant.in(format), "@" + format);
    }

    /** Returns the table as one output format sees it, with no format in any key. */
    RoleTable in(String format) {
        Map<String, RoleEntry> roles = endingIn("", entries);
        layAll(endingIn("@" + format, entries), "", roles);
        Map<String, Object> values = endingIn("", properties);
        values.putAll(endingIn("@" + format, properties));
        return new RoleTable(roles, values);
    }

    /** Returns the values for one {@code @format}, or for all if that is "", by their bare names. */
    private static <V> Map<String, V> endingIn(String format, Map<String, V> values) {
        Map<String, V> chosen = new HashMap<>();
        for (Map.Entry<String, V> value : values.entrySet()) {
            if (Roles.formatOf(value.getKey()).equals(format)) {
                chosen.put(Roles.withoutFormat(value.getKey()), value.getValue());
            }
        }
        return chosen;
    }

    private RoleTable merged(RoleTable added, String format) {
        Map<String, RoleEntry> roles = new HashMap<>(entries);
        layAll(added.entries, format, roles);
        Map<String, Object> values = new HashMap<>(properties);
        for (Map.Entry<String, Object> property : added.properties.entrySet()) {
            values.put(property.getKey() + format, property.getValue());
        }
        return new RoleTable(roles, values).checked(added.entries);
    }

    private static void layAll(Map<String, RoleEntry> added, String format, Map<String, RoleEntry> roles) {
        for (Map.Entry<String, RoleEntry> top : added.entrySet()) {
            RoleEntry base = roles.get(top.getKey() + format);
            roles.put(
                    top.getKey() + format,
                    base == null ? top.getValue() : top.getValue().over(base));
        }
    }

    private int layers() {
        int lowest = 0;
        for (RoleEntry entry : entries.values()) {
            lowest = Math.max(lowest, entry.layer());
        }
        return lowest + 1;
    }

    private RoleTable lowered(int layers, int firstLayer) {
        Map<String, RoleEntry> roles = new HashMap<>();
        for (Map.Entry<String, RoleEntry> keyed : entries.entrySet()) {
            RoleEntry entry = keyed.getValue();
            roles.put(keyed.getKey(), entry.layer() < firstLayer ? entry : entry.lowered(layers));
        }
        return new RoleTable(roles, properties);
    }

    /** Refuses aliases that loop. A loop may show in one format only. */
    private RoleTable checked(Map<String, RoleEntry> changed) {
        // A new style ends a chain of aliases, and so closes no loop.
        boolean mayLoop = false;
        for (RoleEntry entry : changed.values()) {
            mayLoop |= !entry.aliases().isEmpty();
        }
        for (String format : mayLoop ? Roles.formatsIn(entries.keySet()) : Set.<String>of()) {
            AliasCheck.check(in(format).entries, changed.keySet());
        }
        return this;
    }
}
