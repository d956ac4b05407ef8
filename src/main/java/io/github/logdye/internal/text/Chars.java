package io.github.logdye.internal.text;

/** Searches within a part of a text. {@code String} cannot stop a search early, which would make line loops quadratic. */
public final class Chars {
    private Chars() {}

    /** Returns the first index of a char from one index up to another, or -1. */
    public static int indexOf(CharSequence text, char wanted, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) == wanted) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the last index of a char from one index up to another, or -1. */
    public static int lastIndexOf(CharSequence text, char wanted, int from, int to) {
        for (int i = to - 1; i >= from; i--) {
            if (text.charAt(i) == wanted) {
                return i;
            }
        }
        return -1;
    }

    public static boolean startsWith(CharSequence text, String wanted, int at) {
        if (at < 0 || at + wanted.length() > text.length()) {
            return false;
        }
        for (int i = 0; i < wanted.length(); i++) {
            if (text.charAt(at + i) != wanted.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
