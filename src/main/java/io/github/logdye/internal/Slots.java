package io.github.logdye.internal;

import org.jspecify.annotations.Nullable;

/**
 * A fixed number of places for entries that know their own keys. Each hash has two, so that two common keys do not evict
 * each other on every line. Entries must be immutable: threads share the places without a lock, and one that misses
 * another's entry only does some work again.
 */
public final class Slots<E> {
    private final @Nullable Object[] entries;
    private final int shift;

    /** The size is a power of two. */
    public Slots(int size) {
        entries = new Object[size];
        shift = Integer.numberOfLeadingZeros(size - 1);
    }

    /** Returns the entry that was last put under a hash like this one. */
    @SuppressWarnings("unchecked") // Only put stores any.
    public @Nullable E newer(int hash) {
        return (E) entries[slotOf(hash)];
    }

    /** Returns the one that it displaced. */
    @SuppressWarnings("unchecked")
    public @Nullable E older(int hash) {
        return (E) entries[slotOf(hash) ^ 1];
    }

    public void put(int hash, E entry) {
        int slot = slotOf(hash);
        Object displaced = entries[slot];
        if (displaced != null) {
            entries[slot ^ 1] = displaced;
        }
        entries[slot] = entry;
    }

    // Only the highest bits of a product depend on all the bits of the hash.
    private int slotOf(int hash) {
        return (hash * 0x9E3779B9) >>> shift;
    }
}
