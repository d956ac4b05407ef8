package io.github.logdye.internal.theme;

import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one role through aliases and parents to its dye. */
final class RoleResolver {
    /** The built-in themes style every child of these, so a style on the parent alone would never show. */
    private static final Set<String> LAID_OVER_CHILDREN = Set.of("level", "exception", "frame");

    private final Map<String, RoleEntry> entries;
    private final boolean parentsPrevail;
    private final Map<String, Style> styles = new HashMap<>();
    private final Set<String> visited = new HashSet<>();

    private RoleResolver(Map<String, RoleEntry> entries, boolean parentsPrevail) {
        this.entries = entries;
        this.parentsPrevail = parentsPrevail;
    }

    /** The entries must have passed {@link AliasCheck}. */
    static RoleEntry resolve(Map<String, RoleEntry> entries, String role) {
        RoleResolver resolver = new RoleResolver(entries, true);
        RoleEntry entry = entries.get(role);
        return RoleEntry.of(
                resolver.styleOf(role),
                resolver.decorationOf(role),
                entry == null ? ColorDepth.TRUE_COLOR : entry.depth());
    }

    private Style styleOf(String role) {
        Style style = styles.get(role);
        if (style != null) {
            return style;
        }
        RoleEntry entry = entries.get(role);
        style = Style.NONE;
        if (entry != null && entry.setsStyle()) {
            for (String alias : entry.aliases()) {
                style = styleOf(alias).over(style);
            }
            style = entry.style().over(style);
            style = parentsPrevail ? underLaterParent(role, entry, style) : style;
        } else {
            String parent = definedParent(entries, role);
            style = parent == null ? style : styleOf(parent);
        }
        styles.put(role, style);
        return style;
    }

    /** Works in a style that the role's parent got in a theme built on the one that styled the role. */
    private Style underLaterParent(String role, RoleEntry entry, Style own) {
        int dot = role.indexOf('.');
        String family = dot < 0 ? "" : role.substring(0, dot);
        RoleEntry parent = entries.get(family);
        boolean refines = entry.origin() == RoleEntry.StyleOrigin.REFINEMENT || entry.isPreset();
        if (parent == null
                || !parent.setsStyle()
                || (parent.layer() >= entry.layer() && !entry.isPreset())
                || !(refines || LAID_OVER_CHILDREN.contains(family))) {
            return own;
        }
        // A parent may be an alias of its own child, which would loop if parents prevailed there too.
        Style later = new RoleResolver(entries, false).styleOf(family);
        return refines ? later : later.over(own);
    }

    /** Returns the nearest ancestor that has an entry, or null. */
    static @Nullable String definedParent(Map<String, RoleEntry> entries, String role) {
        String parent = Roles.parentOf(role);
        while (parent != null && !entries.containsKey(parent)) {
            parent = Roles.parentOf(parent);
        }
        return parent;
    }

    // Unlike the style, affixes and the format function always fall back, so a mask on "value" covers every key.
    private Decoration decorationOf(String role) {
        if (!visited.add(role)) {
            return Decoration.NONE;
        }
        RoleEntry entry = entries.get(role);
        Decoration decoration = entry == null ? Decoration.NONE : entry.decoration();
        for (int i = entry == null ? 0 : entry.aliases().size(); entry != null && i > 0; i--) {
            decoration = decoration.over(decorationOf(entry.aliases().get(i - 1)));
        }
        for (RoleEntry old : entry == null ? List.<RoleEntry>of() : entry.replaced()) {
            Decoration former = old.decoration();
            for (int i = old.aliases().size(); i > 0; i--) {
                former = former.over(decorationOf(old.aliases().get(i - 1)));
            }
            decoration = decoration.over(new Decoration(null, null, former.format()));
        }
        String parent = definedParent(entries, role);
        return parent == null ? decoration : decoration.over(decorationOf(parent));
    }
}
