package io.github.logdye.cli.read;

import java.util.List;

/**
 * A key and its value, in JSON or logfmt.
 *
 * @param text a string's content, and any other value as it was written
 */
record Member(String key, ValueType type, String text) {
    enum ValueType {
        STRING,
        NUMBER,
        OBJECT,
        ARRAY,
        /** True, false or null. */
        WORD
    }

    boolean isString() {
        return type == ValueType.STRING;
    }

    boolean isScalar() {
        return type != ValueType.OBJECT && type != ValueType.ARRAY;
    }

    boolean isNull() {
        return type == ValueType.WORD && text.equals("null");
    }

    /** Returns the texts of an array's items, or of any other value alone. */
    List<String> texts() {
        return type == ValueType.ARRAY
                ? Json.items(text).stream().map(Member::text).toList()
                : List.of(text);
    }

    /** A tool that has rewritten the log may have made 3.0 of 3. */
    String wholeNumber() {
        return text.endsWith(".0") ? text.substring(0, text.length() - ".0".length()) : text;
    }
}
