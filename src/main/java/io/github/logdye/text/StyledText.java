package io.github.logdye.text;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.EscapeReader;
import io.github.logdye.internal.text.LineWrapper;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.internal.text.RangedText;
import io.github.logdye.internal.text.Rewrite;
import io.github.logdye.internal.text.RoleCanvas;
import io.github.logdye.internal.text.RoleRanges;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.text.Truncation;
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
public final class StyledText extends RangedText {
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
            RangeList.checkOrder(start, end);
        }
    }

    private final String text;

    /** The ranges in the form that a canvas takes, for text that came from one. Never changed. */
    private final @Nullable RangeList packed;

    // From packed ranges or roles, made on first use: logging needs neither these nor the default theme.
    // Threads that race make equal ones.
    private @Nullable List<Range> ranges;

    private StyledText(String text, List<Range> ranges) {
        super(null);
        this.text = text;
        this.packed = null;
        this.ranges = ranges;
    }

    private StyledText(String text, RangeList packed) {
        super(null);
        this.text = text;
        this.packed = packed;
    }

    private StyledText(String text, RoleRanges roles) {
        super(roles);
        this.text = text;
        this.packed = null;
    }

    /** Returns text with no style, exactly as given. */
    public static StyledText of(String text) {
        return new StyledText(Objects.requireNonNull(text, "text"), List.of());
    }

    /** Returns text in one style. */
    public static StyledText of(String text, Style style) {
        boolean unstyled = style.isNone() || text.isEmpty();
        return new StyledText(text, unstyled ? List.of() : List.of(new Range(0, text.length(), style.forValue(text))));
    }

    /**
     * Returns text under ranges that may nest and cross. An inner style is layered over an outer one; of two that
     * cross, the one that ends first is inside. Ranges past the end are clamped.
     */
    public static StyledText of(String text, List<Range> ranges) {
        RangeList merged = new RangeList();
        for (Range range : ranges) {
            int start = Math.min(range.start(), text.length());
            int end = Math.min(range.end(), text.length());
            Style style = range.style();
            merged.add(start, end, style.isHashed() ? style.forValue(text.substring(start, end)) : style);
        }
        return flattened(text, merged);
    }

    private static StyledText from(Canvas canvas) {
        return flattened(canvas.text().toString(), canvas.ranges());
    }

    private static StyledText flattened(String text, RangeList merged) {
        return merged.size() == 0 ? of(text) : new StyledText(text, merged.flattened(text.length()));
    }

    private static List<Range> unpacked(RangeList packed) {
        Range[] all = new Range[packed.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = new Range(packed.start(i), packed.end(i), packed.style(i));
        }
        return List.of(all);
    }

    /** Reads a string that holds escape sequences: colours, modifiers and links become ranges, the others go. */
    public static StyledText parse(String ansi) {
        Canvas canvas = new Canvas();
        new EscapeReader(false).read(ansi, canvas);
        return from(canvas);
    }

    /**
     * Returns the styled parts in order. They never overlap, and unstyled text has no range. A role has its style in the
     * default theme, or in that of {@code LOGDYE_THEME}.
     */
    public List<Range> ranges() {
        List<Range> known = ranges;
        if (known == null && packed != null) {
            known = unpacked(packed);
            ranges = known;
        } else if (known == null) {
            Canvas canvas = new Canvas();
            canvas.append(text);
            Objects.requireNonNull(RoleRanges.of(this)).addTo(canvas, 0, RoleRef::defaultStyle);
            known = from(canvas).ranges();
            ranges = known;
        }
        return known;
    }

    /** Returns this text followed by another. */
    public StyledText append(StyledText other) {
        RoleCanvas both = new RoleCanvas();
        both.append(this);
        both.append(other);
        RoleRanges roles = both.roles();
        return roles == null ? from(both.canvas()) : new StyledText(text + other.text, roles);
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
        Canvas canvas = toCanvas();
        LineWrapper wrapper = new LineWrapper(canvas, width);
        for (Lines line = new Lines(canvas.text(), 0, text.length()); line.next(); ) {
            wrapper.wrap(line.start(), line.end(), line.indentation() + Math.min(hangingIndent, width));
        }
        wrapper.finish();
        return readBack(canvas);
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
        Canvas source = toCanvas();
        LineWrapper padded = new LineWrapper(source, width);
        for (Lines line = new Lines(source.text(), 0, text.length()); line.next(); ) {
            if (line.start() < text.length() || text.isEmpty()) {
                padded.insertSpaces(left ? line.start() : line.end(), width - line.width());
            }
        }
        padded.finish();
        return readBack(source);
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
        Canvas canvas = toCanvas();
        Rewrite rewrite = canvas.rewrite(0, 0);
        for (Lines line = new Lines(canvas.text(), 0, text.length()); line.next(); ) {
            Truncation.cut(canvas.text(), line.start(), line.end(), width, shown, rewrite);
        }
        rewrite.finish();
        return readBack(canvas);
    }

    private Canvas toCanvas() {
        Canvas canvas = new Canvas();
        RoleRanges roles = RoleRanges.of(this);
        if (roles == null) {
            canvas.append(this);
        } else {
            canvas.append(text);
            roles.addPlacesTo(canvas.ranges());
        }
        return canvas;
    }

    /** Reads back the canvas of {@link #toCanvas}. */
    private StyledText readBack(Canvas canvas) {
        RoleRanges roles = RoleRanges.of(this);
        return roles == null ? from(canvas) : new StyledText(canvas.text().toString(), roles.movedTo(canvas.ranges()));
    }

    private static void requireAtLeast(int least, int cells, String name) {
        if (cells < least) {
            throw new IllegalArgumentException("The " + name + " must be at least " + least + ", but is " + cells);
        }
    }

    /**
     * Lets a canvas take this text.
     *
     * @hidden
     */
    @Override
    @SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
    protected void addRangesTo(RangeList list, int offset) {
        if (packed != null) {
            list.addAll(packed, offset);
            return;
        }
        List<Range> all = ranges();
        for (int i = 0; i < all.size(); i++) {
            Range range = all.get(i);
            list.add(offset + range.start(), offset + range.end(), range.style());
        }
    }

    /**
     * Lets a dye give this text roles.
     *
     * @hidden
     */
    @Override
    @SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
    protected RangedText withRoles(RoleRanges roles) {
        return new StyledText(text, roles);
    }

    /**
     * Lets a canvas make this type.
     *
     * @hidden
     */
    @Override
    @SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
    protected RangedText withContentOf(Canvas canvas) {
        return from(canvas);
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
        RoleRanges roles = RoleRanges.of(this);
        return roles != null ? roles : ranges();
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag")
    public List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        ranges().forEach(range -> spans.add(new Span(range.start(), range.end(), range.style())));
        return spans;
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag")
    public static StyledText ofSpans(String text, List<Span> spans) {
        List<Range> all = new ArrayList<>();
        spans.forEach(span -> all.add(new Range(span.start(), span.end(), span.style())));
        return of(text, all);
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag")
    public Edits edit() {
        return new Edits(text, spans());
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag")
    public static StyledText edited(Edits edits) {
        return ofSpans(edits.text(), edits.spans());
    }
}
