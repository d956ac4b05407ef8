package io.github.logdye;

import io.github.logdye.internal.theme.Decoration;
import java.util.ArrayList;
import java.util.List;

/**
 * What a theme says of one role.
 *
 * @param dye has no role of its own: that is among the aliases
 * @param aliases roles whose dyes lie under this one
 * @param layer 0 if the theme set the style itself, and more for each theme that has since been built on it
 * @param replaced the entries that this one took the place of, latest first, if they may give a format function
 */
record RoleEntry(Dye dye, List<String> aliases, StyleOrigin origin, int layer, List<RoleEntry> replaced) {
    /** Where a role's style comes from. */
    enum StyleOrigin {
        /** From the parent role: the entry has affixes alone. */
        PARENT,
        /** From the entry. */
        OWN,
        /** From the entry, until a theme that is built on this one styles the parent, as for {@code logger.app}. */
        REFINEMENT
    }

    static RoleEntry of(Dye dye, List<String> aliases) {
        return new RoleEntry(dye, aliases, StyleOrigin.OWN, 0, List.of());
    }

    static RoleEntry affixes(Dye affixes) {
        return new RoleEntry(affixes, List.of(), StyleOrigin.PARENT, 0, List.of());
    }

    Decoration decoration() {
        return Decoration.of(dye);
    }

    boolean setsStyle() {
        return origin != StyleOrigin.PARENT;
    }

    RoleEntry lowered(int layers) {
        return new RoleEntry(dye, aliases, origin, layer + layers, replaced);
    }

    /** Keeps what this entry leaves unset, so that a new colour does not remove an icon. */
    RoleEntry over(RoleEntry base) {
        RoleEntry styled = setsStyle() ? this : base;
        Dye both = dye.copy(styled.dye.style(), decoration().over(base.decoration()));
        return new RoleEntry(both, styled.aliases, styled.origin, styled.layer, replaced).replacing(base);
    }

    /** Returns this entry in place of another, whose format function may hide a secret and so is never dropped. */
    RoleEntry replacing(RoleEntry old) {
        List<RoleEntry> all = new ArrayList<>(replaced);
        if (old.decoration().format() != null || !old.aliases.isEmpty()) {
            all.add(of(old.dye, old.aliases));
        }
        for (RoleEntry older : old.replaced) {
            if (all.stream().noneMatch(kept -> kept.dye.equals(older.dye) && kept.aliases.equals(older.aliases))) {
                all.add(older);
            }
        }
        return new RoleEntry(dye, aliases, origin, layer, all);
    }
}
