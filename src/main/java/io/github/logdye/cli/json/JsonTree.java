package io.github.logdye.cli.json;

import static io.github.logdye.text.internal.Octets.HIGH_BITS;

import io.github.logdye.text.internal.Latin1;
import io.github.logdye.text.internal.Octets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads one JSON value, strictly by RFC 8259. A value is known by its number, in the order of the text, and is only
 * located: nothing is decoded until it is asked for. Reusable, and not thread-safe.
 */
final class JsonTree {
    static final int DEEPEST = 128;
    static final int MOST_VALUES = 32_768;

    static final int ROOT = 0;

    /** Stands for a value that is not there. */
    static final int NONE = -1;

    /** The kinds of value. */
    enum JsonType {
        OBJECT,
        ARRAY,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    private static final int INVALID = -1;
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    // Each value takes five ints: where its text and its key's start and end, and the next value in its parent.
    private static final int START = 0;
    private static final int END = 1;
    private static final int KEY_START = 2;
    private static final int KEY_END = 3;
    private static final int NEXT = 4;
    private static final int SLOTS = 5;

    private static final int REMEMBERED_KEYS = 64;
    private static final int LONGEST_REMEMBERED_KEY = 64;

    /** A line mostly has the keys of the line before. The same strings again save making and hashing them. */
    private final @Nullable String[] recentKeys = new String[REMEMBERED_KEYS];

    private String text = "";

    /** A byte for each char, to be scanned eight at a time. What Latin-1 lacks is its last character. */
    private byte[] bytes = {};

    private int limit;
    private int[] values = new int[64 * SLOTS];
    private int count;

    /** Tells whether a text, from an index on, is one valid value within the limits. */
    boolean read(String source, int start) {
        text = source;
        limit = source.length();
        if (bytes.length < limit) {
            bytes = new byte[limit];
        }
        if (Latin1.holds(source)) {
            Latin1.copy(source, bytes, 0);
        } else {
            for (int i = 0; i < limit; i++) {
                bytes[i] = (byte) Math.min(source.charAt(i), 0xff);
            }
        }
        count = 0;
        int valueEnd = value(spacesEnd(start), 0, 0, 0);
        return valueEnd != INVALID && spacesEnd(valueEnd) == limit;
    }

    JsonType type(int value) {
        return switch (bytes[slot(value, START)]) {
            case '{' -> JsonType.OBJECT;
            case '[' -> JsonType.ARRAY;
            case '"' -> JsonType.STRING;
            case 't', 'f' -> JsonType.BOOLEAN;
            case 'n' -> JsonType.NULL;
            default -> JsonType.NUMBER;
        };
    }

    /** Tells whether a value is there and of a type. */
    boolean is(int value, JsonType type) {
        return value != NONE && type(value) == type;
    }

    /** Returns the first value in an object or array, or {@link #NONE}. */
    int first(int value) {
        boolean hasContent = value != NONE && value + 1 < count && slot(value + 1, START) < slot(value, END);
        return hasContent ? value + 1 : NONE;
    }

    /** Returns the next value in the same object or array, or {@link #NONE}. */
    int next(int value) {
        return slot(value, NEXT);
    }

    /** Returns an object's first value with a key, or {@link #NONE}. */
    int member(int object, String key) {
        for (int value = is(object, JsonType.OBJECT) ? first(object) : NONE; value != NONE; value = next(value)) {
            int start = slot(value, KEY_START);
            if (slot(value, KEY_END) - start == key.length() && text.startsWith(key, start)) {
                return value;
            }
        }
        return NONE;
    }

    /** Returns the key of a value in an object. */
    String key(int value) {
        int start = slot(value, KEY_START);
        int length = slot(value, KEY_END) - start;
        String key = recentKeys[value % REMEMBERED_KEYS];
        if (key == null || key.length() != length || !text.startsWith(key, start)) {
            key = string(start, start + length);
            // A key that had an escape is shorter than its text, and could match another's.
            recentKeys[value % REMEMBERED_KEYS] =
                    key.length() == length && length <= LONGEST_REMEMBERED_KEY ? key : null;
        }
        return key;
    }

    /** Returns what a string holds, or any other value as it is written. */
    String text(int value) {
        int start = slot(value, START);
        int end = slot(value, END);
        return bytes[start] == '"' ? string(start + 1, end - 1) : text.substring(start, end);
    }

    private int slot(int value, int slot) {
        return values[value * SLOTS + slot];
    }

    private String string(int start, int end) {
        String written = text.substring(start, end);
        int slash = written.indexOf('\\');
        return slash < 0 ? written : unescaped(written, start, slash);
    }

