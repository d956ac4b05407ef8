package io.github.logdye.internal.text;

import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The one merge: it layers spans into runs that lie side by side. Spans open by start, then longer first, then in the
 * order of their list; of two that cross, the one that ends first goes inside.
 */
public final class Runs {
    /** Takes the runs in order, the unstyled ones too. They are as few as can be. */
    public interface RunSink {
        void run(int start, int end, Style style);
    }

    private final RunSink sink;

    // The run that may yet grow.
    private int start;
    private int position;
    private Style style = Style.NONE;

    private Runs(RunSink sink) {
        this.sink = sink;
    }

    /** Returns the styled runs. */
    public static List<Span> merge(String text, List<Span> spans) {
        List<Span> runs = new ArrayList<>();
        merge(text, spans, (start, end, style) -> {
            if (!style.isNone()) {
                runs.add(new Span(start, end, style));
            }
        });
        return runs;
    }

    /** A role that no theme has filled in takes its default style. */
    public static void merge(String text, List<Span> spans, RunSink sink) {
        Span[] opening = new Span[spans.size()];
        boolean isInOrder = true;
        for (int i = 0; i < opening.length; i++) {
            Span span = spans.get(i);
            opening[i] = span.meaning() instanceof RoleRef role
                    ? span.withStyle(
                            role.styleOf(span, text, role.defaultStyles().apply(role.name())))
                    : span;
            isInOrder &= i == 0 || inOpeningOrder(opening[i - 1], span) <= 0;
        }
        if (!isInOrder) {
            Arrays.sort(opening, Runs::inOpeningOrder);
        }
        Runs runs = new Runs(sink);
        if (!runs.addNested(opening)) {
            new LayerTree(opening).addRuns(runs.position, runs);
        }
        runs.addUpTo(text.length(), Style.NONE);
        runs.handOver();
    }

    private static int inOpeningOrder(Span one, Span other) {
        return one.start() != other.start() ? one.start() - other.start() : other.end() - one.end();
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

    void addUpTo(int end, Style next) {
        if (position < end) {
            if (!next.equals(style)) {
                handOver();
                style = next;
            }
            position = end;
        }
    }

    private void handOver() {
        if (start < position) {
            sink.run(start, position, style);
        }
        start = position;
    }
}
