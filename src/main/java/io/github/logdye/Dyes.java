package io.github.logdye;

import org.jspecify.annotations.Nullable;

/**
 * One-call shortcuts to import statically: {@code red("failed")}, or nested, {@code bold(red("failed"), "twice")}.
 * They always return escape codes; to log a styled value, prefer {@link Dye#text}.
 */
public final class Dyes {
    private Dyes() {}

    /** Returns {@code Dye.of("bold").apply(values)}. */
    public static String bold(@Nullable Object... values) {
        return Dye.of().bold().apply(values);
    }

    /** Returns {@code Dye.of("dim").apply(values)}. */
    public static String dim(@Nullable Object... values) {
        return Dye.of().dim().apply(values);
    }

    /** Returns {@code Dye.of("italic").apply(values)}. */
    public static String italic(@Nullable Object... values) {
        return Dye.of().italic().apply(values);
    }

    /** Returns {@code Dye.of("underline").apply(values)}. */
    public static String underline(@Nullable Object... values) {
        return Dye.of().underline().apply(values);
    }

    /** Returns {@code Dye.of("blink").apply(values)}. */
    public static String blink(@Nullable Object... values) {
        return Dye.of().blink().apply(values);
    }

    /** Returns {@code Dye.of("inverse").apply(values)}. */
    public static String inverse(@Nullable Object... values) {
        return Dye.of().inverse().apply(values);
    }

    /** Returns {@code Dye.of("hidden").apply(values)}. */
    public static String hidden(@Nullable Object... values) {
        return Dye.of().hidden().apply(values);
    }

    /** Returns {@code Dye.of("strikethrough").apply(values)}. */
    public static String strikethrough(@Nullable Object... values) {
        return Dye.of().strikethrough().apply(values);
    }

    /** Returns {@code Dye.of("black").apply(values)}. */
    public static String black(@Nullable Object... values) {
        return Dye.of().black().apply(values);
    }

    /** Returns {@code Dye.of("red").apply(values)}. */
    public static String red(@Nullable Object... values) {
        return Dye.of().red().apply(values);
    }

    /** Returns {@code Dye.of("green").apply(values)}. */
    public static String green(@Nullable Object... values) {
        return Dye.of().green().apply(values);
    }

    /** Returns {@code Dye.of("yellow").apply(values)}. */
    public static String yellow(@Nullable Object... values) {
        return Dye.of().yellow().apply(values);
    }

    /** Returns {@code Dye.of("blue").apply(values)}. */
    public static String blue(@Nullable Object... values) {
        return Dye.of().blue().apply(values);
    }

    /** Returns {@code Dye.of("magenta").apply(values)}. */
    public static String magenta(@Nullable Object... values) {
        return Dye.of().magenta().apply(values);
    }

    /** Returns {@code Dye.of("cyan").apply(values)}. */
    public static String cyan(@Nullable Object... values) {
        return Dye.of().cyan().apply(values);
    }

    /** Returns {@code Dye.of("white").apply(values)}. */
    public static String white(@Nullable Object... values) {
        return Dye.of().white().apply(values);
    }

    /** Returns {@code Dye.of("gray").apply(values)}. */
    public static String gray(@Nullable Object... values) {
        return Dye.of().gray().apply(values);
    }

    /** Returns {@code Dye.of("bgBlack").apply(values)}. */
    public static String bgBlack(@Nullable Object... values) {
        return Dye.of().bgBlack().apply(values);
    }

    /** Returns {@code Dye.of("bgRed").apply(values)}. */
    public static String bgRed(@Nullable Object... values) {
        return Dye.of().bgRed().apply(values);
    }

    /** Returns {@code Dye.of("bgGreen").apply(values)}. */
    public static String bgGreen(@Nullable Object... values) {
        return Dye.of().bgGreen().apply(values);
    }

    /** Returns {@code Dye.of("bgYellow").apply(values)}. */
    public static String bgYellow(@Nullable Object... values) {
        return Dye.of().bgYellow().apply(values);
    }

    /** Returns {@code Dye.of("bgBlue").apply(values)}. */
    public static String bgBlue(@Nullable Object... values) {
        return Dye.of().bgBlue().apply(values);
    }

    /** Returns {@code Dye.of("bgMagenta").apply(values)}. */
    public static String bgMagenta(@Nullable Object... values) {
        return Dye.of().bgMagenta().apply(values);
    }

    /** Returns {@code Dye.of("bgCyan").apply(values)}. */
    public static String bgCyan(@Nullable Object... values) {
        return Dye.of().bgCyan().apply(values);
    }

    /** Returns {@code Dye.of("bgWhite").apply(values)}. */
    public static String bgWhite(@Nullable Object... values) {
        return Dye.of().bgWhite().apply(values);
    }
}
