package io.github.logdye.highlight;

import io.github.logdye.Dye;
import io.github.logdye.highlight.ResolvedMarkup.MarkedRange;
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
    /** Takes the result. */
    interface Target {
        void text(String source, int start, int end, Style style);

        default void tag(String markup) {}
    }

    private record OpenRange(MarkedRange marked, Style layered) {}

    private final PipelineInput input;
    private final String text;
    private final Target output;
    private final List<MarkedRange> ranges = new ArrayList<>();

    // From outer to inner. Those from "written" on were resumed, and wait for content so that no pair comes out empty.
    private final List<OpenRange> open = new ArrayList<>();
    private int written;

    // Writing only moves forwards, so the lines and the input's styles are each gone through once.
    private int textWritten;
    private int nextInputStyle;
    private int counted;
    private int line = 1;
    private int lineStart;

    MarkupWriter(PipelineInput input, Target output) {
        this.input = input;
        this.text = input.plain();
        this.output = output;
    }

    void add(MarkedRange marked) {
        ranges.add(marked);
    }

    /** Closing and reopening takes quadratic time where thousands of ranges all cross, as the tags themselves do. */
    void write() {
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

    private void textUpTo(int end) {
        if (textWritten < end) {
            run(textWritten, end, layered());
            textWritten = end;
        }
    }

    private void run(int start, int end, Style style) {
        writeWaiting(start);
        // The input's own styles stay out of the nesting, where they would split the tags of the ranges.
        List<StyledText.Range> under = input.styles();
        int position = start;
        while (nextInputStyle < under.size() && under.get(nextInputStyle).start() < end) {
            StyledText.Range own = under.get(nextInputStyle);
            int from = Math.max(position, own.start());
            int to = Math.min(end, own.end());
            output.text(text, position, from, style);
            output.text(text, from, to, style.over(own.style()));
            position = to;
            if (own.end() > end) {
                break;
            }
            nextInputStyle++;
        }
        output.text(text, position, end, style);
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
            if (part instanceof MarkupPart.Tags tags) {
                tag(tags.open().at(at));
            } else if (part instanceof MarkupPart.Labels labels && at.isStart()) {
                insert(labels.prefix().at(at), Style.NONE);
            }
        }
        if (at.isStart()) {
            affix(range.marked().affixes().prefix(), at, range.layered());
        }
    }

    private void writeClose(OpenRange range, Boundary at) {
        if (at.isEnd()) {
            affix(range.marked().affixes().suffix(), at, range.layered());
        }
        List<MarkupPart> parts = range.marked().parts();
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i) instanceof MarkupPart.Tags tags) {
                tag(tags.close().at(at));
            } else if (parts.get(i) instanceof MarkupPart.Labels labels && at.isEnd()) {
                insert(labels.suffix().at(at), Style.NONE);
            }
        }
    }

    private void tag(@Nullable Object markup) {
        if (markup != null) {
            output.tag(markup.toString());
        }
    }

    private void affix(Decoration.@Nullable Part affix, Boundary at, Style style) {
        if (affix != null) {
            insert(
                    affix instanceof Decoration.Fixed fixed ? fixed.value() : affix.text(new Object[] {at.text()}),
                    style);
        }
    }

    private void insert(@Nullable Object value, Style under) {
        if (value == null) {
            return;
        }
        StyledText styled = Dye.of().with(under).text(value);
        String plain = styled.toString();
        int position = 0;
        for (StyledText.Range range : styled.ranges()) {
            output.text(plain, position, range.start(), Style.NONE);
            output.text(plain, range.start(), range.end(), range.style());
            position = range.end();
        }
        output.text(plain, position, plain.length(), Style.NONE);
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
