package io.github.logdye;

import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from roles, such as {@code level.error} or one of your own, to dyes.
 *
 * <pre>{@code
 * Theme theme = Theme.of("default")
 *         .with("success", Dye.of("bold green").prefix("✓ "))
 *         .with("value.bytes", Dye.of().format(String.class, count -> count + " B"))
 *         .with("duration", "number bold")  // an alias, and more
 *         .with("number@html", "#0550ae");  // in one output format only
 * log.info("{}", theme.dye("success").text("saved"));
 * }</pre>
 *
 * <p>Names ignore letter case. A dotted role falls back to its parent: {@code key.userId} to {@code key}. A role or
 * property whose name ends in {@code @format} applies only to that format: see {@link #in}.
 *
 * <p>A style on {@code level}, {@code exception} or {@code frame} is also laid over the children that come from a
 * theme underneath: one that was loaded by name, or that another was {@linkplain #with(Theme) laid over}. So {@code
 * Theme.of("default").with("level", "bold")} makes every level bold. A child that is styled beside its parent, before
 * or after it, has its own style alone. A style on {@code logger}, {@code message} or {@code status} replaces that of
 * their built-in children. The built-in {@code host}, {@code id} and {@code exception.root} are aliases of {@code ip},
 * {@code uuid} and {@code exception.type}.
 *
 * <p>{@code from.<logger>} lies over the level's role on a message, and {@code message.<MARKER>} over both. Each replaces
 * the affixes that it sets, and its format function gets the result of the one below. A marker's references count right
 * after it, and a marker that is named after a level has no role.
 */
public final class Theme {
    private static final Theme NONE = new Theme(Map.of(), Map.of());

    // Both go by keys, as Roles.keyOf makes them.
    private final Map<String, RoleEntry> entries;
    private final Map<String, Object> properties;
    private final Map<String, Dye> resolved = new ConcurrentHashMap<>();

    Theme(Map<String, RoleEntry> entries, Map<String, Object> properties) {
        this.entries = entries;
        this.properties = properties;
    }

    /** Returns the theme with no roles. */
    public static Theme none() {
        return NONE;
    }

    /**
     * Returns a theme by the name that the {@code theme} setting takes: a built-in one ({@code default}, {@code none},
     * {@code dark}, {@code light}, {@code mono}, {@code badges}, {@code icons}), a {@code .properties} file or
     * resource, or a class that implements {@code Supplier<Theme>}.
     *
     * @throws IllegalArgumentException at the first mistake, with its place and remedy
     */
    public static Theme of(String name) {
        return new ThemeLoader(null).load(name, null, "");
    }

    /**
     * Returns a theme by name, and reports mistakes instead of throwing: a bad line is skipped, and a theme that cannot
     * be found is the default one. If that is a class, which may have masked values, the role {@code value} withholds them.
     * Roles that look misspelt are reported too.
     */
    public static Theme of(String name, Consumer<String> warnings) {
        return new ThemeLoader(Objects.requireNonNull(warnings, "warnings")).load(name, null, "");
    }

    /**
     * Returns this theme with a role's dye replaced. The role keeps its format function, which may hide a secret, unless
     * the new dye has one.
     */
    public Theme with(String role, Dye dye) {
        return put(Roles.keyOf(role), Objects.requireNonNull(dye, "dye").asEntry());
    }

    /**
     * Returns this theme with a role's style replaced; its affixes and format function stay.
     *
     * @param tokensOrRoles style tokens, and standard or defined roles to alias
     * @throws IllegalArgumentException naming a bad word, or the cycle if aliases loop
     */
    public Theme with(String role, String tokensOrRoles) {
        String key = Roles.keyOf(role);
        return lay(Map.of(key, RoleSpec.entry(Roles.withoutFormat(key), tokensOrRoles, definedRoles())));
    }

    /** Returns this theme with another's roles and properties laid over it. */
    public Theme with(Theme overlay) {
        return lowered(overlay.layers(), 0).merged(overlay, "");
    }

    /** Returns this theme with another's roles and properties laid over it in one format only. */
    public Theme withVariant(String format, Theme overlay) {
        String name = Roles.keyOf(format);
        // The variant becomes part of this theme's top layer.
        return lowered(overlay.layers(), 1).merged(overlay.in(name), "@" + name);
    }

    /**
     * Returns this theme with a role that follows another, which may be defined later. The role keeps its format
     * function, unless the other has one.
     *
     * @throws IllegalArgumentException naming the cycle, if aliases loop
     */
    public Theme withAlias(String role, String target) {
        return put(Roles.keyOf(role), RoleEntry.of(Dye.of(), List.of(Roles.keyOf(target))));
    }

    /** Returns this theme with a role's prefix replaced, and the rest of its dye as it was. */
    public Theme withPrefix(String role, String prefix) {
        return lay(Map.of(Roles.keyOf(role), RoleEntry.affixes(Dye.of().prefix(prefix))));
    }

    /** Returns this theme with a role's suffix replaced, and the rest of its dye as it was. */
    public Theme withSuffix(String role, String suffix) {
        return lay(Map.of(Roles.keyOf(role), RoleEntry.affixes(Dye.of().suffix(suffix))));
    }

    /** Returns this theme with a free property, for your own code to read. The value should be immutable. */
    public Theme withProperty(String name, Object value) {
        return merged(new Theme(Map.of(), Map.of(Roles.keyOf(name), Objects.requireNonNull(value, "value"))), "");
    }

    /** Returns the theme as one output format sees it, such as {@code ansi}, {@code html} or {@code text}. */
    public Theme in(String format) {
        String suffix = "@" + Roles.normal(format);
        Theme variant = new Theme(endingIn(suffix, entries), endingIn(suffix, properties));
        return new Theme(endingIn("", entries), endingIn("", properties)).under(variant, "");
    }

    /** Returns a role's dye; if neither the role nor a parent is defined, one that changes nothing. */
    public Dye dye(String role) {
        String name = Roles.nearest(Roles.normal(role), entries.keySet());
        if (name == null) {
            return Dye.of();
        }
        Dye dye = resolved.get(name);
        if (dye == null) {
            dye = RoleResolver.resolve(entries, name);
            resolved.put(name, dye);
        }
        return dye;
    }

    /**
     * Returns the dye for a mix of roles and style tokens, each layered over those before it.
     *
     * @throws IllegalArgumentException naming a word that is neither, and what was probably meant
     */
    public Dye resolve(String... tokensOrRoles) {
        Dye dye = Dye.of();
        for (String word : Words.split(String.join(",", tokensOrRoles))) {
            Decoration parts = Decoration.of(dye);
            if (RoleSpec.isRole(Roles.normal(word), entries.keySet())) {
                Dye role = dye(word);
                dye = dye.copy(
                        role.style().over(dye.style()), Decoration.of(role).over(parts));
            } else {
                dye = dye.copy(RoleSpec.layer(word, dye.style(), entries.keySet()), parts);
            }
        }
        return dye;
    }

    /** Returns the names of the roles defined here, in order, each with its {@code @format} if it has one. */
    public Set<String> roles() {
        return Collections.unmodifiableSet(new TreeSet<>(entries.keySet()));
    }

    /** Returns a free property, or null. Those from a theme file are strings. */
    public @Nullable Object property(String name) {
        return properties.get(Roles.normal(name));
    }

    @Override
    public String toString() {
        return "Theme" + roles();
    }

    /** Returns the roles that have an entry in any format. */
    Set<String> definedRoles() {
        return Roles.withoutFormats(entries.keySet());
    }

    /** Returns this theme with each entry laid {@link RoleEntry#over} the one that was there. */
    Theme lay(Map<String, RoleEntry> added) {
        return merged(new Theme(added, Map.of()), "");
    }

    /** Returns this theme with its entries from some layer on moved down, so that a style set from now on is a later one. */
    Theme lowered(int layers, int firstLayer) {
        Map<String, RoleEntry> roles = new HashMap<>();
        for (Map.Entry<String, RoleEntry> keyed : entries.entrySet()) {
            RoleEntry entry = keyed.getValue();
            roles.put(keyed.getKey(), entry.layer() < firstLayer ? entry : entry.lowered(layers));
        }
        return new Theme(roles, properties);
    }

    private int layers() {
        int lowest = 0;
        for (RoleEntry entry : entries.values()) {
            lowest = Math.max(lowest, entry.layer());
        }
        return lowest + 1;
    }

    private Theme put(String key, RoleEntry entry) {
        Map<String, RoleEntry> changed = new HashMap<>(entries);
        RoleEntry old = entries.get(key);
        changed.put(key, old == null ? entry : entry.replacing(old));
        return new Theme(changed, properties).checked(Map.of(key, entry));
    }

    private Theme merged(Theme top, String format) {
        return under(top, format).checked(top.entries);
    }

    /** Lays all of a theme over this one, with an {@code @format} or "" after each of its keys. */
    private Theme under(Theme top, String format) {
        Map<String, RoleEntry> roles = new HashMap<>(entries);
        for (Map.Entry<String, RoleEntry> keyed : top.entries.entrySet()) {
            String key = keyed.getKey() + format;
            RoleEntry base = roles.get(key);
            roles.put(key, base == null ? keyed.getValue() : keyed.getValue().over(base));
        }
        Map<String, Object> values = new HashMap<>(properties);
        for (Map.Entry<String, Object> property : top.properties.entrySet()) {
            values.put(property.getKey() + format, property.getValue());
        }
        return new Theme(roles, values);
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

    /** Refuses aliases that loop. A loop may show in one format only. */
    private Theme checked(Map<String, RoleEntry> changed) {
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
