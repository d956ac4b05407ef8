package io.github.logdye.internal;

import org.jspecify.annotations.Nullable;

/** Remembers recent values in a fixed number of {@link Slots}. Keys and values must be immutable. Thread-safe. */
public final class BoundedCache<K, V> {
    private record Entry<K, V>(K key, V value) {}

    private final Slots<Entry<K, V>> slots;

    /** The size is a power of two. */
    public BoundedCache(int size) {
        slots = new Slots<>(size);
    }

    public @Nullable V get(K key) {
        int hash = key.hashCode();
        Entry<K, V> entry = slots.newer(hash);
        if (entry == null || (key != entry.key && !key.equals(entry.key))) {
            entry = slots.older(hash);
            return entry != null && key.equals(entry.key) ? entry.value : null;
        }
        return entry.value;
    }

    public void put(K key, V value) {
        slots.put(key.hashCode(), new Entry<>(key, value));
    }
}
