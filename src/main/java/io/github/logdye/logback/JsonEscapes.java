package io.github.logdye.logback;

import io.github.logdye.internal.text.Decoded;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.Escapes;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Removes escape sequences from the strings of a JSON text, however they are spelled, and changes nothing else. */
final class JsonEscapes {
    /** A quote, or a character that is spelled with a backslash. */
    private static final Pattern SYNTAX = Pattern.compile("(?s)\"|\\\\u\\p{XDigit}{4}|\\\\.");

    private JsonEscapes() {}

    /** Text between strings is read like a string, which covers a prefix before the JSON too. */
    static String strip(String json) {
        Decoded decoded = Decoded.of(json, SYNTAX, JsonEscapes::read);
        String text = decoded.text();
        Edits edits = new Edits(json, List.of());
        for (int at = Escapes.next(text, 0), end; at >= 0; at = Escapes.next(text, end)) {
            end = Escapes.skip(text, at, text.length());
            edits.replace(decoded.sourceStart(at), decoded.sourceEnd(end), "");
        }
        return edits.text();
    }

    /** The quote that ends a string reads as a line end, past which no sequence reaches. */
    private static String read(String syntax) {
        if (syntax.length() == "\\uXXXX".length()) {
            return Character.toString(HexFormat.fromHexDigits(syntax.substring(2)));
        }
        return syntax.equals("\"") || "bfnrt".indexOf(syntax.charAt(1)) >= 0 ? "\n" : syntax.substring(1);
    }
}
