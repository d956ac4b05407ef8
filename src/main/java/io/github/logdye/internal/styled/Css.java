package io.github.logdye.internal.styled;

import io.github.logdye.style.Color;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Spells a style as CSS declarations. As on a terminal, the page picks the slots' colours: each is a custom property,
 * such as {@code --dye-red} or {@code --dye-bg-red}, with a fallback that shows on black and on white.
 */
public final class Css {
    private static final int SLOTS = 16;
    private static final int BLACK = 0;
    private static final int WHITE = 7;
    private static final int WHITE_BRIGHT = 15;

    // The default theme's grey is fixed only since a terminal's own may be illegible. A page's is better.
    private static final Color QUIET = Color.indexed(244);
    private static final Color GREY = Color.slot(8);

    private Css() {}

    public static String of(Style style) {
        if (style.isNone()) {
            return "";
        }
        StringJoiner css = new StringJoiner(";");
        Color behind = style.background();
        String background = color(behind, "--dye-bg-", WebPalette.BACKGROUND);
        String text = behind == null || background == null
                ? color(QUIET.equals(style.foreground()) ? GREY : style.foreground(), "--dye-", WebPalette.ON_ANY)
                : textOn(behind, style.foreground());
        if (style.has(Modifier.INVERSE)) {
            String swapped = background == null ? "var(--dye-page,Canvas)" : background;
            background = text == null ? "var(--dye-text,CanvasText)" : text;
            text = swapped;
        }
        add(css, text != null, "color:" + text);
        add(css, background != null, "background-color:" + background);
        add(css, style.has(Modifier.BOLD), "font-weight:bold");
        add(css, style.has(Modifier.DIM), "opacity:.7");
        add(css, style.has(Modifier.ITALIC), "font-style:italic");
        add(css, style.has(Modifier.HIDDEN), "visibility:hidden");
        String lines = (style.has(Modifier.UNDERLINE) ? " underline" : "")
                + (style.has(Modifier.STRIKETHROUGH) ? " line-through" : "");
        add(css, !lines.isEmpty(), "text-decoration:" + lines.strip());
        return css.toString();
    }

    private static void add(StringJoiner css, boolean applies, String declaration) {
        if (applies) {
            css.add(declaration);
        }
    }

    // A background hides the page, so text on it must suit that background and not follow the page's scheme.
    private static String textOn(Color background, @Nullable Color text) {
        boolean light = WebPalette.isLight(
                isSlot(background)
                        ? Integer.parseInt(
                                WebPalette.BACKGROUND.get(background.index()).substring(1), 16)
                        : background.toRgb());
        if (text == null || text.toRgb() < 0) {
            return light ? "#000000" : "#ffffff";
        }
        if (!isSlot(text)) {
            return literal(text);
        }
        int slot = text.index();
        if (slot == BLACK || slot == WHITE || slot == WHITE_BRIGHT) {
            return WebPalette.BACKGROUND.get(slot);
        }
        return (light ? WebPalette.ON_LIGHT : WebPalette.ON_DARK).get(slot);
    }

    private static boolean isSlot(Color color) {
        return color.index() >= 0 && color.index() < SLOTS;
    }

    private static @Nullable String color(@Nullable Color color, String property, List<String> slots) {
        if (color == null || color.toRgb() < 0) {
            return null;
        }
        return isSlot(color)
                ? "var(" + property + Color.slot(color.index()) + "," + slots.get(color.index()) + ")"
                : literal(color);
    }

    private static String literal(Color color) {
        int rgb = color.toRgb();
        return Color.rgb(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff).toString();
    }
}
