package io.github.logdye.logback.internal.compose;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.theme.StyledTexts;
import org.jspecify.annotations.Nullable;

/** Keeps text printed ahead, by the one thing that it depends on. Thread-safe. */
public final class PrintCache<K> {
    private static final int LONGEST_KEPT = 512;

    private final BoundedCache<K, Printed> kept;
    /** The hashes of recent misses. Printing ahead is slow, and wasted on a name that never comes again. */
    private final int[] missed;

    /** The size is a power of two. */
    public PrintCache(int size) {
        kept = new BoundedCache<>(size);
        missed = new int[size];
    }

    public @Nullable Printed kept(K key) {
        return kept.get(key);
    }

    /** Adds what is kept for a key. If there is nothing, the caller adds the text and then calls {@link #keep}. */
    public boolean addKept(K key, EventText text) {
        Printed printed = text.isRaw() ? null : kept.get(key);
        if (printed == null) {
            text.markup(Printed.EDGE);
            return false;
        }
        text.add(printed);
        return true;
    }

    /** Offers the end of the canvas as the text for a key. */
    public void keep(K key, int start, int firstRange, EventText text) {
        boolean small = text.canvas().length() - start <= LONGEST_KEPT
                && !(key instanceof String name && name.length() > LONGEST_KEPT);
        if (small && !text.isRaw() && text.failureCount() == 0 && wasMissedBefore(key)) {
            kept.put(key, text.printer().printAhead(StyledTexts.of(text.canvas(), start, firstRange)));
        }
        text.markup(Printed.EDGE);
    }

    private boolean wasMissedBefore(K key) {
        int hash = key.hashCode() * 0x9E3779B9;
        int slot = (hash >>> 16) & (missed.length - 1);
        boolean again = missed[slot] == hash;
        missed[slot] = hash;
        return again;
    }
}
