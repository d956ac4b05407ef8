package io.github.logdye.logback.internal.compose;

import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.text.Affixes;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.internal.text.RoleRanges;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Decoration.Fixed;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What goes around a field's text, from the inside out: the format function, the width, the affixes. Immutable. */
public final class FieldLook implements Finishing {
    private final String role;
    private final Style outer;
    private final Style style;
    private final Decoration decoration;
    private final @Nullable FormatInfo width;
    private final boolean holdsValue;
    /** The whole look, where it is one fixed style; otherwise null. */
    private final @Nullable Style bare;

    /**
     * Describes a look.
     *
     * @param role names it in a status message
     * @param outer the style of enclosing colour words, which also covers the padding
     * @param style covers the text; with affixes, it covers them and the padding between
     * @param holdsValue whether it holds a key-value or MDC value, which a format function may be there to hide
     */
    public FieldLook(
            String role,
            Style outer,
            Style style,
            Decoration decoration,
            @Nullable FormatInfo width,
            boolean holdsValue) {
        this.role = role;
        this.outer = outer;
        this.style = style;
        this.decoration = decoration;
        this.width = width;
        this.holdsValue = holdsValue;
        bare = width == null && decoration.isNone() && !style.isHashed() ? style.over(outer) : null;
    }

    /** Tells whether it is no more than one fixed style. */
    public boolean isBare() {
        return bare != null;
    }

    /** Returns that style, or null if there is more to it. */
    public @Nullable Style bare() {
        return bare;
    }

    public @Nullable FormatInfo width() {
        return width;
    }

    public Style outer() {
        return outer;
    }

    public FieldLook withoutWidth() {
        return new FieldLook(role, outer, style, decoration, null, holdsValue);
    }

    public boolean changesNothing() {
        return bare != null && bare.isNone();
    }

    /** Tells whether the text decides more than its own characters: the colour, or which of them a width cuts off. */
    public boolean dependsOnText() {
        return style.isHashed() || (width != null && width.getMax() != Integer.MAX_VALUE);
    }

    public boolean runsUserCode() {
        return decoration.runsUserCode();
    }

    /** Starts a field at the end of the text; the result is for {@link #close}. */
    public int open(EventText text) {
        int whole = text.open();
        if (bare == null) {
            // The range after it is that of the text without its padding.
            text.canvas().begin();
            if (decoration.format() != null) {
                text.beginFormat();
            }
        }
        return whole;
    }

    /** Puts the look around all that was added since {@link #open}. An empty field gets no affix or format. */
    public void close(int whole, EventText text) {
        if (bare != null) {
            text.close(whole, bare);
        } else {
            decorate(whole, text);
        }
    }

    private void decorate(int whole, EventText text) {
        Canvas canvas = text.canvas();
        int inner = whole + 1;
        int start = canvas.ranges().start(whole);
        boolean needsText = start < canvas.length() && (!decoration.isNone() || style.isHashed());
        String own = needsText ? canvas.text().substring(start) : null;
        if (decoration.format() != null) {
            if (own != null) {
                format(decoration.format(), own, start, inner + 1, text);
            }
            text.endFormat(inner + 1);
        }
        int padding = width == null ? 0 : Widths.cut(width, start, inner + 1, text);
        canvas.end(inner, own == null ? style : style.forValue(own));
        if (padding > 0 && width != null && width.isLeftPad()) {
            canvas.replace(start, start, " ".repeat(padding), inner);
        } else {
            canvas.text().appendSpaces(padding);
        }
        text.close(whole, outer);
        if (own != null && decoration.hasAffix()) {
            if (text.isRaw()) {
                text.whenFinal(whole, this);
            } else {
                addAffixes(own, whole, whole, text);
            }
        }
    }

    private void format(Part format, String own, int start, int firstRange, EventText text) {
        Object result = resultOf(format, "format function", own, text);
        if (result == null && holdsValue) {
            result = Decoration.WITHHELD;
        }
        if (result != null && !result.equals(own)) {
            text.truncate(start, firstRange);
            text.formatted(result);
        }
    }

    @Override
    public void finish(int whole, int firstMovable, EventText text) {
        RangeList ranges = text.canvas().ranges();
        String own = text.canvas().text().substring(ranges.start(whole + 1), ranges.end(whole + 1));
        if (!own.isEmpty()) {
            addAffixes(own, whole, firstMovable, text);
        }
    }

    private void addAffixes(String own, int whole, int firstMovable, EventText text) {
        Affixes.insert(List.of(affixesFor(whole, own, text)), text.canvas(), firstMovable);
        // The style of the text grows over the affixes too, and so over the padding between.
        RangeList ranges = text.canvas().ranges();
        ranges.move(whole + 1, ranges.start(whole), ranges.end(whole));
    }

    Affixes affixesFor(int range, String own, EventText text) {
        return new Affixes(
                range,
                affix(decoration.prefix(), "prefix", own, text),
                affix(decoration.suffix(), "suffix", own, text));
    }

    private StyledText affix(@Nullable Part part, String what, String own, EventText text) {
        Object affix = resultOf(part, what, own, text);
        if (affix == null) {
            return StyledText.EMPTY;
        }
        Canvas cleaned = new Canvas();
        StyledText given = affix instanceof StyledText styled ? styled : StyledText.of(affix.toString());
        cleaned.append(RoleRanges.of(given) == null ? given : text.roles().withStyles(given));
        LoggedText.KEEPING_LINES.clean(cleaned, 0, 0);
        return StyledTexts.of(cleaned);
    }

    private @Nullable Object resultOf(@Nullable Part part, String what, String own, EventText text) {
        if (part == null || part instanceof Fixed) {
            return part instanceof Fixed fixed ? fixed.value() : null;
        }
        return UserCode.<Object>call(part, "The " + what + " of role \"" + role + "\"", text, () -> {
            Object result = part.text(new Object[] {own});
            return result == null || result instanceof StyledText ? result : result.toString();
        });
    }
}
