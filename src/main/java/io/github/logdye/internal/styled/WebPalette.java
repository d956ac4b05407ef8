package io.github.logdye.internal.styled;

import java.util.List;

/** The colours that stand in for a terminal's 16 slots in HTML, in slot order. */
final class WebPalette {
    static final String LIGHT_PAGE = "#ffffff";
    static final String LIGHT_TEXT = "#1c1c1c";
    static final String DARK_PAGE = "#1c1c1c";
    static final String DARK_TEXT = "#d8d8d8";

    /** Text with a contrast of at least 4.5:1 on the light page. White has to be a grey there. */
    static final List<String> ON_LIGHT = List.of(
            "#000000", "#c4202c", "#177a33", "#856100", "#1a4fc4", "#9a2bb5", "#0b7285", "#666666", "#6e6e6e",
            "#d42a2a", "#1a8038", "#8f6a00", "#0b66d6", "#ad35c4", "#0a7b8f", "#444444");

    /** Text with a contrast of at least 4.5:1 on the dark page. Black has to be a grey there. */
    static final List<String> ON_DARK = List.of(
            "#8c8c8c", "#ff6b6b", "#5fc96f", "#e0b84a", "#6ca4f8", "#d68cf0", "#4cc6d0", "#d8d8d8", "#9a9a9a",
            "#ff9492", "#7fe08d", "#f8e45c", "#79b8ff", "#e8b0f8", "#76e3ea", "#ffffff");

    /** Text for a fragment on a page that is not ours, which may be black or white. */
    static final List<String> ON_ANY = List.of(
            "#000000", "#d73a3a", "#22863a", "#a17400", "#316dca", "#b141b8", "#14859b", "#a8a8a8", "#767676",
            "#f0524f", "#2da44e", "#b88a00", "#4184e4", "#c95fd0", "#1b9cb5", "#ffffff");

    /** Backgrounds, the same in both schemes. */
    static final List<String> BACKGROUND = List.of(
            "#000000", "#c62828", "#3fb950", "#e8c22e", "#2a62c4", "#a03aa8", "#39c5cf", "#d8d8d8", "#6e6e6e",
            "#ff7b72", "#56d364", "#f8e45c", "#79b8ff", "#e29bf0", "#76e3ea", "#ffffff");

    private WebPalette() {}

    /** Tells whether black reads better than white on a colour. */
    static boolean isLight(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb) > 0.179;
    }

    private static double linear(int channel) {
        double value = (channel & 0xff) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
