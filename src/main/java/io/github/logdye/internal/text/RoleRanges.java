package io.github.logdye.internal.text;

import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The ranges of a text in which some stand for roles. They cannot be merged until a theme gives the roles their styles,
 * so they are kept in the order of adding, from outer to inner.
 */
public record RoleRanges(List<Layer> layers) {
    private static volatile boolean anyMade;

    public RoleRanges {
        noteMade();
    }

    // Writing only once keeps the flag in every core's cache.
    private static void noteMade() {
        if (!anyMade) {
            anyMade = true;
        }
    }

    /** Tells whether any text has named a role yet. Until then, plain output need not look at an event's arguments. */
    public static boolean anyMade() {
        return anyMade;
    }

    /** A range. If it has a role, its own style lies over the role's. */
    public record Layer(
            int start, int end, Style style, @Nullable RoleRef role) {}

    /** Returns a text's ranges, or null if none of them stands for a role. */
    public static @Nullable RoleRanges of(RangedText text) {
        return text.roles;
    }

    /** Returns a text with these ranges in place of its own. */
    public RangedText over(RangedText text) {
        return text.withRoles(this);
    }

    /** Adds one range for each layer, in order, for text that stands on a canvas at an offset. */
    public void addTo(Canvas canvas, int offset, Function<RoleRef, Style> roleStyles) {
        for (Layer layer : layers) {
            int start = offset + layer.start();
            int end = offset + layer.end();
            Style style = layer.style();
            RoleRef role = layer.role();
            if (role != null) {
                Style given = roleStyles.apply(role);
                given = given.isHashed() ? given.forValue(canvas.text().substring(start, end)) : given;
                style = style.over(RoleRef.lowered(given, role.depth()));
            }
            canvas.ranges().add(start, end, style);
        }
    }

    /** Adds one range with no style for each layer, to follow the text through an edit. */
    public void addPlacesTo(RangeList places) {
        for (Layer layer : layers) {
            places.add(layer.start(), layer.end(), Style.NONE);
        }
    }

    /** Returns these layers where the ranges of {@link #addPlacesTo} are now. */
    public RoleRanges movedTo(RangeList places) {
        List<Layer> moved = new ArrayList<>();
        for (Layer layer : layers) {
            moved.add(new Layer(places.start(moved.size()), places.end(moved.size()), layer.style(), layer.role()));
        }
        return new RoleRanges(moved);
    }

    /** Returns these layers with their colours, and those that a theme will give them, lowered to a depth. */
    public RoleRanges lowered(ColorDepth depth) {
        List<Layer> lowered = new ArrayList<>();
        for (Layer layer : layers) {
            RoleRef role = layer.role();
            role = role != null && depth.compareTo(role.depth()) < 0 ? role.atDepth(depth) : role;
            lowered.add(new Layer(layer.start(), layer.end(), RoleRef.lowered(layer.style(), depth), role));
        }
        return new RoleRanges(lowered);
    }
}
