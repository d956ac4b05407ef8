package io.github.logdye.highlight;

import io.github.logdye.Dye;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.TaggedText;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nests the ranges over one text, and runs the hooks of each where it opens and closes. */
final class MarkupWriter {
    private record OpenRange(MarkedRange marked, Style layered) {}

    private final PipelineInput input;
    private final String text;
    private final TaggedText output = new TaggedText();

    // From outer to inner. Those from "written" on were resumed, and wait for content so that no pair comes out empty.
    private final List<OpenRange> open = new ArrayList<>();
    private int written;

    // Writing only moves forwards, so the lines are gone through once.
    private int textWritten;
    private int counted;
    private int line = 1;
    private int lineStart;

    MarkupWriter(PipelineInput input) {
        this.input = input;
        this.text = input.plain();
    }

    /** Closing and reopening takes quadratic time where thousands of ranges all cross, as the tags themselves do. */
    TaggedText write(List<MarkedRange> ranges) {
        ranges.sort(Comparator.comparingInt(MarkedRange::start).thenComparingInt(range -> -range.end()));
        for (MarkedRange range : ranges) {
            closeUpTo(range.start());
            // It goes under the ranges that end before it, which close and open again.
            Deque<MarkedRange> opening = new ArrayDeque<>();
            while (!open.isEmpty() && innermost().end() < range.end()) {
                opening.push(innermost());
                close(range.start());
            }
            opening.push(range);
            opening.forEach(each -> open(each, range.start()));
        }
        closeUpTo(text.length());
        textUpTo(text.length());
        return output;
    }

    private void closeUpTo(int position) {
        while (!open.isEmpty() && innermost().end() <= position) {
            close(innermost().end());
        }
    }

    private MarkedRange innermost() {
        return open.get(open.size() - 1).marked();
    }

    private Style layered() {
        return open.isEmpty() ? Style.NONE : open.get(open.size() - 1).layered();
    }

    // The input's own styles stay out of the nesting, where they would split the tags of the ranges.
    private void textUpTo(int end) {
        if (textWritten < end) {
            writeWaiting(textWritten);
            StyledText part = input.part(textWritten, end);
            int offset = output.text().length();
            Canvas canvas = output.text().append(part.toString(), layered());
            for (StyledText.Range own : part.ranges()) {
                canvas.style(offset + own.start(), offset + own.end(), layered().over(own.style()));
            }
            textWritten = end;
        }
    }

    private void open(MarkedRange marked, int position) {
        textUpTo(position);
        open.add(new OpenRange(marked, marked.style().over(layered())));
        if (position == marked.start()) {
            writeWaiting(position);
        }
    }

    private void close(int position) {
        textUpTo(position);
        OpenRange innermost = open.remove(open.size() - 1);
        if (written > open.size()) {
            written--;
            writeClose(innermost, boundary(innermost, position));
        }
    }

    private void writeWaiting(int position) {
        for (; written < open.size(); written++) {
            writeOpen(open.get(written), boundary(open.get(written), position));
        }
    }

    private void writeOpen(OpenRange range, Boundary at) {
        for (MarkupPart part : range.marked().parts()) {
            if (part instanceof MarkupPart.Hooks hooks && (hooks.areTags() || at.isStart())) {
                insert(hooks.open().at(at), hooks.areTags(), Style.NONE);
            }
        }
        Decoration.Part prefix = range.marked().affixes().prefix();
        if (prefix != null && at.isStart()) {
            insert(prefix.text(new Object[] {at.text()}), false, range.layered());
        }
    }

    private void writeClose(OpenRange range, Boundary at) {
        Decoration.Part suffix = range.marked().affixes().suffix();
        if (suffix != null && at.isEnd()) {
            insert(suffix.text(new Object[] {at.text()}), false, range.layered());
        }
        List<MarkupPart> parts = range.marked().parts();
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i) instanceof MarkupPart.Hooks hooks && (hooks.areTags() || at.isEnd())) {
                insert(hooks.close().at(at), hooks.areTags(), Style.NONE);
            }
        }
    }

    private void insert(@Nullable Object value, boolean isTag, Style under) {
        if (value != null && isTag) {
            output.markup(value.toString());
        } else if (value != null) {
            StyledText label = Dye.of().with(under).text(value);
            output.text().append(label, 0, label.toString().length());
        }
    }

    private Boundary boundary(OpenRange range, int position) {
        for (; counted < position; counted++) {
            if (text.charAt(counted) == '\n') {
                line++;
                lineStart = counted + 1;
            }
        }
        MarkedRange marked = range.marked();
        int offset = position == marked.start()
                ? marked.range().start()
                : position == marked.end() ? marked.range().end() : input.givenStart(position);
        return new Boundary(text, marked, position, offset, line, position - lineStart + 1);
    }
}
