package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.PADDING;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.text.Octets;

/** A fixed set of words that a part of a text is looked up in, whatever its letter case, with no allocation. */
public final class WordSet {
    private static final long LOWER_CASE = 0x20 * Octets.EACH;

    private final long[] keys = new long[256];

    /** Takes up to 127 words of at most 16 letters, in lower case, with a space between them. */
    public WordSet(String words) {
        byte[] text = (words + " ".repeat(PADDING)).getBytes(java.nio.charset.StandardCharsets.ISO_8859_1);
        for (int start = 0; start < words.length(); ) {
            int end = skip(text, start, WORD);
            long key = keyOf(text, start, end);
            keys[slotOf(key)] = key;
            start = end + 1;
        }
    }

    public boolean contains(byte[] text, int start, int end) {
        return start < end && end - start <= 2 * Long.BYTES && keys[slotOf(keyOf(text, start, end))] != 0;
    }

    /** Up to eight letters are the key themselves. Those of a longer word are mixed, which no real word mistakes. */
    private static long keyOf(byte[] text, int start, int end) {
        long head = Octets.get(text, start) | LOWER_CASE;
        int length = end - start;
        return length <= Long.BYTES
                ? head << (Long.SIZE - Byte.SIZE * length)
                : head * 31 + (Octets.get(text, end - Long.BYTES) | LOWER_CASE) + length;
    }

    /** Returns the slot that holds a key, or else the empty one where it would go. */
    private int slotOf(long key) {
        int slot = (int) ((Long.reverseBytes(key) * 0x9E3779B97F4A7C15L) >>> 56);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
