package io.github.logdye.text.internal;

/** Copies a string's chars as bytes, with no array in between. */
public final class Latin1 {
    /** A longer text that turns out not to be ASCII would waste much time and memory. */
    public static final int LONGEST_WORTH_TRYING = 1 << 15;

    private Latin1() {}

    /** Tells whether each char fits in a byte. The JIT drops the loop for a string that the JDK stores as bytes. */
    public static boolean holds(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xff) {
                return false;
            }
        }
        return true;
    }

    /** Takes a text that Latin-1 {@link #holds}. */
    @SuppressWarnings("deprecation") // It keeps the low byte of each char, which is all that there is here.
    public static void copy(String text, byte[] bytes, int start) {
        text.getBytes(0, text.length(), bytes, start);
    }

    /** Copies such a text, and tells whether it is all ASCII from the space to the tilde. */
    public static boolean copiesPrintableAscii(String text, byte[] bytes, int start) {
        copy(text, bytes, start);
        int end = start + text.length();
        int last = end - Long.BYTES;
        if (last < 0 || start == end) {
            return isPrintableAscii(bytes, start, end);
        }
        // The last eight bytes overlap the others, or for a short text, the bytes before it, which are shifted out.
        int before = Byte.SIZE * Math.max(0, start - last);
        long unusual = someUnusual(Octets.get(bytes, last) >>> before) << before;
        for (int at = start; at < last; at += Long.BYTES) {
            unusual |= someUnusual(Octets.get(bytes, at));
        }
        return (unusual & Octets.HIGH_BITS) == 0;
    }

    /** Marks some byte unless all are printable ASCII: one below the space borrows, and one above the tilde carries. */
    private static long someUnusual(long any) {
        return (any - ' ' * Octets.EACH) | (any + Octets.EACH) | any;
    }

    private static boolean isPrintableAscii(byte[] bytes, int start, int end) {
        for (int i = start; i < end; i++) {
            if (bytes[i] < ' ' || bytes[i] > '~') {
                return false;
            }
        }
        return true;
    }
}
