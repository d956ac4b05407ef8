package io.github.logdye.print;

import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/** A printer that remembers the changes of style that it has spelled lately. A log has the same few on every line. */
abstract class RememberingPrinter implements Printer {
    private record Change(Style from, Style to, String spelled) {
        boolean leads(Style start, Style end) {
            return from.equals(start) && to.equals(end);
        }
    }

    /** Threads share the slots without a lock: one that misses another's entry only spells it again. */
    private final @Nullable Change[] recent = new Change[1024];

    abstract String spell(Style from, Style to);

    @Override
    public final String open(Style style) {
        return change(Style.NONE, style);
    }

    @Override
    public final String close(Style style) {
        return change(style, Style.NONE);
    }

    @Override
    public final String change(Style from, Style to) {
        // A link may be long, may hold a secret, and seldom comes again.
        if (from.link() != null || to.link() != null) {
            return spell(from, to);
        }
        int hash = (from.hashCode() * 31 + to.hashCode()) * 0x9E3779B9;
        int slot = hash >>> Integer.numberOfLeadingZeros(recent.length - 1);
        Change first = recent[slot];
        if (first != null && first.leads(from, to)) {
            return first.spelled;
        }
        // Each change has a second slot, so that two common ones do not evict each other on every line.
        Change second = recent[slot ^ 1];
        if (second == null || !second.leads(from, to)) {
            second = new Change(from, to, spell(from, to));
            recent[first == null ? slot : slot ^ 1] = second;
        }
        return second.spelled;
    }
}
