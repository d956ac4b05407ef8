package io.github.logdye.cli.json;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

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

    private String text = "";

    /** A byte for each char, which is '?' if Latin-1 lacks it. Eight zeros follow, at which every value breaks off. */
    private byte[] bytes = {};

    private int[] values = new int[64 * SLOTS];
    private int count;
    private boolean hasEscapes;

    /** Tells whether a text, from an index on, is one valid value within the limits. */
    boolean read(String source, int start) {
        text = source;
        copyToBytes(source);
        count = 0;
        hasEscapes = false;
        int valueEnd = valueEnd(spacesEnd(start));
        return valueEnd != INVALID && spacesEnd(valueEnd) == source.length();
    }

    private void copyToBytes(String source) {
        int length = source.length();
        if (bytes.length < length + Long.BYTES) {
            bytes = new byte[length + Long.BYTES];
        }
        byte[] latin = source.getBytes(StandardCharsets.ISO_8859_1);
        if (latin.length == length) {
            System.arraycopy(latin, 0, bytes, 0, length);
        } else {
            // The encoder has made one byte of a surrogate pair.
            for (int i = 0; i < length; i++) {
                bytes[i] = (byte) (source.charAt(i) > 0xff ? '?' : source.charAt(i));
            }
        }
        bytes[length] = 0;
    }

    /** Returns the number of values, at any depth. */
    int count() {
        return count;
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
        return decoded(text.substring(start, slot(value, KEY_END)), start);
    }

    /** Returns a key as it is written, in Latin-1 with '?' for any other char. A value that has none has an empty one. */
    byte[] writtenKey(int value) {
        return Arrays.copyOfRange(bytes, slot(value, KEY_START), slot(value, KEY_END));
    }

    boolean hasWrittenKey(int value, byte[] key) {
        return Arrays.equals(bytes, slot(value, KEY_START), slot(value, KEY_END), key, 0, key.length);
    }

    /** Returns the {@link #text} of a value that is likely to come again, such as a logger's name. */
    String name(int value, RecurringTexts names) {
        int start = slot(value, START) + 1;
        return type(value) == JsonType.STRING
                ? decoded(names.of(text, bytes, start, slot(value, END) - 1), start)
                : text(value);
    }

    /** Returns what a string holds, or any other value as it is written. */
    String text(int value) {
        int start = slot(value, START);
        int end = slot(value, END);
        return bytes[start] == '"'
                ? decoded(text.substring(start + 1, end - 1), start + 1)
                : text.substring(start, end);
    }

    private int slot(int value, int slot) {
        return values[value * SLOTS + slot];
    }

    private String decoded(String written, int start) {
        int slash = hasEscapes ? written.indexOf('\\') : -1;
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

    /**
     * Reads the value at an index, and returns its end, or {@link #INVALID}. So do the methods below. An open object or
     * array keeps its parent where its end will be.
     */
    private int valueEnd(int start) {
        int at = start;
        int parent = NONE;
        int depth = 0;
        while (count < MOST_VALUES) {
            int value = add();
            at = parent != NONE && bytes[slot(parent, START)] == '{' ? keyEnd(value, at) : at;
            if (at == INVALID) {
                break;
            }
            set(value, START, at);
            if (bytes[at] == '{' || bytes[at] == '[') {
                if (++depth > DEEPEST) {
                    break;
                }
                set(value, END, parent);
                parent = value;
                at = spacesEnd(at + 1);
                if (!closes(parent, at)) {
                    continue;
                }
            } else {
                at = scalarEnd(at);
                if (at == INVALID) {
                    break;
                }
                set(value, END, at);
            }
            for (; parent != NONE && closes(parent, spacesEnd(at)); depth--) {
                at = spacesEnd(at) + 1;
                value = parent;
                parent = slot(value, END);
                set(value, END, at);
            }
            at = spacesEnd(at);
            if (parent == NONE || bytes[at] != ',') {
                return parent == NONE ? at : INVALID;
            }
            set(value, NEXT, count);
            at = spacesEnd(at + 1);
        }
        return INVALID;
    }

    private int add() {
        if (count * SLOTS == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        set(count, KEY_START, 0);
        set(count, KEY_END, 0);
        set(count, NEXT, NONE);
        return count++;
    }

    private void set(int value, int slot, int number) {
        values[value * SLOTS + slot] = number;
    }

    private boolean closes(int container, int at) {
        return bytes[at] == (bytes[slot(container, START)] == '{' ? '}' : ']');
    }

    /** The colon and the spaces around it count as part of a key. */
    private int keyEnd(int value, int start) {
        int end = bytes[start] == '"' ? stringEnd(start) : INVALID;
        if (end == INVALID) {
            return INVALID;
        }
        set(value, KEY_START, start + 1);
        set(value, KEY_END, end - 1);
        int colon = spacesEnd(end);
        return bytes[colon] == ':' ? spacesEnd(colon + 1) : INVALID;
    }

    private int scalarEnd(int start) {
        return switch (bytes[start]) {
            case '"' -> stringEnd(start);
            case 't' -> word("true", start);
            case 'f' -> word("false", start);
            case 'n' -> word("null", start);
            default -> number(start);
        };
    }

    private int stringEnd(int quote) {
        int at = quote + 1;
        while (at != INVALID) {
            if (bytes[at] != '"' && bytes[at] != '\\' && (bytes[at] & 0xff) >= ' ') {
                at++;
                continue;
            }
            if (bytes[at] == '"') {
                return at + 1;
            }
            at = bytes[at] == '\\' ? escapeEnd(at) : INVALID;
        }
        return INVALID;
    }

    private int escapeEnd(int slash) {
        hasEscapes = true;
        if (bytes[slash + 1] == 'u') {
            return hex(slash + 2) < 0 ? INVALID : slash + "\\u0000".length();
        }
        return ESCAPES.indexOf(bytes[slash + 1]) < 0 ? INVALID : slash + 2;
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
        while (bytes[end] >= '0' && bytes[end] <= '9') {
            end++;
        }
        return end > start ? end : INVALID;
    }

    private int word(String word, int start) {
        return text.startsWith(word, start) ? start + word.length() : INVALID;
    }

    private boolean isAt(int index, char c) {
        return bytes[index] == c;
    }

    private int spacesEnd(int start) {
        int end = start;
        while (bytes[end] <= ' ' && " \t\r\n".indexOf(bytes[end]) >= 0) {
            end++;
        }
        return end;
    }
}
