package io.github.logdye.internal.theme;

import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * What a theme says of one role. The style, decoration and depth are the parts of a dye.
 *
 * @param aliases roles whose dyes lie under this entry's own
 * @param layer 0 if the theme set the style itself, and more for each theme that has since been built on it
 * @param replaced the entries that this one took the place of, latest first, if they may give a format function
 */
public record RoleEntry(
        List<String> aliases,
        Style style,
        Decoration decoration,
        ColorDepth depth,
        StyleOrigin origin,
        int layer,
        List<RoleEntry> replaced) {
    /** Where a role's style comes from. */
    public enum StyleOrigin {
        /** From the parent role: the entry has affixes alone. */
        PARENT,
        /** From the entry. */
        OWN,
        /** From the entry, until a theme that is built on this one styles the parent role. */
        REFINEMENT,
        /** The same, and the entry gives way to all that a user's theme says of the role, above it or below. */
        PRESET
    }

    public static RoleEntry of(Style style, Decoration decoration, ColorDepth depth) {
        return new RoleEntry(List.of(), style, decoration, depth, StyleOrigin.OWN, 0, List.of());
    }

    public static RoleEntry styled(List<String> aliases, Style style) {
        return new RoleEntry(aliases, style, Decoration.NONE, ColorDepth.TRUE_COLOR, StyleOrigin.OWN, 0, List.of());
    }

    public static RoleEntry affixes(Decoration decoration) {
        return new RoleEntry(
                List.of(), Style.NONE, decoration, ColorDepth.TRUE_COLOR, StyleOrigin.PARENT, 0, List.of());
    }

    /** Returns this entry as one that gives way to a user's style on its parent, as for {@code logger.app}. */
    public RoleEntry asRefinement() {
        return new RoleEntry(aliases, style, decoration, depth, StyleOrigin.REFINEMENT, layer, replaced);
    }

    RoleEntry asPreset() {
        return new RoleEntry(aliases, style, decoration, depth, StyleOrigin.PRESET, layer, replaced);
    }

    boolean isPreset() {
        return origin == StyleOrigin.PRESET;
    }

    RoleEntry withoutDecoration() {
        return new RoleEntry(aliases, style, Decoration.NONE, depth, origin, layer, replaced);
    }

    boolean setsStyle() {
        return origin != StyleOrigin.PARENT;
    }

    RoleEntry lowered(int layers) {
        return new RoleEntry(aliases, style, decoration, depth, origin, layer + layers, replaced);
    }

    /** Keeps what this entry leaves unset, so that a new colour does not remove an icon or a mask. */
    RoleEntry over(RoleEntry base) {
        if (isPreset() != base.isPreset()) {
            // A preset's affixes would add to the text that the user's theme has always written.
            return isPreset() ? base.over(this) : over(base.withoutDecoration().asRefinement());
        }
        RoleEntry styled = setsStyle() ? this : base;
        return new RoleEntry(
                        styled.aliases,
                        styled.style,
                        decoration.over(base.decoration),
                        depth,
                        styled.origin,
                        styled.layer,
                        replaced)
                .replacing(base);
    }

    /** Returns this entry in place of another, whose format function may hide a secret and so is never dropped. */
    RoleEntry replacing(RoleEntry old) {
        List<RoleEntry> all = new ArrayList<>(replaced);
        if (old.decoration.format() != null || !old.aliases.isEmpty()) {
            all.add(old);
        }
        all.addAll(old.replaced);
        return new RoleEntry(aliases, style, decoration, depth, origin, layer, all);
    }
}
