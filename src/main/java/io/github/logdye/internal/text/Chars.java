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

    /** Tells whether an index lies between the two chars of a CRLF or of a surrogate pair. */
    public static boolean isInsidePair(CharSequence text, int index) {
        if (index == 0 || index >= text.length()) {
            return false;
        }
        char before = text.charAt(index - 1);
        char after = text.charAt(index);
        return (before == '\r' && after == '\n') || Character.isSurrogatePair(before, after);
    }

    /** Counts the characters that two texts share at their starts. */
    public static int commonHead(String one, String other) {
        int length = 0;
        while (length < one.length() && length < other.length() && one.charAt(length) == other.charAt(length)) {
            length++;
        }
        return length;
    }

    /** Counts the characters that two texts share at their ends, after a common head. */
    public static int commonTail(String one, String other, int head) {
        int length = 0;
        while (head + length < Math.min(one.length(), other.length())
                && one.charAt(one.length() - 1 - length) == other.charAt(other.length() - 1 - length)) {
            length++;
        }
        return length;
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

    public static int count(String text, char wanted) {
        int count = 0;
        for (int at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
            count++;
        }
        return count;
    }
}
