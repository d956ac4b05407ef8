package io.github.logdye.internal.print;

import java.util.Arrays;

/**
 * Where the look of a text changes. A look is a number below {@link LookTable#SIZE}, and each marked part flips some of
 * its bits, so parts may come in any order. Reusable, and not thread-safe.
 */
public final class LookEdges {
    public static final int LONGEST_TEXT = 2047;

    /** The places as a set of bits. The text's end is always one. */
    final long[] places = new long[(LONGEST_TEXT + 1) / Long.SIZE];

    /** For each place, the bits of the look that flip there. */
    final byte[] flips = new byte[LONGEST_TEXT + 1];

    /** Printing takes each edge away, so there are some here only if it did not come to that. */
    boolean dirty;

    private int length;

    LookEdges() {}

    void begin(int textLength) {
        if (dirty) {
            Arrays.fill(places, 0);
            Arrays.fill(flips, (byte) 0);
        }
        dirty = true;
        length = textLength;
        flip(textLength, 0);
    }

    /** What lies beyond the text's end is left out. */
    public void add(int start, int end, int look) {
        flip(Math.min(start, length), look);
        flip(Math.min(end, length), look);
    }

    private void flip(int place, int look) {
        places[place >>> 6] |= 1L << place;
        flips[place] ^= (byte) look;
    }

    /** Returns the bits that flip at a place, and forgets them. */
    int takeFlips(int place) {
        int flipped = flips[place];
        flips[place] = 0;
        return flipped;
    }
}
