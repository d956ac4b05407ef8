package io.github.logdye.style;

/** The contrast ratio of WCAG 2, from 1 to 21. */
public final class Contrast {
    private Contrast() {}

    public static double of(int rgb, int otherRgb) {
        double one = luminance(rgb) + 0.05;
        double other = luminance(otherRgb) + 0.05;
        return Math.max(one / other, other / one);
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear((rgb >> 8) & 0xff) + 0.0722 * linear(rgb & 0xff);
    }

    private static double linear(int component) {
        double share = component / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
