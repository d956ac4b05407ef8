package io.github.logdye.text.internal;

/** Copies a string's chars as bytes, with no array in between. */
public final class Latin1 {
    private Latin1() {}

    /** Returns false, having copied nothing, if a char does not fit in a byte. */
    @SuppressWarnings("deprecation") // It keeps the low byte of each char, which is all that there is here.
    public static boolean copy(String text, byte[] bytes, int start) {
        // The JIT drops this loop for a string that the JDK stores as bytes.
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xff) {
                return false;
            }
        }
        text.getBytes(0, text.length(), bytes, start);
        return true;
    }
}
