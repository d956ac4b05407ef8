package io.github.logdye;

import io.github.logdye.RoleEntry.StyleOrigin;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.style.Style;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows one role through aliases and parents to its dye. The entries must have passed {@link AliasCheck}. */
final class RoleResolver {
    private final Map<String, RoleEntry> entries;
    private final Map<String, Style> styles = new HashMap<>();
    private final boolean parentsPrevail;

    private RoleResolver(Map<String, RoleEntry> entries, boolean parentsPrevail) {
        this.entries = entries;
        this.parentsPrevail = parentsPrevail;
    }

    static Dye resolve(Map<String, RoleEntry> entries, String role) {
        RoleResolver resolver = new RoleResolver(entries, true);
        Decoration current = resolver.decorationOf(role, false, new HashSet<>());
        Decoration ever = resolver.decorationOf(role, true, new HashSet<>());
        RoleEntry entry = entries.get(role);
        return (entry == null ? Dye.of() : entry.dye())
                .copy(resolver.styleOf(role), new Decoration(current.prefix(), current.suffix(), ever.format()));
    }

    /** Returns the roles that lie under a role's own style: its aliases, or its parent if it has no style. */
    static List<String> styleSources(Map<String, RoleEntry> entries, String role) {
        RoleEntry entry = entries.get(role);
        if (entry != null && entry.setsStyle()) {
            return entry.aliases();
        }
        String parent = Roles.nearest(Roles.parentOf(role), entries.keySet());
        return parent == null ? List.of() : List.of(parent);
    }

    private Style styleOf(String role) {
        Style style = styles.get(role);
        if (style != null) {
            return style;
        }
        RoleEntry entry = entries.get(role);
        style = Style.NONE;
        for (String source : styleSources(entries, role)) {
            style = styleOf(source).over(style);
        }
        if (entry != null && entry.setsStyle()) {
            style = underLaterParent(
                    Roles.familyOf(role), entry, entry.dye().style().over(style));
        }
        styles.put(role, style);
        return style;
    }

    /** Works in a style that the role's parent got in a theme built on the one that styled the role. */
    private Style underLaterParent(String family, RoleEntry entry, Style own) {
        RoleEntry parent = entries.get(family);
        boolean isLater = parentsPrevail && parent != null && parent.setsStyle() && parent.layer() < entry.layer();
        boolean givesWay = entry.origin() == StyleOrigin.REFINEMENT;
        // The built-in themes style every child of a closed family, so a style on the parent alone would never show.
        if (!isLater || !(givesWay || Roles.CLOSED_FAMILIES.contains(family))) {
            return own;
        }
        // A parent may be an alias of its own child, which would loop if parents prevailed there too.
        Style later = new RoleResolver(entries, false).styleOf(family);
        return givesWay ? later : later.over(own);
    }

    // Unlike the style, affixes and the format function always fall back, so a function on "value" covers every key.
    private Decoration decorationOf(String role, boolean withReplaced, Set<String> visited) {
        if (!visited.add(role)) {
            return Decoration.NONE;
        }
        Decoration found = Decoration.NONE;
        RoleEntry entry = entries.get(role);
        if (entry != null) {
            found = decorationOf(entry, withReplaced, visited);
            for (int i = 0; withReplaced && i < entry.replaced().size(); i++) {
                found = found.over(decorationOf(entry.replaced().get(i), true, visited));
            }
        }
        String parent = Roles.nearest(Roles.parentOf(role), entries.keySet());
        return parent == null ? found : found.over(decorationOf(parent, withReplaced, visited));
    }

    private Decoration decorationOf(RoleEntry entry, boolean withReplaced, Set<String> visited) {
        Decoration found = entry.decoration();
        for (int i = entry.aliases().size() - 1; i >= 0; i--) {
            found = found.over(decorationOf(entry.aliases().get(i), withReplaced, visited));
        }
        return found;
    }
}
