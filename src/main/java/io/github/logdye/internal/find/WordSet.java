package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.skip;

/** A fixed set of words that a part of a text is looked up in, whatever its letter case, with no allocation. */
final class WordSet {
    private static final int LONGEST = 16;

    private final long[] keys = new long[256];

    /** Takes up to 127 words of at most 16 letters, in lower case, with a space between them. */
    WordSet(String words) {
        char[] text = ScanText.of(words);
        for (int start = 0; start < words.length(); ) {
            int end = skip(text, start, WORD);
            long key = keyOf(text, start, end);
            keys[slotOf(key)] = key;
            start = end + 1;
        }
    }

    boolean contains(char[] text, int start, int end) {
        return start < end && end - start <= LONGEST && keys[slotOf(keyOf(text, start, end))] != 0;
    }

    /** Up to nine letters are the key themselves. Those of a longer word are mixed, which no real word mistakes. */
    private static long keyOf(char[] text, int start, int end) {
        long key = 0;
        for (int i = start; i < end; i++) {
            key = Long.rotateLeft(key, 7) ^ (text[i] | ('a' - 'A'));
        }
        return key;
    }

    /** Returns the slot that holds a key, or else the empty one where it would go. */
    private int slotOf(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 56);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
