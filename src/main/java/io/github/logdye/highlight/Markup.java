package io.github.logdye.highlight;

import io.github.logdye.Dye;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the ranges of one highlighter look in a {@link Pipeline}: tags for one output format, text before and after, and
 * styles. Immutable.
 *
 * <pre>{@code
 * Markup found = Markup.html("<mark>", "</mark>").and(Markup.style("inverse").in("ansi"));
 * Markup numbered = Markup.prefix(at -> at.line() + " | ");
 * }</pre>
 */
public final class Markup {
    /** Makes what is written where a range opens or closes. */
    @FunctionalInterface
    public interface Hook {
        /** Returns what to write; null writes nothing. */
        @Nullable
        Object at(Boundary boundary);
    }

    private record PartInFormat(@Nullable String format, MarkupPart part) {}

    private static final Hook NOTHING = at -> null;

    private final List<PartInFormat> entries;

    private Markup(List<PartInFormat> entries) {
        this.entries = entries;
    }

    private static Markup of(MarkupPart part) {
        return new Markup(List.of(new PartInFormat(null, part)));
    }

    /**
     * Puts a pair of tags, unescaped, around each range in one format. If one of the two is empty they are no pair, and
     * the other is not repeated where a range is split.
     */
    public static Markup of(String format, String open, String close) {
        boolean pair = !open.isEmpty() && !close.isEmpty();
        return of(format, at -> pair || at.isStart() ? open : null, at -> pair || at.isEnd() ? close : null);
    }

    /** Puts a pair of tags, unescaped, around each range in one format. Both hooks also run where a range is split. */
    public static Markup of(String format, Hook open, Hook close) {
        return of(new MarkupPart.Hooks(
                        Objects.requireNonNull(open, "open"), Objects.requireNonNull(close, "close"), true))
                .in(format);
    }

    /** Writes markup that needs no closing, unescaped, once where each range starts in one format. */
    public static Markup of(String format, Hook start) {
        Objects.requireNonNull(start, "start");
        return of(format, at -> at.isStart() ? start.at(at) : null, NOTHING);
    }

    /** The same as {@link #of(String, String, String)} for the format {@code html}. */
    public static Markup html(String open, String close) {
        return of("html", open, close);
    }

    /** The same as {@link #of(String, Hook, Hook)} for the format {@code html}. */
    public static Markup html(Hook open, Hook close) {
        return of("html", open, close);
    }

    /** The same as {@link #of(String, Hook)} for the format {@code html}. */
    public static Markup html(Hook start) {
        return of("html", start);
    }

    /**
     * Writes text once before each range, in every format. It is escaped, and has only the styles that it brings as a
     * {@code StyledText}.
     */
    public static Markup prefix(Hook text) {
        return of(new MarkupPart.Hooks(Objects.requireNonNull(text, "text"), NOTHING, false));
    }

    /** Writes text once after each range, as {@link #prefix} does before it. */
    public static Markup suffix(Hook text) {
        return of(new MarkupPart.Hooks(NOTHING, Objects.requireNonNull(text, "text"), false));
    }

    /**
     * Gives each range a dye's style, prefix and suffix.
     *
     * @throws IllegalArgumentException if the dye has a format function, since a pipeline never changes its text
     */
    public static Markup style(Dye dye) {
        checkKeepsText(dye);
        return of(new MarkupPart.Dyed(range -> dye));
    }

    /** Styles each range with tokens and with roles of the pipeline's theme. Printing refuses an unknown word. */
    public static Markup style(String... tokensOrRoles) {
        return of(new MarkupPart.Themed(String.join(",", tokensOrRoles)));
    }

    /** Gives each range the dye that its data maps to, if any. */
    public static Markup styles(Map<?, Dye> dyes) {
        Function<Range, @Nullable Object> data = Range::data;
        return styles(dyes, data);
    }

    /** Gives each range the dye that its key maps to, if any. */
    public static Markup styles(Map<?, Dye> dyes, Function<Range, ? extends @Nullable Object> key) {
        Objects.requireNonNull(key, "key");
        Map<?, Dye> fixed = new HashMap<>(dyes);
        fixed.values().forEach(Markup::checkKeepsText);
        return of(new MarkupPart.Dyed(range -> fixed.get(key.apply(range))));
    }

    /**
     * Styles each range as its data says: a {@code Dye}, a {@code Style}, or a string of roles and tokens. Other data
     * sets no style, and a string with an unknown word gives a {@linkplain Pipeline#warnings warning}. A layout reads a
     * highlighter's ranges in the same way.
     */
    public static Markup byData() {
        return of(new MarkupPart.Themed(null));
    }

    /** Returns this markup with another inside it. */
    public Markup and(Markup inner) {
        List<PartInFormat> both = new ArrayList<>(entries);
        both.addAll(inner.entries);
        return new Markup(both);
    }

    /** Returns this markup for one format only, such as {@code ansi}, {@code html} or {@code text}. */
    public Markup in(String format) {
        String name = Roles.normal(format);
        return new Markup(
                partsIn(name).stream().map(part -> new PartInFormat(name, part)).toList());
    }

    /** Returns the parts that apply to a format, from outer to inner. */
    List<MarkupPart> partsIn(String format) {
        String name = Roles.normal(format);
        return entries.stream()
                .filter(entry -> entry.format() == null || name.equals(entry.format()))
                .map(PartInFormat::part)
                .toList();
    }

    private static void checkKeepsText(Dye dye) {
        if (Decoration.of(Objects.requireNonNull(dye, "dye")).format() != null) {
            throw new IllegalArgumentException(
                    "A pipeline never changes its text, so it cannot use a dye that has a format function");
        }
    }
}
