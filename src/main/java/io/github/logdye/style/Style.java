package io.github.logdye.style;

import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of attributes: two colours, modifiers and a link. What a style leaves unset, it inherits from the
 * style around it.
 */
public final class Style {
    /** The style that sets nothing. */
    public static final Style NONE = new Style(0, null);

    // All but the link is one long: the text's colour, the background, the modifiers, and two flags.
    private static final int BACKGROUND_SHIFT = 27;
    private static final int MODIFIER_SHIFT = 54;
    private static final long FOREGROUND = (1L << BACKGROUND_SHIFT) - 1;
    private static final long BACKGROUND = FOREGROUND << BACKGROUND_SHIFT;
    private static final long RESET = 1L << 62;
    private static final long BOLD_IF_SAFE = 1L << 63;

    static final Style PLAIN = new Style(RESET, null);
    static final Style STRONG = new Style(BOLD_IF_SAFE, null);

    /** Mid-tones that show on black and on white. No red, which means an error. */
    private static final int[] HASHED_COLORS = {28, 30, 31, 32, 63, 64, 98, 100, 130, 133, 136, 163};

    private final long bits;
    private final @Nullable String link;

    private Style(long bits, @Nullable String link) {
        this.bits = bits;
        this.link = link;
    }

    /**
     * Parses tokens such as {@code "bold #ff5f5f"}, in any order and letter case, separated by spaces or commas. Of
     * two text colours, or two backgrounds, the last wins.
     *
     * <ul>
     *   <li>A name is looked up among the terminal's slots, then in CSS, then in xterm; {@code css:red} and {@code
     *       xterm:DarkOrange} say which is meant. An xterm name that several entries share means the highest of them.
     *   <li>{@code gray} and {@code grey} stand for each other, but where both name a colour: {@code gray11}, {@code
     *       gray15} and {@code gray19} are steps, and {@code grey11}, {@code grey15} and {@code grey19} are xterm's.
     *   <li>A background is {@code bg-red}, {@code bgRed}, {@code redBg}, {@code bg#f00} or {@code bg255,0,0}.
     *   <li>{@code bright}, {@code faint}, {@code underscore}, {@code reverse}, {@code crossed} and {@code reset} mean
     *       bold, dim, underline, inverse, strikethrough and plain.
     *   <li>{@code strong} is bold, but not in the first eight slots, which many terminals swap for the bright ones
     *       when they are bold. That goes by the colour that the text ends up with, under any nesting.
     * </ul>
     *
     * @throws IllegalArgumentException naming a bad token and what was probably meant
     */
    public static Style of(String... tokens) {
        return StyleTokens.parse(String.join(",", tokens));
    }

    /** Returns the text colour, or null if it is inherited. */
    public @Nullable Color foreground() {
        return color(bits & FOREGROUND);
    }

    /** Returns the background colour, or null if it is inherited. */
    public @Nullable Color background() {
        return color((bits & BACKGROUND) >>> BACKGROUND_SHIFT);
    }

    private static @Nullable Color color(long code) {
        return code == 0 ? null : new Color((int) code);
    }

    /** Tells whether this style switches a modifier on. */
    public boolean has(Modifier modifier) {
        if (modifier == Modifier.BOLD && (bits & BOLD_IF_SAFE) != 0 && !isBrightenedByBold(foreground())) {
            return true;
        }
        return (bits & bit(modifier)) != 0;
    }

    private static boolean isBrightenedByBold(@Nullable Color color) {
        return color != null && color.index() >= 0 && color.index() < 8;
    }

    /** Tells whether this style inherits no colour or modifier, as the token {@code plain} asks. */
    public boolean isReset() {
        return (bits & RESET) != 0;
    }

    /** Returns the URL that the text links to, or null. */
    public @Nullable String link() {
        return link;
    }

    /** Tells whether this style sets nothing. */
    public boolean isNone() {
        return bits == 0 && link == null;
    }

    /** Returns this style with another text colour; null inherits it. */
    public Style withForeground(@Nullable Color color) {
        return withBits((bits & ~FOREGROUND) | (color == null ? 0 : color.code));
    }

    /** Returns this style with another background; null inherits it. */
    public Style withBackground(@Nullable Color color) {
        return withBits((bits & ~BACKGROUND) | (color == null ? 0 : (long) color.code << BACKGROUND_SHIFT));
    }

    /** Returns this style with a modifier switched on. */
    public Style with(Modifier modifier) {
        return withBits(bits | bit(modifier));
    }

    /** Returns this style with a modifier left to inheritance. */
    public Style without(Modifier modifier) {
        return withBits(bits & ~bit(modifier) & ~(modifier == Modifier.BOLD ? BOLD_IF_SAFE : 0));
    }

    /** Returns this style as a link to a URL; null removes the link. */
    public Style withLink(@Nullable String url) {
        return Objects.equals(url, link) ? this : new Style(bits, url);
    }

    /** Returns this style layered over an enclosing one, attribute by attribute. */
    public Style over(Style outer) {
        if (outer.isNone()) {
            return this;
        }
        long replaced = ((bits & FOREGROUND) != 0 ? FOREGROUND : 0) | ((bits & BACKGROUND) != 0 ? BACKGROUND : 0);
        long layered = isReset() ? bits : bits | (outer.bits & ~replaced);
        return layered == outer.bits && link == null ? outer : new Style(layered, link != null ? link : outer.link);
    }

    /** Tells whether a colour is {@code hashed}, and so depends on the text. */
    public boolean isHashed() {
        return (bits & FOREGROUND) == Color.HASHED.code
                || (bits & BACKGROUND) >>> BACKGROUND_SHIFT == Color.HASHED.code;
    }

    /** Returns this style with each {@code hashed} colour replaced by the value's own, the same in every run. */
    public Style forValue(CharSequence value) {
        if (!isHashed()) {
            return this;
        }
        // Names that differ in their last digit get neighbouring hashes; a stride of 5 sets their hues apart.
        int position = Math.floorMod(value.toString().hashCode() * 5L, HASHED_COLORS.length);
        Color own = Color.indexed(HASHED_COLORS[position]);
        Style style = Color.HASHED.equals(foreground()) ? withForeground(own) : this;
        return Color.HASHED.equals(background()) ? style.withBackground(own) : style;
    }

    private static long bit(Modifier modifier) {
        return 1L << (MODIFIER_SHIFT + modifier.bit());
    }

    private Style withBits(long changed) {
        return changed == bits ? this : new Style(changed, link);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style && style.bits == bits && Objects.equals(style.link, link);
    }

    @Override
    public int hashCode() {
        return (int) ((bits * 0x9E3779B97F4A7C15L) >>> 32) ^ Objects.hashCode(link);
    }

    /** Returns the tokens that name this style, then its link in angle brackets. */
    @Override
    public String toString() {
        StringJoiner tokens = new StringJoiner(" ");
        if (isReset()) {
            tokens.add("plain");
        }
        if ((bits & BOLD_IF_SAFE) != 0) {
            tokens.add("strong");
        }
        for (Modifier modifier : Modifier.values()) {
            if ((bits & bit(modifier)) != 0) {
                tokens.add(modifier.name().toLowerCase(Locale.ROOT));
            }
        }
        if (foreground() != null) {
            tokens.add(String.valueOf(foreground()));
        }
        if (background() != null) {
            tokens.add("bg-" + background());
        }
        if (link != null) {
            tokens.add("<" + link + ">");
        }
        return tokens.toString();
    }
}