    private String unescaped(String written, int start, int firstSlash) {
        StringBuilder decoded = new StringBuilder(written.length());
        int at = 0;
        for (int slash = firstSlash; slash >= 0; slash = written.indexOf('\\', at)) {
            char escape = written.charAt(slash + 1);
            decoded.append(written, at, slash);
            decoded.append(escape == 'u' ? (char) hex(start + slash + 2) : ESCAPED.charAt(ESCAPES.indexOf(escape)));
            at = slash + (escape == 'u' ? 6 : 2);
        }
        return decoded.append(written, at, written.length()).toString();
    }

    /** Reads the value at an index, and returns its end, or {@link #INVALID}. So do the methods below. */
    private int value(int start, int keyStart, int keyEnd, int depth) {
        if (start >= limit || count == MOST_VALUES) {
            return INVALID;
        }
        int base = count++ * SLOTS;
        if (base == values.length) {
            values = Arrays.copyOf(values, 2 * base);
        }
        int end = switch (bytes[start]) {
            case '"' -> stringEnd(start);
            case '{' -> container(start, '}', depth + 1);
            case '[' -> container(start, ']', depth + 1);
            case 't' -> word("true", start);
            case 'f' -> word("false", start);
            case 'n' -> word("null", start);
            default -> number(start);
        };
        values[base + START] = start;
        values[base + END] = end;
        values[base + KEY_START] = keyStart;
        values[base + KEY_END] = keyEnd;
        values[base + NEXT] = NONE;
        return end;
    }

    private int container(int open, char closer, int depth) {
        if (depth > DEEPEST) {
            return INVALID;
        }
        int at = spacesEnd(open + 1);
        if (isAt(at, closer)) {
            return at + 1;
        }
        while (true) {
            int value = count;
            at = closer == '}' ? keyAndValue(at, depth) : value(at, 0, 0, depth);
            if (at == INVALID) {
                return INVALID;
            }
            at = spacesEnd(at);
            if (!isAt(at, ',')) {
                return isAt(at, closer) ? at + 1 : INVALID;
            }
            values[value * SLOTS + NEXT] = count;
            at = spacesEnd(at + 1);
        }
    }

    private int keyAndValue(int start, int depth) {
        int keyEnd = isAt(start, '"') ? stringEnd(start) : INVALID;
        int colon = keyEnd == INVALID ? limit : spacesEnd(keyEnd);
        return isAt(colon, ':') ? value(spacesEnd(colon + 1), start + 1, keyEnd - 1, depth) : INVALID;
    }

    private int stringEnd(int quote) {
        int at = quote + 1;
        while (at < limit) {
            long word = at + Long.BYTES <= limit ? Octets.get(bytes, at) : lastBytes(at);
            long ascii = word & ~HIGH_BITS;
            long special =
                    Octets.within(ascii, '"', '"') | Octets.within(ascii, '\\', '\\') | Octets.within(ascii, 0, 31);
            int ordinary = Octets.firstMarked(special & ~word);
            at += ordinary;
            if (ordinary == Long.BYTES) {
                continue;
            }
            if (isAt(at, '"')) {
                return at + 1;
            }
            if (at + 1 >= limit || bytes[at] != '\\') {
                return INVALID;
            }
            boolean isHex = bytes[at + 1] == 'u';
            if (isHex ? at + 6 > limit || hex(at + 2) < 0 : ESCAPES.indexOf(bytes[at + 1]) < 0) {
                return INVALID;
            }
            at += isHex ? 6 : 2;
        }
        return INVALID;
    }

    /** Returns the fewer than eight bytes that end the text, and zeros after them, at which a string breaks off. */
    private long lastBytes(int start) {
        long word = 0;
        for (int i = limit - 1; i >= start; i--) {
            word = (word << Byte.SIZE) | (bytes[i] & 0xff);
        }
        return word;
    }

    /** Returns the value of four hex digits, or a negative number. */
    private int hex(int start) {
        int value = 0;
        for (int i = start; i < start + 4; i++) {
            value = (value << 4) | Character.digit((char) (bytes[i] & 0xff), 16);
        }
        return value;
    }

    private int number(int start) {
        int at = isAt(start, '-') ? start + 1 : start;
        at = isAt(at, '0') ? at + 1 : digits(at);
        if (at != INVALID && isAt(at, '.')) {
            at = digits(at + 1);
        }
        if (at != INVALID && (isAt(at, 'e') || isAt(at, 'E'))) {
            at = digits(isAt(at + 1, '+') || isAt(at + 1, '-') ? at + 2 : at + 1);
        }
        return at;
    }

    private int digits(int start) {
        int end = start;
        while (end < limit && bytes[end] >= '0' && bytes[end] <= '9') {
            end++;
        }
        return end > start ? end : INVALID;
    }

    private int word(String word, int start) {
        return text.startsWith(word, start) ? start + word.length() : INVALID;
    }

    private boolean isAt(int index, char c) {
        return index < limit && bytes[index] == c;
    }

    private int spacesEnd(int start) {
        int end = start;
        while (end < limit && bytes[end] <= ' ' && " \t\r\n".indexOf(bytes[end]) >= 0) {
            end++;
        }
        return end;
    }
}
