package io.github.logdye.text;

import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.text.Runs;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts line ends and spaces into a text, from left to right, in linear time. No style shows on what it adds. As in
 * {@link Edits}, all indexes are those of the old text. Used once.
 */
final class LineWrapper {
    private final String text;
    private final Edits edits;
    private final int width;

    /** What was added, in the new text. */
    private final List<Span> gaps = new ArrayList<>();

    LineWrapper(String text, List<Span> spans, int width) {
        this.text = text;
        this.edits = new Edits(text, spans);
        this.width = width;
    }

    /** Inserts nothing if the count is 0 or less. */
    void insertSpaces(int at, int count) {
        if (count > 0) {
            addGap(at, at, " ".repeat(count));
        }
    }

    /** Replaces a part, which may be empty, by a line end and indentation. */
    private void breakLine(int start, int end, int indent) {
        addGap(start, end, "\n".concat(" ".repeat(indent)));
    }

    private void addGap(int start, int end, String gap) {
        gaps.add(new Span(edits.newIndex(start), edits.newIndex(start) + gap.length(), Style.NONE));
        edits.replace(start, end, gap);
    }

    /** Wraps one line at its spaces, and continues it at a column. A word that is too wide for any row stays whole. */
    void wrap(int start, int end, int hang) {
        // Indentation that leaves hardly any room would give a row to each word.
        int indent = Math.min(hang, width - width / 4);
        int at = 0;
        int inRow = 0; // Chars on this row, after its indentation.
        int index = start;
        while (index < end) {
            int wordStart = wordStart(index, end);
            int wordEnd = wordEnd(wordStart, end);
            int spaces = wordStart - index;
            int cells = Cells.width(text, wordStart, wordEnd);
            if (at + spaces + cells <= width) {
                at += spaces + cells;
            } else if (wordStart == end) {
                edits.replace(index, end, "");
            } else if (inRow > 0) {
                int less = cells <= width ? Math.min(indent, width - cells) : indent;
                breakLine(index, wordStart, less);
                at = less + cells;
                inRow = 0;
            } else if (inRow == 0 && spaces > 0 && at + spaces > Math.max(at, indent)) {
                // Spaces alone must not push a word to the start of the terminal's next row.
                int kept = Math.max(0, indent - at);
                edits.replace(index + kept, wordStart, "");
                at += kept + cells;
            } else {
                at += spaces + cells;
            }
            inRow += wordEnd - (inRow == 0 ? wordStart : index);
            index = wordEnd;
        }
    }

    private int wordStart(int from, int end) {
        int at = from;
        while (at < end && isBreakable(at, end)) {
            at++;
        }
        return at;
    }

    private int wordEnd(int from, int end) {
        int space = Chars.indexOf(text, ' ', from, end);
        while (space >= 0 && !isBreakable(space, end)) {
            space = Chars.indexOf(text, ' ', space + 1, end);
        }
        return space < 0 ? end : space;
    }

    /** A space that carries a combining mark is part of a word. */
    private boolean isBreakable(int at, int end) {
        return text.charAt(at) == ' '
                && (at + 1 == end || text.charAt(at + 1) < 0x80 || Cells.clusterEnd(text, at, end) == at + 1);
    }

    String text() {
        return edits.text();
    }

    /** Returns the spans over the new text. Those of roles stay whole, since their styles are not known yet. */
    List<Span> spans() {
        List<Span> spans = edits.spans();
        boolean showsOnGaps = spans.stream().anyMatch(span -> Span.showsOnSpaces(span.style()));
        // Parting nested spans would change which is the inner one, so they are merged into runs first.
        return showsOnGaps && !RoleRef.isAmong(spans) ? withoutGaps(Runs.merge(text(), spans)) : spans;
    }

    private List<Span> withoutGaps(List<Span> runs) {
        List<Span> parts = new ArrayList<>();
        int gap = 0;
        for (Span run : runs) {
            int from = run.start();
            for (; gap < gaps.size() && gaps.get(gap).end() <= run.end(); gap++) {
                parts.add(run.at(from, Math.max(from, gaps.get(gap).start())));
                from = Math.max(from, gaps.get(gap).end());
            }
            int end = gap < gaps.size() ? Math.min(run.end(), gaps.get(gap).start()) : run.end();
            parts.add(run.at(from, Math.max(from, end)));
        }
        return parts;
    }
}
