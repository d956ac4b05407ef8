package io.github.logdye.internal.find;

import io.github.logdye.Theme;
import io.github.logdye.style.Color;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each request's tag its style. A hashed colour comes from the palettes here, which lie further apart than those
 * of {@link Style#forValue}: a tag has only four characters to be known by. Immutable.
 */
public final class RequestStyler {
    // Entries of the xterm palette in the order of their hues. None is red or grey, which have meanings.
    private static final int[] FOR_ANY_PAGE = {30, 32, 63, 103, 134, 165, 199, 132, 166, 137, 100, 28};
    private static final int[] FOR_DARK_PAGE = {51, 73, 33, 135, 225, 199, 175, 215, 136, 227, 34, 46};
    private static final int[] FOR_LIGHT_PAGE = {23, 27, 20, 17, 93, 55, 96, 127, 89, 130, 58, 28};

    /** Only two of the 16 slots are legible as text on both black and white, so here the colour is a background. */
    private static final List<String> LABELS = List.of(
            "inverse green",
            "inverse cyan",
            "inverse blue-bright",
            "inverse magenta",
            "inverse magenta-bright",
            "black bg-white",
            "white-bright bg-gray",
            "white-bright bg-black");

    /** Shares no factor with the size of a palette, and sets apart the hues of ids that count upwards. */
    private static final int STRIDE = 5;

    private final Style role;
    private final List<Style> palette = new ArrayList<>();

    public RequestStyler(Theme theme, ColorDepth depth) {
        role = theme.dye("request").style();
        if (!role.isHashed() || role.background() != null) {
            return;
        }
        if (depth == ColorDepth.ANSI_16) {
            for (String label : LABELS) {
                // Many terminals turn bold black into grey.
                palette.add(Style.of(label).over(role.without(Modifier.BOLD)));
            }
        } else {
            for (int index : colorsFor(theme.property("page"))) {
                palette.add(role.withForeground(Color.indexed(index)));
            }
        }
    }

    private static int[] colorsFor(@Nullable Object page) {
        return "dark".equals(page) ? FOR_DARK_PAGE : "light".equals(page) ? FOR_LIGHT_PAGE : FOR_ANY_PAGE;
    }

    /** Returns the style for a whole id, the same in every run. */
    public Style styleOf(String id) {
        return palette.isEmpty()
                ? role.forValue(id)
                : palette.get(Math.floorMod((long) id.hashCode() * STRIDE, palette.size()));
    }
}
