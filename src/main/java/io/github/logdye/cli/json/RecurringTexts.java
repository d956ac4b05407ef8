package io.github.logdye.cli.json;

import io.github.logdye.internal.Slots;
import io.github.logdye.internal.text.Octets;
import java.util.Arrays;

/**
 * Gives the same string for a text that comes again, as levels, loggers and threads do. That saves making it, and each
 * table that looks it up saves hashing and comparing it.
 */
final class RecurringTexts {
    private static final int LONGEST_KEPT = 128;

    private static final class Known {
        final byte[] bytes;
        final String text;

        Known(byte[] bytes, String text) {
            this.bytes = bytes;
            this.text = text;
        }
    }

    private final Slots<Known> slots = new Slots<>(1024);

    /**
     * Returns a part of a text.
     *
     * @param bytes the text in Latin-1, with '?' for any other char, and eight more bytes after it
     */
    String of(String source, byte[] bytes, int start, int end) {
        int length = end - start;
        // Names differ most at their end.
        long tail = length < Long.BYTES
                ? Octets.get(bytes, start) & ((1L << (Byte.SIZE * length)) - 1)
                : Octets.get(bytes, end - Long.BYTES);
        int hash = Long.hashCode(tail) + length;
        for (int age = 0; age < 2; age++) {
            Known known = age == 0 ? slots.newer(hash) : slots.older(hash);
            if (known != null && Arrays.equals(bytes, start, end, known.bytes, 0, known.bytes.length)) {
                return known.text;
            }
        }
        String text = source.substring(start, end);
        if (length <= LONGEST_KEPT && Octets.indexOf(bytes, '?', start, end) < 0) {
            slots.put(hash, new Known(Arrays.copyOfRange(bytes, start, end), text));
        }
        return text;
    }
}
