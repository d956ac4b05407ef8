package io.github.logdye.internal.text;

import io.github.logdye.internal.text.RoleRanges.Layer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A canvas that remembers which of its ranges stand for roles. Not thread-safe. */
public final class RoleCanvas {
    private final Canvas canvas = new Canvas();
    private @Nullable Map<Integer, RoleRef> rolesByRange;

    public Canvas canvas() {
        return canvas;
    }

    /** Appends a text, and keeps its roles open. */
    public void append(RangedText styled) {
        RoleRanges roles = RoleRanges.of(styled);
        if (roles == null) {
            canvas.append(styled);
            return;
        }
        int offset = canvas.length();
        canvas.append(styled.toString());
        for (Layer layer : roles.layers()) {
            setRole(canvas.ranges().size(), layer.role());
            canvas.ranges().add(offset + layer.start(), offset + layer.end(), layer.style());
        }
    }

    public void setRole(int range, @Nullable RoleRef role) {
        if (role != null) {
            rolesByRange = rolesByRange == null ? new HashMap<>() : rolesByRange;
            rolesByRange.put(range, role);
        }
    }

    /** Returns all the ranges, or null if none of them stands for a role. */
    public @Nullable RoleRanges roles() {
        if (rolesByRange == null) {
            return null;
        }
        RangeList ranges = canvas.ranges();
        List<Layer> layers = new ArrayList<>(ranges.size());
        for (int i = 0; i < ranges.size(); i++) {
            layers.add(new Layer(ranges.start(i), ranges.end(i), ranges.style(i), rolesByRange.get(i)));
        }
        return new RoleRanges(layers);
    }
}
