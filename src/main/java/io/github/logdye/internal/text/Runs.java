package io.github.logdye.internal.text;

import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The one merge: it layers spans into runs that lie side by side. Spans open by start, then longer first, then in the
 * order of their list; of two that cross, the one that ends first goes inside.
 */
public final class Runs {
    private static final Comparator<Span> OPENING_ORDER = new OpeningOrder();

    private final List<Span> runs;
    private int position;

    private Runs(int expected) {
        runs = new ArrayList<>(expected);
    }

    /** Returns the styled runs: in order, apart, and as few as can be. */
    public static List<Span> merge(List<Span> spans) {
        Span[] opening = spans.toArray(new Span[0]);
        Arrays.sort(opening, OPENING_ORDER);
        Runs merged = new Runs(opening.length);
        if (!merged.addNested(opening)) {
            new LayerTree(opening).addRuns(merged.position, merged);
        }
        return merged.runs;
    }

    /** A stack is enough until two spans cross. Returns false if it stopped there. */
    private boolean addNested(Span[] opening) {
        // The open spans from outer to inner, after a place for the whole text.
        int[] ends = new int[opening.length + 1];
        Style[] layered = new Style[opening.length + 1];
        ends[0] = Integer.MAX_VALUE;
        layered[0] = Style.NONE;
        int depth = 0;
        for (Span span : opening) {
            for (; ends[depth] <= span.start(); depth--) {
                addUpTo(ends[depth], layered[depth]);
            }
            addUpTo(span.start(), layered[depth]);
            if (span.end() > ends[depth]) {
                return false;
            }
            depth++;
            ends[depth] = span.end();
            layered[depth] = span.style().over(layered[depth - 1]);
        }
        for (; depth > 0; depth--) {
            addUpTo(ends[depth], layered[depth]);
        }
        return true;
    }

    void addUpTo(int end, Style style) {
        if (position < end && !style.isNone()) {
            Span last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null && last.end() == position && last.style().equals(style)) {
                runs.set(runs.size() - 1, last.at(last.start(), end));
            } else {
                runs.add(new Span(position, end, style));
            }
        }
        position = Math.max(position, end);
    }

    private static final class OpeningOrder implements Comparator<Span> {
        @Override
        public int compare(Span one, Span other) {
            return one.start() != other.start() ? one.start() - other.start() : other.end() - one.end();
        }
    }
}
