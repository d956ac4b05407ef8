package io.github.logdye.text.internal;

/**
 * Copies a string's chars as bytes, with no array in between. It is not for the way from a logger to its bytes: that deep
 * in a stack the JIT may not inline {@code charAt}, and {@link #holds} then costs more than the rest of the event.
 */
public final class Latin1 {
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
}
