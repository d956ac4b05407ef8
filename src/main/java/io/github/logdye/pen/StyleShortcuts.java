package io.github.logdye.pen;

import io.github.logdye.internal.theme.StyledSource;
import org.jspecify.annotations.Nullable;

/** The common style tokens as methods of {@link Pen}, for the compiler to check. */
abstract class StyleShortcuts extends StyledSource {
    /** Writes text in style tokens and theme roles. */
    public abstract Pen text(@Nullable Object content, String... styles);

    /** Writes bold text. */
    public Pen bold(@Nullable Object content) {
        return text(content, "bold");
    }

    /** Writes dim text. */
    public Pen dim(@Nullable Object content) {
        return text(content, "dim");
    }

    /** Writes italic text. */
    public Pen italic(@Nullable Object content) {
        return text(content, "italic");
    }

    /** Writes underlined text. */
    public Pen underline(@Nullable Object content) {
        return text(content, "underline");
    }

    /** Writes text with its two colours swapped. */
    public Pen inverse(@Nullable Object content) {
        return text(content, "inverse");
    }

    /** Writes text that takes its room but does not show. */
    public Pen hidden(@Nullable Object content) {
        return text(content, "hidden");
    }

    /** Writes text with a line through it. */
    public Pen strikeThrough(@Nullable Object content) {
        return strikethrough(content);
    }

    /** The same as {@link #strikeThrough}, spelled like the token and like {@code Dye}'s method. */
    public Pen strikethrough(@Nullable Object content) {
        return text(content, "strikethrough");
    }

    /** Writes black text. */
    public Pen black(@Nullable Object content) {
        return text(content, "black");
    }

    /** Writes red text. */
    public Pen red(@Nullable Object content) {
        return text(content, "red");
    }

    /** Writes green text. */
    public Pen green(@Nullable Object content) {
        return text(content, "green");
    }

    /** Writes yellow text. */
    public Pen yellow(@Nullable Object content) {
        return text(content, "yellow");
    }

    /** Writes blue text. */
    public Pen blue(@Nullable Object content) {
        return text(content, "blue");
    }

    /** Writes magenta text. */
    public Pen magenta(@Nullable Object content) {
        return text(content, "magenta");
    }

    /** Writes cyan text. */
    public Pen cyan(@Nullable Object content) {
        return text(content, "cyan");
    }

    /** Writes white text. */
    public Pen white(@Nullable Object content) {
        return text(content, "white");
    }

    /** Writes gray text. */
    public Pen gray(@Nullable Object content) {
        return text(content, "gray");
    }

    /** Writes text on black. */
    public Pen bgBlack(@Nullable Object content) {
        return text(content, "bg-black");
    }

    /** Writes text on red. */
    public Pen bgRed(@Nullable Object content) {
        return text(content, "bg-red");
    }

    /** Writes text on green. */
    public Pen bgGreen(@Nullable Object content) {
        return text(content, "bg-green");
    }

    /** Writes text on yellow. */
    public Pen bgYellow(@Nullable Object content) {
        return text(content, "bg-yellow");
    }

    /** Writes text on blue. */
    public Pen bgBlue(@Nullable Object content) {
        return text(content, "bg-blue");
    }

    /** Writes text on magenta. */
    public Pen bgMagenta(@Nullable Object content) {
        return text(content, "bg-magenta");
    }

    /** Writes text on cyan. */
    public Pen bgCyan(@Nullable Object content) {
        return text(content, "bg-cyan");
    }

    /** Writes text on white. */
    public Pen bgWhite(@Nullable Object content) {
        return text(content, "bg-white");
    }
}
