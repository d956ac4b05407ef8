package io.github.logdye.text;

import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.EscapeReader;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.text.Runs;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Immutable plain text with styles over parts of it. {@link #toString()} is the plain text, so it is safe to log: a
 * Logdye layout shows its styles, and every other layout sees no escape.
 *
 * <p>Text from {@code Dye.role} keeps its roles through the methods here, for a layout or a pen to fill in. The roles'
 * affixes are no part of it until then, so they count in no width.
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
public final class StyledText {
    /** No text. */
    public static final StyledText EMPTY = new StyledText("", List.of());

    /**
     * A style over part of a text.
     *
     * @param start the first UTF-16 index
     * @param end the index after the last
     * @param style the style
     */
    public record Range(int start, int end, Style style) {
        /** Refuses a negative or reversed range. */
        public Range {
            Objects.requireNonNull(style, "style");
            Span.checkOrder(start, end);
        }
    }

    private final String text;

    private final List<Span> spans;

    /** The spans merged, on first use: plain output never needs them. Threads that race make equal ones. */
    private @Nullable List<Range> ranges;

    private StyledText(String text, List<Span> spans) {
        this.text = text;
        this.spans = spans;
    }

    /** Returns text with no style, exactly as given. */
    public static StyledText of(String text) {
        return new StyledText(Objects.requireNonNull(text, "text"), List.of());
    }

    /** Returns text in one style. */
    public static StyledText of(String text, Style style) {
        boolean unstyled = style.isNone() || text.isEmpty();
        return new StyledText(text, unstyled ? List.of() : List.of(new Span(0, text.length(), style.forValue(text))));
    }

    /**
     * Returns text under ranges that may nest and cross. An inner style is layered over an outer one; of two that
     * cross, the one that ends first is inside. Ranges past the end are clamped.
     */
    public static StyledText of(String text, List<Range> ranges) {
        List<Span> spans = new ArrayList<>(ranges.size());
        for (Range range : ranges) {
            int start = Math.min(range.start(), text.length());
            int end = Math.min(range.end(), text.length());
            Style style = range.style();
            spans.add(new Span(start, end, style.isHashed() ? style.forValue(text.substring(start, end)) : style));
        }
        return ofSpans(text, spans);
    }

    /** Reads a string that holds escape sequences: colours, modifiers and links become ranges, the others go. */
    public static StyledText parse(String ansi) {
        List<Span> spans = new ArrayList<>();
        return ofSpans(new EscapeReader(false).read(ansi, spans), spans);
    }

    /**
     * Returns the styled parts in order. They never overlap, and unstyled text has no range. A role has its style in the
     * default theme, or in that of {@code LOGDYE_THEME}.
     */
    public List<Range> ranges() {
        List<Range> known = ranges;
        if (known == null) {
            List<Range> all = new ArrayList<>();
            for (Span run : Runs.merge(text, spans)) {
                all.add(new Range(run.start(), run.end(), run.style()));
            }
            known = List.copyOf(all);
            ranges = known;
        }
        return known;
    }

    /** Returns this text followed by another. */
    public StyledText append(StyledText other) {
        List<Span> both = new ArrayList<>(spans);
        both.addAll(Span.shifted(other.spans, text.length()));
        return ofSpans(text.concat(other.text), both);
    }

    /** Returns the number of terminal cells that the widest line takes. */
    public int width() {
        return text.lines().mapToInt(Cells::width).max().orElse(0);
    }

    /**
     * Returns this text with line ends in place of spaces, so that no line is wider than a number of cells. A word is
     * never split: one that is too wide stays whole. A line that is continued keeps its indentation.
     *
     * @throws IllegalArgumentException if the width is less than 1
     */
    public StyledText wrap(int width) {
        return wrap(width, 0);
    }

    /**
     * Wraps as {@link #wrap(int)} does, and indents the rows that continue a line by some more cells. A word that fits
     * only with less indentation gets less.
     *
     * @throws IllegalArgumentException if the width is less than 1, or the indent is negative
     */
    public StyledText wrap(int width, int hangingIndent) {
        requireAtLeast(1, width, "width");
        requireAtLeast(0, hangingIndent, "hanging indent");
        LineWrapper wrapper = new LineWrapper(text, spans, width);
        for (Lines line = new Lines(text, 0, text.length()); line.next(); ) {
            wrapper.wrap(line.start(), line.end(), line.indentation() + Math.min(hangingIndent, width));
        }
        return ofSpans(wrapper.text(), wrapper.spans());
    }

    /**
     * Returns this text with spaces after each line that is narrower than a number of cells.
     *
     * @throws IllegalArgumentException if the width is negative
     */
    public StyledText padRight(int width) {
        return pad(width, false);
    }

    /**
     * Returns this text with spaces before each line that is narrower than a number of cells.
     *
     * @throws IllegalArgumentException if the width is negative
     */
    public StyledText padLeft(int width) {
        return pad(width, true);
    }

    private StyledText pad(int width, boolean left) {
        requireAtLeast(0, width, "width");
        LineWrapper padded = new LineWrapper(text, spans, width);
        for (Lines line = new Lines(text, 0, text.length()); line.next(); ) {
            if (line.start() < text.length() || text.isEmpty()) {
                padded.insertSpaces(left ? line.start() : line.end(), width - line.width());
            }
        }
        return ofSpans(padded.text(), padded.spans());
    }

    /**
     * Returns this text with each line that is wider than a number of cells cut short, and ended with "…".
     *
     * @throws IllegalArgumentException if the width is negative
     */
    public StyledText truncate(int width) {
        return truncate(width, "…");
    }

    /**
     * Truncates as {@link #truncate(int)} does, with another mark, which may be empty. The mark counts towards the
     * width, and is left out if it does not fit. No character is halved, so a line may end up a cell short.
     *
     * @throws IllegalArgumentException if the width is negative
     */
    public StyledText truncate(int width, String mark) {
        requireAtLeast(0, width, "width");
        String shown = Cells.width(mark) <= width ? mark : "";
        Edits edits = edit();
        for (Lines line = new Lines(text, 0, text.length()); line.next(); ) {
            if (Cells.headEnd(text, line.start(), line.end(), width) < line.end()) {
                edits.replace(
                        Cells.headEnd(text, line.start(), line.end(), width - Cells.width(shown)), line.end(), shown);
            }
        }
        return edited(edits);
    }

    private static void requireAtLeast(int least, int cells, String name) {
        if (cells < least) {
            throw new IllegalArgumentException("The " + name + " must be at least " + least + ", but is " + cells);
        }
    }

    /**
     * Returns the spans, unmerged and with their meanings. Not API.
     *
     * @hidden
     */
    public List<Span> spans() {
        return spans;
    }

    /**
     * Returns a text under spans that lie within it. Not API.
     *
     * @hidden
     */
    public static StyledText ofSpans(String text, List<Span> spans) {
        return new StyledText(text, List.copyOf(spans));
    }

    /**
     * Starts to replace parts of this text, for {@link #edited}. Not API.
     *
     * @hidden
     */
    public Edits edit() {
        return new Edits(text, spans);
    }

    /**
     * Returns the result of some edits. Not API.
     *
     * @hidden
     */
    public static StyledText edited(Edits edits) {
        return ofSpans(edits.text(), edits.spans());
    }

    /** Returns the text without its styles. */
    @Override
    public String toString() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StyledText styled
                && styled.text.equals(text)
                && styled.look().equals(look());
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + look().hashCode();
    }

    private Object look() {
        return RoleRef.isAmong(spans) ? spans : ranges();
    }
}
