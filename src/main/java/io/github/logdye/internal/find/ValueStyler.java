package io.github.logdye.internal.find;

import io.github.logdye.Theme;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.internal.theme.MessageRole;
import io.github.logdye.style.Color;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import java.util.Set;

/** Gives the tokens in a part of a canvas the styles of their roles. Immutable. */
public final class ValueStyler {
    private static final Color MAGENTA = Color.slot(5);
    private static final Style BOLD = Style.NONE.with(Modifier.BOLD);

    private final Style[] styles = new Style[MessageRole.values().length];
    private final int shownRoles;
    private final int linkedRoles;
    /** The roles in magenta. Many terminals brighten a bold colour, and bright magenta glares on white. */
    private final int neverBoldRoles;

    /**
     * Takes the styles from a theme.
     *
     * @param roles the names of the message roles that are on
     * @param links whether URLs and e-mail addresses also link to themselves
     * @param quiet whether the text is that of DEBUG or TRACE, where a keyword recedes in place of being bold
     */
    public ValueStyler(Theme theme, Set<String> roles, boolean links, boolean quiet) {
        linkedRoles = links && roles.contains("url") ? MessageRole.URL.bit() | MessageRole.EMAIL.bit() : 0;
        int shown = linkedRoles;
        int neverBold = 0;
        for (MessageRole role : MessageRole.values()) {
            boolean on = role != MessageRole.ARGUMENT && roles.contains(role.roleName());
            Style style = on ? theme.dye(role.roleName()).style() : Style.NONE;
            if (quiet && role == MessageRole.KEYWORD && style.equals(BOLD)) {
                style = theme.dye("punctuation").style();
            }
            styles[role.ordinal()] = style;
            shown |= style.isNone() ? 0 : role.bit();
            neverBold |= MAGENTA.equals(style.foreground()) && !style.isHashed() ? role.bit() : 0;
        }
        shownRoles = shown;
        neverBoldRoles = neverBold;
    }

    /** Returns the {@link MessageRole#bit bits} of the roles that have a style or a link. */
    public int shownRoles() {
        return shownRoles;
    }

    public Style styleOf(MessageRole role) {
        return styles[role.ordinal()];
    }

    public boolean isNeverBold(MessageRole role) {
        return (neverBoldRoles & role.bit()) != 0;
    }

    public boolean addsLinks() {
        return linkedRoles != 0;
    }

    /**
     * Styles the tokens from one index up to another, but for those that touch the scanner's reserved places.
     *
     * @param firstEmphasis with {@code emphasisEnd}, the ranges that make parts of this text stand out. They are in
     *     order, and lose their bold under a token that would glare.
     */
    public void style(Canvas canvas, int start, int end, int firstEmphasis, int emphasisEnd, TokenScanner scanner) {
        if (shownRoles == 0 || start >= end) {
            return;
        }
        Tokens tokens = scanner.scan(canvas.text(), start, end, shownRoles);
        int emphasis = firstEmphasis;
        for (int i = 0, count = tokens.count(); i < count; i++) {
            MessageRole role = tokens.role(i);
            int from = start + tokens.start(i);
            int to = start + tokens.end(i);
            Style style = scanner.reserved().touches(from, to) ? Style.NONE : styles[role.ordinal()];
            if ((linkedRoles & role.bit()) != 0) {
                style = style.withLink((role == MessageRole.EMAIL ? "mailto:" : "")
                        + canvas.text().substring(from, to));
            }
            if (!isNeverBold(role) || style.isNone()) {
                canvas.style(from, to, style);
            } else {
                emphasis = styleWithoutBold(canvas, from, to, style, emphasis, emphasisEnd);
            }
        }
    }

    /** Styles one token, and returns the first range of emphasis that a later token can meet. */
    private static int styleWithoutBold(
            Canvas canvas, int from, int to, Style style, int firstEmphasis, int emphasisEnd) {
        RangeList ranges = canvas.ranges();
        int emphasis = firstEmphasis;
        while (emphasis < emphasisEnd && ranges.end(emphasis) <= from) {
            emphasis++;
        }
        // The usual case, a number as an argument, needs one range and not two.
        boolean replaces = emphasis < emphasisEnd && isOnlyBoldWithin(ranges, emphasis, from, to);
        if (replaces) {
            ranges.set(emphasis++, from, to, style);
        }
        for (int range = emphasis; range < emphasisEnd && ranges.start(range) < to; range++) {
            removeBold(canvas, range, from, to);
        }
        if (!replaces) {
            canvas.style(from, to, style);
        }
        return emphasis;
    }

    private static boolean isOnlyBoldWithin(RangeList ranges, int range, int from, int to) {
        return ranges.start(range) >= from && ranges.end(range) <= to && ranges.hasStyle(range, BOLD);
    }

    /** Cuts a range in up to three. What follows the token keeps the range's place, where the next token finds it. */
    private static void removeBold(Canvas canvas, int range, int from, int to) {
        RangeList ranges = canvas.ranges();
        Style style = ranges.style(range);
        int start = ranges.start(range);
        int end = ranges.end(range);
        if (style.has(Modifier.BOLD)) {
            canvas.style(start, from, style);
            if (!style.equals(BOLD)) {
                canvas.style(Math.max(start, from), Math.min(end, to), style.without(Modifier.BOLD));
            }
            ranges.move(range, Math.min(end, to), end);
        }
    }
}
