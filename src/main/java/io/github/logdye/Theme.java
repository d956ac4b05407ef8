package io.github.logdye;

import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import java.util.Collections;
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
    private static final Theme NONE = new Theme(RoleTable.EMPTY);

    private final RoleTable table;
    private final Map<String, Dye> resolved = new ConcurrentHashMap<>();

    private Theme(RoleTable table) {
        this.table = table;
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
        return new Theme(new ThemeLoader(null).load(name));
    }

    /**
     * Returns a theme by name, and reports mistakes instead of throwing: a bad line is skipped, and a theme that cannot
     * be found is the default one. If that is a class, which may have masked values, the role {@code value} withholds them.
     * Roles that look misspelt are reported too.
     */
    public static Theme of(String name, Consumer<String> warnings) {
        return new Theme(new ThemeLoader(Objects.requireNonNull(warnings, "warnings")).load(name));
    }

    /**
     * Returns this theme with a role's dye replaced. The role keeps its format function, which may hide a secret, unless
     * the new dye has one.
     */
    public Theme with(String role, Dye dye) {
        return new Theme(
                table.put(Roles.keyOf(role), Objects.requireNonNull(dye, "dye").asEntry()));
    }

    /**
     * Returns this theme with a role's style replaced; its affixes and format function stay.
     *
     * @param tokensOrRoles style tokens, and standard or defined roles to alias
     * @throws IllegalArgumentException naming a bad word, or the cycle if aliases loop
     */
    public Theme with(String role, String tokensOrRoles) {
        String key = Roles.keyOf(role);
        return new Theme(
                table.lay(Map.of(key, RoleSpec.entry(Roles.withoutFormat(key), tokensOrRoles, table.roles()))));
    }

    /** Returns this theme with another's roles and properties laid over it. */
    public Theme with(Theme overlay) {
        return new Theme(table.overlaid(overlay.table));
    }

    /** Returns this theme with another's roles and properties laid over it in one format only. */
    public Theme withVariant(String format, Theme overlay) {
        return new Theme(table.withVariant(Roles.keyOf(format), overlay.table));
    }

    /**
     * Returns this theme with a role that follows another, which may be defined later. The role keeps its format
     * function, unless the other has one.
     *
     * @throws IllegalArgumentException naming the cycle, if aliases loop
     */
    public Theme withAlias(String role, String target) {
        return new Theme(table.put(Roles.keyOf(role), RoleEntry.of(Dye.of(), List.of(Roles.keyOf(target)))));
    }

    /** Returns this theme with a role's prefix replaced, and the rest of its dye as it was. */
    public Theme withPrefix(String role, String prefix) {
        return new Theme(table.lay(Map.of(Roles.keyOf(role), RoleEntry.affixes(Decoration.ofPrefix(prefix)))));
    }

    /** Returns this theme with a role's suffix replaced, and the rest of its dye as it was. */
    public Theme withSuffix(String role, String suffix) {
        return new Theme(table.lay(Map.of(Roles.keyOf(role), RoleEntry.affixes(Decoration.ofSuffix(suffix)))));
    }

    /** Returns this theme with a free property, for your own code to read. The value should be immutable. */
    public Theme withProperty(String name, Object value) {
        return new Theme(table.withProperty(Roles.keyOf(name), Objects.requireNonNull(value, "value")));
    }

    /** Returns the theme as one output format sees it, such as {@code ansi}, {@code html} or {@code text}. */
    public Theme in(String format) {
        return new Theme(table.in(Roles.normal(format)));
    }

    /** Returns a role's dye; if neither the role nor a parent is defined, one that changes nothing. */
    public Dye dye(String role) {
        String name = Roles.nearest(Roles.normal(role), table.entries().keySet());
        if (name == null) {
            return Dye.of();
        }
        Dye dye = resolved.get(name);
        if (dye == null) {
            dye = RoleResolver.resolve(table.entries(), name);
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
            if (RoleSpec.isRole(Roles.normal(word), table.entries().keySet())) {
                Dye role = dye(word);
                dye = dye.copy(
                        role.style().over(dye.style()), Decoration.of(role).over(Decoration.of(dye)));
            } else {
                dye = dye.copy(RoleSpec.layer(word, dye.style(), table.entries().keySet()), Decoration.of(dye));
            }
        }
        return dye;
    }

    /** Returns the names of the roles defined here, in order, each with its {@code @format} if it has one. */
    public Set<String> roles() {
        return Collections.unmodifiableSet(new TreeSet<>(table.entries().keySet()));
    }

    /** Returns a free property, or null. Those from a theme file are strings. */
    public @Nullable Object property(String name) {
        return table.properties().get(Roles.normal(name));
    }

    @Override
    public String toString() {
        return "Theme" + roles();
    }

    RoleTable table() {
        return table;
    }
}
