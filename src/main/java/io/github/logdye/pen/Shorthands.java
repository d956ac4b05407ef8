package io.github.logdye.pen;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The aliases and overloads of {@link Pen} that only call another of its methods. */
abstract sealed class Shorthands extends StyleShortcuts permits Pen {
    /** Writes a space. */
    public Pen sp() {
        return pen().sp(1);
    }

    /** The same as {@link #sp()}. */
    public Pen space() {
        return sp();
    }

    /** The same as {@link Pen#sp(int)}. */
    public Pen space(int count) {
        return pen().sp(count);
    }

    /** Starts a new line. */
    public Pen nl() {
        return pen().nl(1);
    }

    /** The same as {@link #nl()}. */
    public Pen newline() {
        return nl();
    }

    /** The same as {@link Pen#nl(int)}. */
    public Pen newline(int count) {
        return pen().nl(count);
    }

    /** The same as {@link Pen#indent()}. */
    public Pen i() {
        return pen().indent();
    }

    /** Appends what a lambda writes. */
    public Pen append(Consumer<Pen> writer) {
        return pen().append(written(writer));
    }

    /** Appends a value, as {@link Pen#text} does. */
    public Pen append(@Nullable Object content) {
        return pen().append(holding(content));
    }

    /**
     * Appends what {@link Pen#style} writes. The order of {@link Pen#text} works too, where the first string is no
     * style and the others are: {@code append("hello", "bold")}.
     */
    public Pen append(String style, @Nullable Object first, @Nullable Object... more) {
        return pen().append(styled(style, first, more));
    }

    /** Writes as a block what a lambda writes. */
    public Pen block(Consumer<Pen> writer) {
        return pen().block(written(writer));
    }

    /** Writes a value as a block. */
    public Pen block(@Nullable Object content) {
        return pen().block(holding(content));
    }

    /** Writes as a block what {@link #append(String, Object, Object...)} would append. */
    public Pen block(String style, @Nullable Object first, @Nullable Object... more) {
        return pen().block(styled(style, first, more));
    }

    /** Amends what a lambda writes. */
    public Pen amend(Consumer<Pen> writer) {
        return pen().amend(written(writer));
    }

    /** Amends a value. */
    public Pen amend(@Nullable Object content) {
        return pen().amend(holding(content));
    }

    /** Amends what {@link #append(String, Object, Object...)} would append. */
    public Pen amend(String style, @Nullable Object first, @Nullable Object... more) {
        return pen().amend(styled(style, first, more));
    }

    /** Puts what a lambda writes before each line. */
    public Pen prependLinesWith(Consumer<Pen> writer) {
        return pen().prependLinesWith(written(writer));
    }

    /** Puts a value before each line. */
    public Pen prependLinesWith(@Nullable Object prefix) {
        return pen().prependLinesWith(holding(prefix));
    }

    /** Puts what {@link #append(String, Object, Object...)} would append before each line. */
    public Pen prependLinesWith(String style, @Nullable Object first, @Nullable Object... more) {
        return pen().prependLinesWith(styled(style, first, more));
    }

    private Pen holding(@Nullable Object content) {
        return content instanceof Pen given ? given : pen().emptyCopy().text(content);
    }

    private Pen styled(String style, @Nullable Object first, @Nullable Object[] more) {
        @Nullable Object[] arguments = new Object[1 + more.length];
        arguments[0] = first;
        System.arraycopy(more, 0, arguments, 1, more.length);
        return pen().emptyCopy().styleOrTextFirst(style, arguments);
    }

    /** Writes one thing for printers of a format, and another for all the rest. */
    public Pen alt(String format, Consumer<Pen> writer, Consumer<Pen> fallback) {
        return pen().alt(Map.of(format, writer), fallback);
    }

    /** Writes trusted output that takes no room, unescaped, for printers of one format. Others leave it out. */
    public Pen raw(String format, String output) {
        return raw(format, new Size(0, 0), output);
    }

    /** Writes raw output that takes no room, and is made anew at each printing. */
    public Pen raw(String format, Supplier<String> output) {
        return pen().raw(format, new Size(0, 0), output);
    }

    /** Writes raw output that takes the given room, so that blocks line up around it. */
    public Pen raw(String format, Size size, String output) {
        Objects.requireNonNull(output, "output");
        return pen().raw(format, size, () -> output);
    }

    final Pen written(Consumer<Pen> writer) {
        Pen copy = pen().emptyCopy();
        PenLimits.nest("a lambda", () -> writer.accept(copy));
        return copy;
    }

    private Pen pen() {
        return (Pen) this;
    }
}
