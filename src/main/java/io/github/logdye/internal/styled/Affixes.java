package io.github.logdye.internal.styled;

import io.github.logdye.internal.text.Span;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A prefix and a suffix for a span. Once they are inserted, that span covers them, and so do the spans around it. */
public record Affixes(StyledText prefix, StyledText suffix) {
    private static final long FIRST_START = 1L << 31;

    public StyledText around(StyledText text) {
        return Canvas.join(prefix, text, suffix);
    }

    /** Inserts them all in one pass. A span that got its affixes has no meaning left.
     *
     * @param bySpan the affixes, by the index of their span among the text's
     */
    public static StyledText insert(StyledText text, Map<Integer, Affixes> bySpan) {

        String plain = text.toString();
        List<Span> spans = text.spans();
        int[] starts = new int[spans.size()];
        int[] ends = new int[spans.size()];
        Canvas canvas = new Canvas();
        int copied = 0;
        for (long edge : edgesOf(spans)) {
            int position = (int) (edge >>> Integer.SIZE);
            boolean isStart = (edge & FIRST_START) != 0;
            int span = (int) (isStart ? edge : ~edge) & Integer.MAX_VALUE;
            Affixes affixes = bySpan.get(span);
            canvas.append(plain.substring(copied, position));
            copied = position;
            if (isStart) {
                starts[span] = canvas.length();
                canvas.append(affixes == null ? StyledText.EMPTY : affixes.prefix);
            } else {
                ends[span] = canvas.append(affixes == null ? StyledText.EMPTY : affixes.suffix)
                        .length();
            }
        }
        StyledText grown = canvas.append(plain.substring(copied)).toText();
        List<Span> moved = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            int end = Math.max(starts[i], ends[i]);
            moved.add(new Span(starts[i], end, span.style(), bySpan.containsKey(i) ? null : span.meaning()));
        }
        moved.addAll(grown.spans());
        return StyledText.ofSpans(grown.toString(), moved);
    }

    /** Sorts by position. At one position the ends come first, from inner to outer, and then the starts, from outer. */
    private static long[] edgesOf(List<Span> spans) {
        long[] edges = new long[2 * spans.size()];
        for (int i = 0; i < spans.size(); i++) {
            edges[2 * i] = ((long) spans.get(i).start() << Integer.SIZE) + FIRST_START + i;
            edges[2 * i + 1] = ((long) spans.get(i).end() << Integer.SIZE) + Integer.MAX_VALUE - i;
        }
        Arrays.sort(edges);
        return edges;
    }
}
