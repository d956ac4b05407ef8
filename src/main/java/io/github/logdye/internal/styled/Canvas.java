package io.github.logdye.internal.styled;

import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds one {@link StyledText}, as a {@code StringBuilder} builds a string. */
public final class Canvas {
    /** Most texts are one row. */
    private final StringBuilder text = new StringBuilder(160);

    private final List<Span> spans = new ArrayList<>(16);

    /** Returns some texts one after another. */
    public static StyledText join(StyledText... parts) {
        Canvas all = new Canvas();
        for (StyledText part : parts) {
            all.append(part);
        }
        return all.toText();
    }

    /** Returns a part of a text, in the styles that its spans merge into. */
    public static StyledText part(StyledText text, int from, int to) {
        return new Canvas().append(text, from, to).toText();
    }

    /** Returns a text over a style, which its own styles override. */
    public static StyledText over(Style under, StyledText text) {
        return under.isNone() || text.toString().isEmpty() ? text : marked(text, under, null);
    }

    /** Returns a text under a span that says what it is. */
    public static StyledText marked(StyledText text, Style under, Span.@Nullable Meaning meaning) {
        String plain = text.toString();
        Span[] spans = new Span[1 + text.spans().size()];
        spans[0] = new Span(0, plain.length(), under.forValue(plain), meaning);
        for (int i = 1; i < spans.length; i++) {
            spans[i] = text.spans().get(i - 1);
        }
        return StyledText.ofSpans(plain, List.of(spans));
    }

    /** Returns a text with each of its spans changed. */
    public static StyledText mapSpans(StyledText text, UnaryOperator<Span> change) {
        List<Span> spans = new ArrayList<>(text.spans());
        spans.replaceAll(change);
        return StyledText.ofSpans(text.toString(), spans);
    }

    public CharSequence text() {
        return text;
    }

    public int length() {
        return text.length();
    }

    public Canvas append(String plain) {
        text.append(plain);
        return this;
    }

    public Canvas append(String plain, Style style) {
        text.append(plain);
        return style(length() - plain.length(), length(), style);
    }

    public Canvas append(StyledText styled) {
        int offset = length();
        text.append(styled.toString());
        List<Span> own = styled.spans();
        for (int i = 0; i < own.size(); i++) {
            Span span = own.get(i);
            spans.add(span.at(offset + span.start(), offset + span.end()));
        }
        return this;
    }

    /** Appends a part of a text, in the styles that its spans merge into. */
    public Canvas append(StyledText styled, int from, int to) {
        List<StyledText.Range> ranges = styled.ranges();
        int offset = length() - from;
        text.append(styled.toString(), from, to);
        for (int i = firstEndingAfter(from, ranges);
                i < ranges.size() && ranges.get(i).start() < to;
                i++) {
            StyledText.Range range = ranges.get(i);
            style(offset + Math.max(from, range.start()), offset + Math.min(to, range.end()), range.style());
        }
        return this;
    }

    private static int firstEndingAfter(int index, List<StyledText.Range> ranges) {
        int first = 0;
        for (int last = ranges.size(); first < last; ) {
            int middle = (first + last) >>> 1;
            if (ranges.get(middle).end() <= index) {
                first = middle + 1;
            } else {
                last = middle;
            }
        }
        return first;
    }

    /** Styles text that is already here, over the spans of the same extent added before. */
    public Canvas style(int start, int end, Style style) {
        if (start < end && !style.isNone()) {
            spans.add(new Span(start, end, style.isHashed() ? style.forValue(text.substring(start, end)) : style));
        }
        return this;
    }

    /** Adds spans over text that is already here. */
    public Canvas add(List<Span> more) {
        spans.addAll(more);
        return this;
    }

    public StyledText toText() {
        return StyledText.ofSpans(text.toString(), spans);
    }
}
