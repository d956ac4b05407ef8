package io.github.logdye.internal.theme;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The contents of a theme: its entries and its free properties, each under a {@link RoleKeys key}. Immutable. */
public final class RoleTable {
    public static final RoleTable EMPTY = of(Map.of());

    private final Map<String, RoleEntry> entries;
    private final Map<String, Object> properties;

    private RoleTable(Map<String, RoleEntry> entries, Map<String, Object> properties) {
        this.entries = entries;
        this.properties = properties;
    }

    /** Takes the map over, without checking its aliases. */
    public static RoleTable of(Map<String, RoleEntry> entries) {
        return new RoleTable(entries, Map.of());
    }

    public static RoleTable of(RoleHolder theme) {
        return theme.contents;
    }

    /** Tells whether a role has an entry, of its own or a parent's, that is more than a built-in theme's preset. */
    public boolean definesBeyondPreset(String role) {
        for (String name = role; name != null; name = Roles.parentOf(name)) {
            RoleEntry entry = entries.get(name);
            if (entry != null && !entry.isPreset()) {
                return true;
            }
        }
        return false;
    }

    public boolean isEmpty() {
        return entries.isEmpty() && properties.isEmpty();
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** Returns the roles that have an entry in any format. */
    public Set<String> definedRoles() {
        Set<String> roles = new HashSet<>();
        for (String key : entries.keySet()) {
            roles.add(RoleKeys.withoutFormat(key));
        }
        return roles;
    }

    /** Returns the role itself or its nearest ancestor, whichever has an entry; null if none has. */
    public @Nullable String nearestDefined(String role) {
        return entries.containsKey(role) ? role : RoleResolver.definedParent(entries, role);
    }

    /** Returns a role's entry with its aliases and parents worked in. */
    public RoleEntry resolve(String role) {
        return RoleResolver.resolve(entries, role);
    }

    public @Nullable Object property(String key) {
        return properties.get(key);
    }

    public RoleTable withProperty(String key, Object value) {
        Map<String, Object> changed = new HashMap<>(properties);
        changed.put(key, value);
        return new RoleTable(entries, changed);
    }

    /** Returns this table with an entry in place of the one that was there. */
    public RoleTable put(String key, RoleEntry entry) {
        Map<String, RoleEntry> changed = new HashMap<>(entries);
        RoleEntry old = entries.get(key);
        changed.put(key, old == null ? entry : entry.replacing(old));
        dropPresetAffixes(changed, key, entry);
        RoleTable table = new RoleTable(changed, properties);
        return entry.aliases().isEmpty() ? table : table.checked(Set.of(key));
    }

    /** Returns this table with an entry laid {@link RoleEntry#over} the one that was there. */
    public RoleTable lay(String key, RoleEntry entry) {
        return layAll(Map.of(key, entry));
    }

    /** Returns this table as the base of another, so that a style set from now on is a later layer. */
    public RoleTable asBase() {
        return lowered(1, 0);
    }

    /** Returns this table with all of another laid over it, as later layers. */
    public RoleTable overlaid(RoleTable overlay) {
        return lowered(overlay.layers(), 0).merged(overlay, "");
    }

    /** Returns this table with another laid over it in one format. The variant is part of this table's top layer. */
    public RoleTable withVariant(String format, RoleTable variant) {
        // The variant's own entries for that format count, and those for others do not.
        return lowered(variant.layers(), 1).merged(variant.in(format), "@" + format);
    }

    /** Does {@link #lay} for many entries, and checks the aliases only once all are in. */
    public RoleTable layAll(Map<String, RoleEntry> added) {
        return merged(of(added), "");
    }

    private RoleTable merged(RoleTable added, String suffix) {
        Map<String, RoleEntry> roles = new HashMap<>(entries);
        Map<String, Object> values = new HashMap<>(properties);
        added.entries.forEach((key, entry) -> roles.merge(key + suffix, entry, (base, top) -> top.over(base)));
        added.entries.forEach((key, entry) -> dropPresetAffixes(roles, key, entry));
        added.properties.forEach((key, value) -> values.put(key + suffix, value));
        return new RoleTable(roles, values).checked(added.entries.keySet());
    }

    /** A user's {@code success@html} or {@code success.big} makes the name theirs, so it gains no text from us. */
    private static void dropPresetAffixes(Map<String, RoleEntry> roles, String addedKey, RoleEntry added) {
        String family = Roles.familyOf(RoleKeys.withoutFormat(addedKey));
        RoleEntry entry = roles.get(family);
        if (entry != null && entry.isPreset() && !added.isPreset()) {
            roles.put(family, entry.withoutDecoration());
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

    /** Returns the table as one output format sees it, with no format in any key. */
    public RoleTable in(String format) {
        String suffix = "@" + Roles.normal(format);
        Map<String, RoleEntry> roles = new HashMap<>();
        Map<String, Object> values = new HashMap<>();
        for (Map.Entry<String, RoleEntry> entry : entries.entrySet()) {
            String key = entry.getKey();
            String role = RoleKeys.withoutFormat(key);
            if (key.endsWith(suffix)) {
                RoleEntry general = entries.get(role);
                roles.put(
                        role,
                        general == null ? entry.getValue() : entry.getValue().over(general));
            } else if (key.indexOf('@') < 0) {
                roles.putIfAbsent(key, entry.getValue());
            }
        }
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            if (property.getKey().endsWith(suffix)) {
                values.put(RoleKeys.withoutFormat(property.getKey()), property.getValue());
            } else if (property.getKey().indexOf('@') < 0) {
                values.putIfAbsent(property.getKey(), property.getValue());
            }
        }
        return new RoleTable(roles, values);
    }

    /** Refuses aliases that loop. A loop may show in one format only. */
    private RoleTable checked(Set<String> changedKeys) {
        for (String format : RoleKeys.formatsIn(entries.keySet())) {
            AliasCheck.check(format.isEmpty() ? entries : in(format).entries, changedKeys);
        }
        return this;
    }
}
