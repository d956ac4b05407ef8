package io.github.logdye.internal.screen;

import io.github.logdye.internal.text.Cells;
import java.util.ArrayList;
import java.util.List;

/**
 * Fills rows with one line of text. A part that fits a row stays whole. One that does not is cut more finely, until it
 * is a group, which is opened, or a word. Only white space changes. Used once.
 */
final class LineFiller {
    private static final int STEP = 2;

    /** A line that would take more rows is filled compactly, with no group opened. */
    private static final int SCREENFUL = 40;

    /** A part of the line, and the column at which it starts. A padded one goes on in the row of the one before. */
    record RowPart(int start, int end, int column, boolean startsRow) {}

    /**
     * The rows of a line.
     *
     * @param neededCells the most that a word which is too wide for its row needs from the margin on, or 0
     */
    record FilledLine(List<RowPart> parts, int neededCells) {}

    private final String text;
    private final LineGroups groups;
    private final int margin;
    private final int width;
    private final boolean isCompact;
    private final List<RowPart> parts = new ArrayList<>();
    private int rows = 1;
    private int neededCells;

    /** The start of the group that was opened last. */
    private int entered = -1;

    // The part that is being filled, and the column after it.
    private RowPart current;
    private int column;

    /** How far the current row is indented, for its structure. */
    private int rowIndent;

    /** Where a row would start if the text broke before its next part. */
    private int breakIndent;

    private LineFiller(String text, LineGroups groups, RowPart first, int margin, int width, boolean isCompact) {
        this.text = text;
        this.groups = groups;
        this.margin = margin;
        this.width = width;
        this.isCompact = isCompact;
        current = first;
        column = first.column;
        rowIndent = margin;
        breakIndent = margin;
    }

    /** Fills from a column of the first row on. Further rows start at the margin, or deeper. */
    static FilledLine fill(String text, LineGroups groups, int start, int end, int column, int margin, int width) {
        int wordStart = groups.afterSpaces(start, end);
        // Spaces alone must not push a word to the start of the terminal's next row.
        RowPart first = new RowPart(
                wordStart, wordStart, Math.max(column, Math.min(column + wordStart - start, margin)), false);
        LineFiller filler = new LineFiller(text, groups, first, margin, width, end - start > SCREENFUL * width);
        filler.fill(Split.WORDS, wordStart, end, margin);
        if (filler.rows > SCREENFUL && !filler.isCompact) {
            filler = new LineFiller(text, groups, first, margin, width, true);
            filler.fill(Split.WORDS, wordStart, end, margin);
        }
        filler.parts.add(filler.current);
        return new FilledLine(filler.parts, filler.neededCells);
    }

    /** Places the parts of some text. The break before the first one is the caller's. */
    private void fill(Split split, int from, int end, int indent) {
        boolean followsRows = false;
        int start = groups.afterSpaces(from, end);
        for (int at = start; at < end; ) {
            int partEnd = groups.endOfPart(split, at, end, entered);
            if (at > start) {
                breakIndent = indent;
                // What follows a part that took several rows would be hard to find at the end of the last.
                if (rowIndent > indent || (followsRows && opens(split))) {
                    breakBefore(at);
                }
            }
            followsRows = !place(at, partEnd) && cut(split, at, partEnd, at > start, indent);
            at = groups.afterSpaces(partEnd, end);
        }
    }

    private boolean opens(Split split) {
        return split.isStructured() && !isCompact;
    }

    /** Places a part whole, in this row or the next, if it fits. */
    private boolean place(int start, int end) {
        if (!fits(start, end, width - column - (start - current.end))) {
            int room = width - breakIndent;
            if (isFirstWord() || !fits(start, end, isCompact ? room / 3 : room)) {
                return false;
            }
            breakBefore(start);
        }
        extend(start, end);
        return true;
    }

    /** Places a part that no row can hold, and tells whether it has taken further rows. */
    private boolean cut(Split split, int start, int end, boolean mayStartRow, int indent) {
        if (mayStartRow && (opens(split) || (!isCompact && text.startsWith("><", start - 1)))) {
            breakBefore(start);
        }
        int rowsBefore = rows;
        if (split != Split.IN_WORD) {
            fill(split.finer(), start, end, opens(split) ? deeper() : indent);
        } else {
            Group group = groups.longestIn(start, end, entered, !fits(start, end, width - MessageBlock.LEAST_INDENT));
            if (group == null) {
                placeWord(start, end);
            } else {
                open(group, start, end, indent);
            }
        }
        return rows > rowsBefore;
    }

    /** The group has the text from {@code start} before it, such as a name, and up to {@code end} after it. */
    private void open(Group group, int start, int end, int indent) {
        if (group.bodyStart() == group.start()) {
            entered = group.start();
            fill(group.kind() == Group.GroupKind.STATEMENT ? Split.CLAUSES : Split.WORDS, start, end, indent);
            return;
        }
        int outer = rowIndent;
        boolean isElement = group.kind() == Group.GroupKind.ELEMENT;
        if (!place(start, group.bodyStart())) {
            fill(Split.WORDS, start, group.bodyStart(), isElement && !isCompact ? deeper() + STEP : indent);
        }
        entered = group.start();
        // A tag's attributes may have gone on in deeper rows.
        rowIndent = isElement ? outer : rowIndent;
        int inner = deeper();
        breakIndent = inner;
        int bodyEnd = isElement ? group.bodyEnd() : end;
        int body = groups.afterSpaces(group.bodyStart(), bodyEnd);
        if (!isCompact && body < bodyEnd) {
            breakBefore(body);
        }
        fill(isElement ? Split.CHILDREN : Split.MEMBERS, body, bodyEnd, inner);
        if (isElement) {
            breakIndent = outer;
            if (!isCompact) {
                breakBefore(bodyEnd);
            }
            fill(Split.WORDS, bodyEnd, end, outer);
        }
    }

    /** Indentation takes at most half of the room. */
    private int deeper() {
        return isCompact || rowIndent + STEP > (margin + width) / 2 ? rowIndent : rowIndent + STEP;
    }

    /** A word is indented less if it needs the room. One that no row can hold is left for the terminal to wrap. */
    private void placeWord(int start, int end) {
        int cells = Cells.width(text, start, end);
        if (cells <= width - MessageBlock.LEAST_INDENT) {
            if (breakIndent + cells > width) {
                neededCells = Math.max(neededCells, breakIndent - margin + cells);
            }
            int indent = breakIndent;
            breakIndent = Math.min(indent, width - cells);
            breakBefore(start);
            rowIndent = indent;
        } else if (column + start - current.end >= width) {
            breakBefore(start);
        }
        extend(start, end);
    }

    private boolean isFirstWord() {
        return parts.isEmpty() && current.start == current.end;
    }

    private boolean fits(int start, int end, int cells) {
        return Cells.headEnd(text, start, end, cells) == end;
    }

    private void extend(int start, int end) {
        column += start - current.end + Cells.width(text, start, end);
        current = new RowPart(current.start, end, current.column, current.startsRow);
    }

    /** A row that holds no more than a bracket needs no break: its first member goes beside that. */
    private void breakBefore(int start) {
        boolean isEmpty = current.start == current.end && !isFirstWord();
        if (!isEmpty) {
            parts.add(current);
        }
        boolean startsRow = isEmpty ? current.startsRow || breakIndent < column : column > breakIndent;
        rows += startsRow && !isEmpty ? 1 : 0;
        current = new RowPart(start, start, breakIndent, startsRow);
        column = breakIndent;
        rowIndent = breakIndent;
    }
}
