package io.github.logdye.style;

import org.jspecify.annotations.Nullable;

/** An immutable colour: a terminal slot, an xterm palette entry or an RGB value. */
public final class Color {
    /** How a colour is specified. */
    public enum Kind {
        /** The terminal's own foreground or background. */
        DEFAULT,
        /** One of the 16 colours that the user's terminal scheme picks. */
        SLOT,
        /** An entry of the 256-colour xterm palette. */
        INDEXED,
        /** A 24-bit value. */
        RGB,
        /** Still to be picked from the text it colours: see {@link Style#forValue}. */
        HASHED;

        /** Stands for this kind in a colour's code. */
        private int tag() {
            return ordinal() + 1;
        }
    }

    private static final int VALUE_BITS = 24;
    private static final Kind[] KINDS = Kind.values();

    /** The terminal's own colour. Unlike no colour at all, it overrides an enclosing one. */
    public static final Color DEFAULT = new Color(Kind.DEFAULT, 0);

    static final Color HASHED = new Color(Kind.HASHED, 0);

    /** Kind and value in 27 bits; never 0, which a style uses for "no colour". */
    final int code;

    private Color(Kind kind, int value) {
        this(kind.tag() << VALUE_BITS | value);
    }

    Color(int code) {
        this.code = code;
    }

    /** Returns a terminal slot: 0 to 7 are black, red, green, yellow, blue, magenta, cyan, white; 8 to 15 bright. */
    public static Color slot(int index) {
        return new Color(Kind.SLOT, checked("A slot", index, 15));
    }

    /** Returns an entry of the xterm palette, from 0 to 255. */
    public static Color indexed(int index) {
        return new Color(Kind.INDEXED, checked("A palette index", index, 255));
    }

    /** Returns a true colour; each component is from 0 to 255. */
    public static Color rgb(int red, int green, int blue) {
        return new Color(
                Kind.RGB,
                checked("Red", red, 255) << 16 | checked("Green", green, 255) << 8 | checked("Blue", blue, 255));
    }

    static Color ofRgb(int rgb) {
        return new Color(Kind.RGB, rgb);
    }

    private static int checked(String what, int value, int max) {
        if (value < 0 || value > max) {
            throw new IllegalArgumentException(what + " must be from 0 to " + max + ", not " + value);
        }
        return value;
    }

    /** Returns how this colour is specified. */
    public Kind kind() {
        return KINDS[(code >>> VALUE_BITS) - 1];
    }

    /** Returns the slot or palette index, or -1 for the other kinds. */
    public int index() {
        return kind() == Kind.SLOT || kind() == Kind.INDEXED ? value() : -1;
    }

    /** Returns {@code 0xRRGGBB}, with xterm's values for slots, or -1 for the default and hashed colours. */
    public int toRgb() {
        if (kind() == Kind.RGB) {
            return value();
        }
        return index() < 0 ? -1 : Palette.rgbOf(value());
    }

    /**
     * Returns the colour that stands for this one at a depth: at 256 colours the perceptually nearest entry outside the
     * slots, and at 16 or fewer the slot of the same hue.
     */
    public Color degrade(ColorDepth depth) {
        Kind kind = kind();
        if (depth == ColorDepth.TRUE_COLOR || (kind != Kind.RGB && kind != Kind.INDEXED)) {
            return this;
        }
        if (depth == ColorDepth.ANSI_256) {
            return kind == Kind.INDEXED ? this : indexed(Palette.nearestIndex(value()));
        }
        return slot(kind == Kind.INDEXED && value() < 16 ? value() : Palette.slotOfSameHue(toRgb()));
    }

    private int value() {
        return code & ((1 << VALUE_BITS) - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color color && color.code == code;
    }

    @Override
    public int hashCode() {
        return code;
    }

    /** Returns the token that names this colour. */
    @Override
    public String toString() {
        return switch (kind()) {
            case DEFAULT -> "default";
            case HASHED -> "hashed";
            case SLOT -> ColorTokens.SLOTS.get(value() % 8) + (value() < 8 ? "" : "-bright");
            case INDEXED -> "xterm:" + value();
            case RGB -> "#" + Integer.toHexString(1 << VALUE_BITS | value()).substring(1);
        };
    }
}
