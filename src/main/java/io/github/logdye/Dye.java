package io.github.logdye;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Decoration.Computed;
import io.github.logdye.internal.theme.Decoration.Fixed;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.theme.RoleLook;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.event.Level;

/**
 * A reusable style, with an optional prefix, suffix and format function. Immutable and thread-safe.
 *
 * <pre>{@code
 * static final Dye OK = Dye.role("success");  // the look is the theme's
 * static final Dye NEW = Dye.of("bold", "cyan").prefix("★ ");
 *
 * String coded = NEW.apply("saved");            // a String with escape codes in it
 * log.info("Order {} {}", id, OK.text("paid")); // styled on a terminal, plain in a file
 * }</pre>
 */
public final class Dye extends FluentStyles {
    private static final Dye NONE = new Dye(Style.NONE, Decoration.NONE, ColorDepth.TRUE_COLOR, null);

    private final Style style;
    private final ColorDepth depth;
    private final @Nullable String role;

    private Dye(Style style, Decoration decoration, ColorDepth depth, @Nullable String role) {
        super(style, decoration, role);
        this.role = role;
        this.style = style;
        this.depth = depth;
    }

    /**
     * Returns the dye for style tokens such as {@code "bold"}, {@code "bg-red"} or {@code "#ff5f5f"}, in any order and
     * letter case. With none, the dye changes nothing, and is the start of a fluent chain.
     *
     * @throws IllegalArgumentException naming a bad token and what was probably meant
     */
    public static Dye of(String... tokens) {
        return tokens.length == 0 ? NONE : NONE.with(tokens);
    }

    /**
     * Returns a dye whose style, prefix and suffix are a role's, in the theme of whatever prints its {@link #text}: an
     * appender or a pen. Any other layout sees the bare text. Where no theme is at hand, as in {@link #apply}, it is the
     * default one, or that of {@code LOGDYE_THEME}.
     *
     * <p>What is added to this dye lies over the role: {@code Dye.role("success").bold()}. A role that the theme lacks is
     * plain, and gives one warning. The role's format function is not used.
     *
     * @throws IllegalArgumentException if the name is blank, or holds a control character or an {@code @format}
     */
    public static Dye role(String name) {
        String role = Roles.keyOf(name);
        if (role.indexOf('@') >= 0) {
            throw new IllegalArgumentException("Leave the format out of " + Spelling.quote(name)
                    + ": each output takes its own variant of a role");
        }
        return new Dye(Style.NONE, Decoration.NONE, ColorDepth.TRUE_COLOR, role);
    }

    /** Removes every escape sequence. Of a broken one only the opener goes. Clean text is not copied. */
    public static String strip(String text) {
        return Escapes.strip(text);
    }

    /** Returns this dye with more tokens layered over its style. */
    public Dye with(String... tokens) {
        return with(Style.of(tokens));
    }

    @Override
    public Dye with(Style style) {
        Style layered = style.over(this.style);
        return layered.equals(this.style) ? this : copy(layered, Decoration.of(this));
    }

    /** Returns this dye with its codes lowered to a depth. {@link ColorDepth#NONE} leaves the text and affixes. */
    public Dye depth(ColorDepth depth) {
        Objects.requireNonNull(depth, "depth");
        return depth == this.depth ? this : new Dye(style, Decoration.of(this), depth, role);
    }

    /** Returns the colours and modifiers, without the affixes. Those of a {@link #role} are the default theme's. */
    public Style style() {
        return role == null ? style : style.over(AmbientTheme.STYLES.apply(role));
    }

    /** Returns this dye with text before the body. It may come from another dye's {@link #apply}. */
    public Dye prefix(String text) {
        return decorated(new Fixed(Objects.requireNonNull(text, "text")), null, null);
    }

    /** Returns this dye with styled text before the body. */
    public Dye prefix(StyledText text) {
        return decorated(new Fixed(Objects.requireNonNull(text, "text")), null, null);
    }

    /** Returns this dye with a prefix that is made anew for each use. */
    public Dye prefix(Supplier<?> text) {
        return prefix(new TypedFunction(List.of(), Objects.requireNonNull(text, "text")));
    }

    /** Returns this dye with a prefix that is made from the arguments. */
    public Dye prefix(Function<@Nullable Object[], ?> text) {
        return decorated(new Computed(Objects.requireNonNull(text, "text")), null, null);
    }

    /** Returns this dye with text after the body. It may come from another dye's {@link #apply}. */
    public Dye suffix(String text) {
        return decorated(null, new Fixed(Objects.requireNonNull(text, "text")), null);
    }

    /** Returns this dye with styled text after the body. */
    public Dye suffix(StyledText text) {
        return decorated(null, new Fixed(Objects.requireNonNull(text, "text")), null);
    }

    /** Returns this dye with a suffix that is made anew for each use. */
    public Dye suffix(Supplier<?> text) {
        return suffix(new TypedFunction(List.of(), Objects.requireNonNull(text, "text")));
    }

