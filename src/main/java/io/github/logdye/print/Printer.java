package io.github.logdye.print;

import io.github.logdye.internal.styled.PrintRun;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Writes styled text in one output format. To write your own, name the format and override what it needs; to derive
 * one, use {@link #named} and {@link #escaping}.
 *
 * <p>A printer holds no state. It is given styles that are already layered, so they never nest, and each is closed
 * before a line end and opened again after it.
 */
public interface Printer {
    /** Returns the printer of format {@code ansi}, in true colour. */
    static Printer ansi() {
        return ansi(ColorDepth.TRUE_COLOR);
    }

    /** Returns the printer of format {@code ansi} at a depth; {@link ColorDepth#NONE} gives {@link #plain()}. */
    static Printer ansi(ColorDepth depth) {
        return depth == ColorDepth.NONE ? plain() : AnsiPrinter.of(Objects.requireNonNull(depth, "depth"));
    }

    /**
     * Returns the printer of format {@code html}: a fragment with inline styles, to put in a {@code pre} element. Text
     * is escaped, and only http, https and mailto URLs become links.
     */
    static Printer html() {
        return HtmlPrinter.INSTANCE;
    }

    /** Returns the printer of format {@code text}, which writes the text alone. */
    static Printer plain() {
        return PlainPrinter.INSTANCE;
    }

    /** Returns the name by which themes, pens and markup choose their entries for this output. */
    String format();

    /** Returns text as this format must spell it. */
    default String escape(String text) {
        return text;
    }

    /** Returns what starts a style, which is never {@link Style#NONE}. */
    default String open(Style style) {
        return "";
    }

    /** Returns what ends a style, which is never {@link Style#NONE}. */
    default String close(Style style) {
        return "";
    }

    /** Returns what leads from one style to a different one; either may be {@link Style#NONE}. */
    default String change(Style from, Style to) {
        return (from.isNone() ? "" : close(from)) + (to.isNone() ? "" : open(to));
    }

    /** Prints a text. */
    default String print(StyledText text) {
        return new PrintRun(this::escape, this::change).text(text).finish();
    }

    /** Derives a printer that writes the same under another format name. */
    default Printer named(String format) {
        return new DerivedPrinter(this, Objects.requireNonNull(format, "format"), UnaryOperator.identity());
    }

    /** Derives a printer that passes text through a function after this printer has escaped it. */
    default Printer escaping(UnaryOperator<String> escape) {
        return new DerivedPrinter(this, format(), Objects.requireNonNull(escape, "escape"));
    }
}
