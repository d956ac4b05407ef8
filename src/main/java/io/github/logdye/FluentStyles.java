package io.github.logdye;

import io.github.logdye.internal.theme.Decorated;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.style.Color;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/** The style tokens as methods of {@link Dye}, for the compiler to check. */
abstract class FluentStyles extends Decorated {
    FluentStyles(Style style, Decoration decoration, @Nullable String role) {
        super(style, decoration, role);
    }

    /** Returns this dye with a style layered over its own. */
    public abstract Dye with(Style style);

    /** Returns this dye with a text colour, such as {@code Color.rgb(255, 95, 95)} or {@link Color#DEFAULT}. */
    public Dye color(Color color) {
        return with(Style.NONE.withForeground(color));
    }

    /** Returns this dye on a background colour. */
    public Dye background(Color color) {
        return with(Style.NONE.withBackground(color));
    }

    /** Returns this dye with {@link Modifier#BOLD}. */
    public Dye bold() {
        return with(Style.NONE.with(Modifier.BOLD));
    }

    /** Returns this dye with {@link Modifier#DIM}. */
    public Dye dim() {
        return with(Style.NONE.with(Modifier.DIM));
    }

    /** Returns this dye with {@link Modifier#ITALIC}. */
    public Dye italic() {
        return with(Style.NONE.with(Modifier.ITALIC));
    }

    /** Returns this dye with {@link Modifier#UNDERLINE}. */
    public Dye underline() {
        return with(Style.NONE.with(Modifier.UNDERLINE));
    }

    /** Returns this dye with {@link Modifier#BLINK}. */
    public Dye blink() {
        return with(Style.NONE.with(Modifier.BLINK));
    }

    /** Returns this dye with {@link Modifier#INVERSE}. */
    public Dye inverse() {
        return with(Style.NONE.with(Modifier.INVERSE));
    }

    /** Returns this dye with {@link Modifier#HIDDEN}. */
    public Dye hidden() {
        return with(Style.NONE.with(Modifier.HIDDEN));
    }

    /** Returns this dye with {@link Modifier#STRIKETHROUGH}. */
    public Dye strikethrough() {
        return with(Style.NONE.with(Modifier.STRIKETHROUGH));
    }

    /** Returns this dye with black text. */
    public Dye black() {
        return color(Color.slot(0));
    }

    /** Returns this dye with red text. */
    public Dye red() {
        return color(Color.slot(1));
    }

    /** Returns this dye with green text. */
    public Dye green() {
        return color(Color.slot(2));
    }

    /** Returns this dye with yellow text. */
    public Dye yellow() {
        return color(Color.slot(3));
    }

    /** Returns this dye with blue text. */
    public Dye blue() {
        return color(Color.slot(4));
    }

    /** Returns this dye with magenta text. */
    public Dye magenta() {
        return color(Color.slot(5));
    }

    /** Returns this dye with cyan text. */
    public Dye cyan() {
        return color(Color.slot(6));
    }

    /** Returns this dye with white text. */
    public Dye white() {
        return color(Color.slot(7));
    }

    /** Returns this dye with gray text. */
    public Dye gray() {
        return color(Color.slot(8));
    }

    /** Returns this dye on a black background. */
    public Dye bgBlack() {
        return background(Color.slot(0));
    }

    /** Returns this dye on a red background. */
    public Dye bgRed() {
        return background(Color.slot(1));
    }

    /** Returns this dye on a green background. */
    public Dye bgGreen() {
        return background(Color.slot(2));
    }

    /** Returns this dye on a yellow background. */
    public Dye bgYellow() {
        return background(Color.slot(3));
    }

    /** Returns this dye on a blue background. */
    public Dye bgBlue() {
        return background(Color.slot(4));
    }

    /** Returns this dye on a magenta background. */
    public Dye bgMagenta() {
        return background(Color.slot(5));
    }

    /** Returns this dye on a cyan background. */
    public Dye bgCyan() {
        return background(Color.slot(6));
    }

    /** Returns this dye on a white background. */
    public Dye bgWhite() {
        return background(Color.slot(7));
    }

    /** Returns this dye on a gray background. */
    public Dye bgGray() {
        return background(Color.slot(8));
    }

    /** Returns this dye with bright red text. */
    public Dye redBright() {
        return color(Color.slot(9));
    }

    /** Returns this dye on a bright red background. */
    public Dye bgRedBright() {
        return background(Color.slot(9));
    }

    /** Returns this dye with bright green text. */
    public Dye greenBright() {
        return color(Color.slot(10));
    }

    /** Returns this dye on a bright green background. */
    public Dye bgGreenBright() {
        return background(Color.slot(10));
    }

    /** Returns this dye with bright yellow text. */
    public Dye yellowBright() {
        return color(Color.slot(11));
    }

    /** Returns this dye on a bright yellow background. */
    public Dye bgYellowBright() {
        return background(Color.slot(11));
    }

    /** Returns this dye with bright blue text. */
    public Dye blueBright() {
        return color(Color.slot(12));
    }

    /** Returns this dye on a bright blue background. */
    public Dye bgBlueBright() {
        return background(Color.slot(12));
    }

    /** Returns this dye with bright magenta text. */
    public Dye magentaBright() {
        return color(Color.slot(13));
    }

    /** Returns this dye on a bright magenta background. */
    public Dye bgMagentaBright() {
        return background(Color.slot(13));
    }

    /** Returns this dye with bright cyan text. */
    public Dye cyanBright() {
        return color(Color.slot(14));
    }

    /** Returns this dye on a bright cyan background. */
    public Dye bgCyanBright() {
        return background(Color.slot(14));
    }

    /** Returns this dye with bright white text. */
    public Dye whiteBright() {
        return color(Color.slot(15));
    }

    /** Returns this dye on a bright white background. */
    public Dye bgWhiteBright() {
        return background(Color.slot(15));
    }
}