    /** Returns this dye with a suffix that is made from the arguments. */
    public Dye suffix(Function<@Nullable Object[], ?> text) {
        return decorated(null, new Computed(Objects.requireNonNull(text, "text")), null);
    }

    /**
     * Returns this dye with a function that makes the body from the arguments. In a layout there is one argument, the
     * field's text. The result may be styled: a {@link StyledText}, or a string from {@link #apply}.
     */
    public Dye format(Function<@Nullable Object[], ?> body) {
        return decorated(null, null, new Computed(Objects.requireNonNull(body, "body")));
    }

    /**
     * Returns this dye with a format function of one argument. Numbers widen as in a Java call, so {@code long.class}
     * takes an {@code int}. Using it with other arguments is an error.
     */
    public <A> Dye format(Class<A> type, Function<? super A, ?> body) {
        return format(new TypedFunction(List.of(type), Objects.requireNonNull(body, "body")));
    }

    /** Returns this dye with a format function of two arguments, which are taken as for one. */
    public <A, B> Dye format(Class<A> first, Class<B> second, BiFunction<? super A, ? super B, ?> body) {
        return format(new TypedFunction(List.of(first, second), Objects.requireNonNull(body, "body")));
    }

    /**
     * Returns prefix, body and suffix inside this style, as a string with escape codes. The body is the values joined
     * with a space, unless there is a format function. Styles within the values, pens included, nest, and each line
     * stands alone.
     */
    public String apply(@Nullable Object... values) {
        RoleLook look = role == null ? null : AmbientTheme.rolesAt(depth).lookOf(this);
        StyledText text =
                new DyePainter(depth, true).join(look == null ? Decoration.of(this) : look.decoration(), values);
        return Printer.ansi(depth).print(Canvas.over(look == null ? style : look.style(), text));
    }

    /** Returns what {@link #apply} does as styled text, whose {@code toString()} is plain: the form to log. */
    public StyledText text(@Nullable Object... values) {
        Decoration own = Decoration.of(this);
        DyePainter painter = new DyePainter(depth, false);
        StyledText joined = painter.join(own, values);
        StyledText text = role == null
                ? Canvas.over(style, joined)
                : Canvas.marked(
                        joined,
                        style,
                        new RoleRef(role, own.prefix() == null, own.suffix() == null, depth, AmbientTheme.STYLES));
        return depth == ColorDepth.TRUE_COLOR ? text : painter.lowered(text);
    }

    /** Returns the bare code that starts this style, for streaming. */
    public String open() {
        return Printer.ansi(depth).open(style());
    }

    /** Returns the bare code that ends this style, for streaming. */
    public String close() {
        return Printer.ansi(depth).close(style());
    }

    /** Attaches this dye to {@code System.out}. */
    public AttachedDye attachConsole() {
        return attachConsole(System.out);
    }

    /**
     * Attaches this dye to a stream. {@code System.out} and {@code System.err} get the depth detected for them, and
     * any other stream plain text.
     */
    public AttachedDye attachConsole(PrintStream stream) {
        return attachConsole(stream, ConsoleLines.detectDepth(stream));
    }

    /** Attaches this dye to a stream whose depth you know. */
    public AttachedDye attachConsole(PrintStream stream, ColorDepth streamDepth) {
        Dye lowered = streamDepth.compareTo(depth) < 0 ? depth(streamDepth) : this;
        return new AttachedDye(this, new ConsoleLines(lowered, Objects.requireNonNull(stream, "stream")));
    }

    /** Attaches this dye to a logger. Events name your line as their caller, and cost nothing if the level is off. */
    public AttachedDye attachLogger(Logger logger, Level level) {
        return new AttachedDye(this, LoggerLines.of(this, logger, level));
    }

    /** Tells whether another dye has the same role, style, depth, affixes and format. A function equals only itself. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dye dye
                && style.equals(dye.style)
                && depth == dye.depth
                && Objects.equals(role, dye.role)
                && Decoration.of(this).equals(Decoration.of(dye));
    }

    @Override
    public int hashCode() {
        return Objects.hash(role, style, depth, Decoration.of(this));
    }

    /** Returns the role's name, if there is one, and the style's tokens. */
    @Override
    public String toString() {
        return "Dye[" + (role == null ? style.toString() : (role + " " + style).strip()) + "]";
    }

    /** A role of this dye becomes the entry's alias. */
    RoleEntry asEntry() {
        return RoleEntry.of(new Dye(style, Decoration.of(this), depth, null), role == null ? List.of() : List.of(role));
    }

    /**
     * Lets a layout combine dyes.
     *
     * @hidden
     */
    @Override
    @SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
    protected Dye withDecoration(Decoration parts) {
        return copy(style, parts);
    }

    Dye copy(Style newStyle, Decoration decoration) {
        return new Dye(newStyle, decoration, depth, role);
    }

    private Dye decorated(@Nullable Part prefix, @Nullable Part suffix, @Nullable Part format) {
        return copy(style, new Decoration(prefix, suffix, format).over(Decoration.of(this)));
    }
}
