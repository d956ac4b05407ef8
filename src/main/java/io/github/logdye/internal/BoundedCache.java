package io.github.logdye.internal;

import org.jspecify.annotations.Nullable;

/**
 * Remembers recent values in a fixed number of slots. Each key has two, so that two common keys do not evict each other
 * on every line. Keys and values must be immutable: threads share the slots without a lock, and one that misses
 * another's entry only does some work again.
 */
public final class BoundedCache<K, V> {
    private record Entry<K, V>(K key, V value) {}

    private final @Nullable Entry<K, V>[] slots;
    private final int shift;

    /** The size is a power of two. */
    @SuppressWarnings("unchecked") // Only put stores any entry.
    public BoundedCache(int size) {
        slots = (Entry<K, V>[]) new Entry<?, ?>[size];
        shift = Integer.numberOfLeadingZeros(size - 1);
    }

    public @Nullable V get(K key) {
        int slot = slotOf(key);
        Entry<K, V> entry = slots[slot];
        if (entry == null || (key != entry.key && !key.equals(entry.key))) {
            entry = slots[slot ^ 1];
            return entry != null && key.equals(entry.key) ? entry.value : null;
        }
        return entry.value;
    }

    public void put(K key, V value) {
        int slot = slotOf(key);
        if (slots[slot] != null) {
            slots[slot ^ 1] = slots[slot];
        }
        slots[slot] = new Entry<>(key, value);
    }

    // Only the highest bits of a product depend on all the bits of the hash.
    private int slotOf(K key) {
        return (key.hashCode() * 0x9E3779B9) >>> shift;
    }
}
