package io.github.logdye.internal.text;

/** The visible spelling of control characters. */
public final class Controls {
    private Controls() {}

    /** Tells whether a character is C0, DEL or C1, other than a tab. */
    public static boolean isControl(char c) {
        return c < ' ' ? c != '\t' : c >= 0x7f && c <= 0x9f;
    }

    /** Returns the length of the LF or CRLF at an index, or 0 if there is none. */
    public static int lineEndLength(CharSequence text, int index, int limit) {
        char c = text.charAt(index);
        return c == '\n' ? 1 : c == '\r' && index + 1 < limit && text.charAt(index + 1) == '\n' ? 2 : 0;
    }

    /** Tells whether a character embeds, overrides or isolates a direction of writing, or ends one of those. */
    public static boolean isBidirectional(char c) {
        return (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    /** Returns a character as a backslash, and then an x and two hex digits, or a u and four. */
    public static String spell(char control) {
        return (control > 0xff ? "\\u" : control > 0xf ? "\\x" : "\\x0").concat(Integer.toHexString(control));
    }
}
