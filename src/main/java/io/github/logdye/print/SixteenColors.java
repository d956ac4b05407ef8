package io.github.logdye.print;

import io.github.logdye.style.Color;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a style to the terminal's 16 slots. A scheme makes each slot legible on its page, but not on another slot, and
 * its grey slot often on neither. So a fixed label becomes inverse, and fixed grey text dim.
 */
final class SixteenColors {
    private static final int BRIGHT = 8;
    private static final Color GREY = Color.slot(8);
    private static final Color BRIGHT_YELLOW = Color.slot(11);

    private SixteenColors() {}

    static Style of(Style style) {
        Color text = style.foreground();
        Color behind = style.background();
        Style lowered = style.withForeground(slotOf(text)).withBackground(slotOf(behind));
        if (isFixed(text) && isFixed(behind) && isBlackOrWhite(text) && !isBlackOrWhite(behind)) {
            return style.has(Modifier.INVERSE) ? lowered : inverse(lowered);
        }
        return isFixed(text) && behind == null ? greyAsDim(lowered) : lowered;
    }

    private static Style inverse(Style label) {
        // Bright yellow is nearly white.
        Color color = BRIGHT_YELLOW.equals(label.background()) ? Color.slot(3) : label.background();
        Style inverse = label.withForeground(color).withBackground(null).with(Modifier.INVERSE);
        // Some terminals would brighten a bold label and others not, so it names the bright slot for all.
        return color != null && color.index() < BRIGHT && inverse.has(Modifier.BOLD)
                ? inverse.withForeground(Color.slot(color.index() + BRIGHT))
                : greyAsDim(inverse);
    }

    private static Style greyAsDim(Style style) {
        return GREY.equals(style.foreground()) ? style.withForeground(null).with(Modifier.DIM) : style;
    }

    private static boolean isFixed(@Nullable Color color) {
        return color != null && (color.kind() == Color.Kind.RGB || color.index() >= 16);
    }

    private static boolean isBlackOrWhite(@Nullable Color color) {
        int slot = color == null ? -1 : color.degrade(ColorDepth.ANSI_16).index();
        return slot == 0 || slot == 7 || slot == 15;
    }

    private static @Nullable Color slotOf(@Nullable Color color) {
        return color == null ? null : color.degrade(ColorDepth.ANSI_16);
    }
}
