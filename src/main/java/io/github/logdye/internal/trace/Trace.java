package io.github.logdye.internal.trace;

import java.util.List;

/**
 * An exception with its causes and all that they suppressed, in the order in which they are printed: the root cause
 * last, or first with its wrappers after it. The list is flat, so no depth of nesting can overflow the stack.
 *
 * @param root the root cause's place, or -1 for a part of a trace that lacks it
 */
public record Trace(List<Thrown> all, int root) {
    public static final Trace NONE = new Trace(List.of());

    public Trace {
        all = List.copyOf(all);
    }

    public Trace(List<Thrown> all) {
        this(all, rootOf(all));
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Returns the exception and its causes, without those that they suppressed. */
    public List<Thrown> chain() {
        return all.stream().filter(thrown -> thrown.depth() == 0).toList();
    }

    private static int rootOf(List<Thrown> all) {
        for (int i = all.size() - 1; i > 0; i--) {
            if (all.get(i).depth() == 0 && all.get(i).caption().equals(TraceLine.CAUSED_BY)) {
                return i;
            }
        }
        return 0;
    }
}
