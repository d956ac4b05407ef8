package io.github.logdye.internal.trace;

import java.util.ArrayList;
import java.util.List;

/** Builds a trace from its exceptions, in the order in which Logback and the JDK print them. */
public final class TraceBuilder {
    /** Anything deeper is put at this depth, so that all who walk a trace may recurse. */
    private static final int DEEPEST = 32;

    /** The chains that may still grow, from the outermost one in. */
    private final List<OpenChain> open = new ArrayList<>();

    private static final class OpenChain {
        final List<Thrown> chain = new ArrayList<>();
        final List<Trace> suppressedByLast = new ArrayList<>();

        void endLast() {
            if (!suppressedByLast.isEmpty()) {
                chain.add(chain.remove(chain.size() - 1).withSuppressed(suppressedByLast));
                suppressedByLast.clear();
            }
        }
    }

    /** Starts with no exception. */
    public TraceBuilder() {}

    /**
     * Adds the next exception.
     *
     * @param depth 0, or how deep it is among suppressed exceptions
     */
    public void add(int depth, Thrown thrown) {
        int level = Math.min(Math.min(depth, DEEPEST), open.size());
        boolean startsChain = level > 0 && thrown.caption().startsWith(Thrown.SUPPRESSED);
        closeDownTo(startsChain ? level : level + 1);
        if (open.size() == level) {
            open.add(new OpenChain());
        }
        open.get(level).endLast();
        open.get(level).chain.add(thrown);
    }

    public Trace build() {
        closeDownTo(1);
        return open.isEmpty() ? Trace.NONE : close();
    }

    private void closeDownTo(int count) {
        while (open.size() > count) {
            Trace suppressed = close();
            open.get(open.size() - 1).suppressedByLast.add(suppressed);
        }
    }

    private Trace close() {
        OpenChain innermost = open.remove(open.size() - 1);
        innermost.endLast();
        return new Trace(innermost.chain);
    }
}
