package io.github.logdye.cli.read;

import com.fasterxml.jackson.core.JsonToken;
import java.util.List;

/**
 * A key and its value, in JSON or logfmt.
 *
 * @param type the token that the value starts with
 * @param text a string's content, and any other value as it was written
 */
record Member(String key, JsonToken type, String text) {
    boolean isString() {
        return type == JsonToken.VALUE_STRING;
    }

    boolean isArray() {
        return type == JsonToken.START_ARRAY;
    }

    boolean isNull() {
        return type == JsonToken.VALUE_NULL;
    }

    /** Returns the texts of an array's items, or of any other value alone. */
    List<String> texts() {
        return isArray() ? Json.items(text).stream().map(Member::text).toList() : List.of(text);
    }

    /** A tool that has rewritten the log may have made 3.0 of 3. */
    String wholeNumber() {
        return text.endsWith(".0") ? text.substring(0, text.length() - ".0".length()) : text;
    }
}
