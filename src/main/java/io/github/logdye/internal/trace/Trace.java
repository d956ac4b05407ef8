package io.github.logdye.internal.trace;

import java.util.ArrayList;
import java.util.List;

/**
 * An exception and its causes, in the order in which they are shown: the root cause last, or first with its wrappers
 * after it. Each has a trace of its own for every exception that it suppressed.
 */
public record Trace(List<Thrown> chain) {
    public static final Trace NONE = new Trace(List.of());

    public Trace {
        chain = List.copyOf(chain);
    }

    public boolean isEmpty() {
        return chain.isEmpty();
    }

    /** Returns the root cause's place in the chain. */
    public int root() {
        int root = chain.size() - 1;
        while (root > 0 && !chain.get(root).caption().equals(Thrown.CAUSED_BY)) {
            root--;
        }
        return root;
    }

    /** Returns every exception, the suppressed ones included, in the order in which they are shown. */
    public List<Thrown> all() {
        List<Thrown> all = new ArrayList<>();
        for (Thrown thrown : chain) {
            all.add(thrown);
            for (Trace suppressed : thrown.suppressed()) {
                all.addAll(suppressed.all());
            }
        }
        return all;
    }
}
