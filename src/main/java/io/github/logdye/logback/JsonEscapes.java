package io.github.logdye.logback;

import io.github.logdye.internal.text.Escapes;
import java.util.Arrays;

/** Removes escape sequences from the strings of a JSON text, however they are spelled, and changes nothing else. */
final class JsonEscapes {
    private final String json;
    private final StringBuilder out;

    // The current string's characters, and where the spelling of each starts.
    private final StringBuilder value = new StringBuilder();
    private int[] starts = new int[64];
    private int copied;

    private JsonEscapes(String json) {
        this.json = json;
        this.out = new StringBuilder(json.length());
    }

    /** A sequence never reaches past the quote that ends its string. */
    static String strip(String json) {
        JsonEscapes stripper = new JsonEscapes(json);
        // Text between strings is read like a string, which covers a prefix before the JSON too.
        for (int start = 0; start < json.length(); ) {
            start = stripper.stripUpToQuote(start) + 1;
        }
        return stripper.out.append(json, stripper.copied, json.length()).toString();
    }

    private int stripUpToQuote(int start) {
        value.setLength(0);
        int i = start;
        while (i < json.length() && json.charAt(i) != '"') {
            int unit = json.startsWith("\\u", i) ? hex(i + 2) : -1;
            boolean escaped = json.charAt(i) == '\\' && i + 1 < json.length();
            char c = unit >= 0 ? (char) unit : escaped ? unescape(json.charAt(i + 1)) : json.charAt(i);
            // What comes before the first introducer is of no interest, and may be megabytes.
            if (value.length() > 0 || Escapes.isIntroducer(c)) {
                mark(i);
                value.append(c);
            }
            i += unit >= 0 ? 6 : escaped ? 2 : 1;
        }
        mark(i);
        for (int at = Escapes.next(value, 0), end; at >= 0; at = Escapes.next(value, end)) {
            end = Escapes.skip(value, at, value.length());
            out.append(json, copied, starts[at]);
            copied = starts[end];
        }
        return i;
    }

    private void mark(int position) {
        if (value.length() == starts.length) {
            starts = Arrays.copyOf(starts, starts.length + starts.length / 2);
        }
        starts[value.length()] = position;
    }

    private int hex(int start) {
        int unit = 0;
        for (int i = start; i < start + 4; i++) {
            int digit = i < json.length() ? Character.digit(json.charAt(i), 16) : -1;
            if (digit < 0) {
                return -1;
            }
            unit = unit * 16 + digit;
        }
        return unit;
    }

    private static char unescape(char letter) {
        int control = "bfnrt".indexOf(letter);
        return control < 0 ? letter : "\b\f\n\r\t".charAt(control);
    }
}
