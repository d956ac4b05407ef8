package io.github.logdye.style;

/** The xterm palette, and the choice of an entry for a colour that a terminal cannot show. */
final class Palette {
    private static final int[] SLOT_RGB = {
        0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xc0c0c0,
        0x808080, 0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff
    };
    private static final double GREY_CHROMA = 12;
    private static final int BLUE = 4;

    private Palette() {}

    static int rgbOf(int index) {
        if (index < 16) {
            return SLOT_RGB[index];
        }
        if (index >= 232) {
            return 0x010101 * (8 + 10 * (index - 232));
        }
        int cube = index - 16;
        return cubeLevel(cube / 36) << 16 | cubeLevel(cube / 6 % 6) << 8 | cubeLevel(cube % 6);
    }

    private static int cubeLevel(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    /** Never a slot, since users redefine those. */
    static int nearestIndex(int rgb) {
        Cielab wanted = Cielab.of(rgb);
        int nearest = 0;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < FixedEntries.ENTRIES.length; i++) {
            double distance = wanted.squaredDistanceTo(FixedEntries.ENTRIES[i]);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return 16 + nearest;
    }

    /** By plain distance most pastels would turn white, and a colour's meaning is in its hue. */
    static int slotOfSameHue(int rgb) {
        Cielab color = Cielab.of(rgb);
        double lightness = color.lightness();
        if (color.chroma() < GREY_CHROMA) {
            return lightness < 21 ? 0 : lightness < 71 ? 8 : lightness < 94 ? 7 : 15;
        }
        int red = rgb >> 16;
        int green = rgb >> 8 & 0xff;
        int blue = rgb & 0xff;
        int slot = slotOfHue(hue(red, green, blue));
        boolean bright = slot == BLUE ? lightness > 38 : Math.max(red, Math.max(green, blue)) > 230;
        return bright ? slot + 8 : slot;
    }

    private static double hue(int red, int green, int blue) {
        double degrees = Math.toDegrees(Math.atan2(Math.sqrt(3) * (green - blue), 2.0 * red - green - blue));
        return degrees < 0 ? degrees + 360 : degrees;
    }

    private static int slotOfHue(double hue) {
        if (hue < 25 || hue >= 332) {
            return 1;
        }
        return hue < 75 ? 3 : hue < 160 ? 2 : hue < 198 ? 6 : hue < 262 ? BLUE : 5;
    }

    /** Entries 16 to 255, converted when a colour first needs them. */
    private static final class FixedEntries {
        static final Cielab[] ENTRIES = new Cielab[240];

        static {
            for (int i = 0; i < ENTRIES.length; i++) {
                ENTRIES[i] = Cielab.of(rgbOf(16 + i));
            }
        }
    }
}
