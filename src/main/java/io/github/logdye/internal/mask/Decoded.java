package io.github.logdye.internal.mask;

import io.github.logdye.internal.text.Escapes;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A text as its reader will see it, which knows where in the source each of its chars came from. */
final class Decoded {
    private static final Map<String, Character> NAMED = Map.of(
            "&quot;", '"', "&#34;", '"', "&#39;", '\'', "&apos;", '\'', "&lt;", '<', "&gt;", '>', "\\/", '/', "\\n",
            '\n', "\\r", '\r', "\\t", '\t');

    /** The full-width forms of ASCII's characters lie this far above them. */
    private static final int WIDE_OFFSET = 0xfee0;

    private final StringBuilder text = new StringBuilder();
    private final int[] starts;
    private final int[] ends;

    private Decoded(int capacity) {
        starts = new int[capacity];
        ends = new int[capacity];
    }

    static boolean isWideSign(char c) {
        return c == ':' + WIDE_OFFSET || c == '=' + WIDE_OFFSET;
    }

    /** Drops the escape sequences. */
    static Decoded withoutEscapes(String source) {
        Decoded decoded = new Decoded(source.length());
        for (int i = 0; i < source.length(); ) {
            char c = source.charAt(i);
            i = Escapes.isIntroducer(c) ? Escapes.skip(source, i, source.length()) : decoded.add(c, i, 1);
        }
        return decoded;
    }

    /** Keeps only what is within the escape sequences, such as the address of a link, one to a line. */
    static Decoded withinEscapes(String source) {
        Decoded decoded = new Decoded(source.length());
        for (int i = Escapes.next(source, 0); i >= 0; i = Escapes.next(source, i)) {
            for (int end = Escapes.skip(source, i, source.length()); i < end; ) {
                i = decoded.add(Character.isISOControl(source.charAt(i)) ? '\n' : source.charAt(i), i, 1);
            }
        }
        return decoded;
    }

    /** Reads the characters that a URL, JSON or XML has quoted, such as {@code %3D} and {@code &quot;}. */
    static Decoded withoutQuoting(String source) {
        Decoded decoded = new Decoded(source.length());
        for (int i = 0; i < source.length(); ) {
            i = decoded.addUnquoted(source, i);
        }
        return decoded;
    }

    /** Tells whether {@link #withoutQuoting} would change a text. */
    static boolean hasQuoting(String source) {
        Decoded one = new Decoded(1);
        for (int i = 0; i < source.length(); i++) {
            one.text.setLength(0);
            if (isWideSign(source.charAt(i)) || one.addUnquoted(source, i) > i + 1) {
                return true;
            }
        }
        return false;
    }

    private int addUnquoted(String source, int i) {
        char c = source.charAt(i);
        if (c == '%' && isHex(source, i + 1, 2)) {
            return add((char) HexFormat.fromHexDigits(source, i + 1, i + 3), i, 3);
        }
        if (c == '\\' && source.startsWith("u", i + 1) && isHex(source, i + 2, 4)) {
            return add((char) HexFormat.fromHexDigits(source, i + 2, i + 6), i, 6);
        }
        if (c == '\\' || c == '&') {
            for (Map.Entry<String, Character> named : NAMED.entrySet()) {
                if (source.startsWith(named.getKey(), i)) {
                    return add(named.getValue(), i, named.getKey().length());
                }
            }
        }
        return add(isWideSign(c) ? (char) (c - WIDE_OFFSET) : c, i, 1);
    }

    private static boolean isHex(String source, int start, int length) {
        return Ascii.skip("0123456789abcdefABCDEF", source, start) >= start + length;
    }

    private int add(char c, int start, int length) {
        starts[text.length()] = start;
        ends[text.length()] = start + length;
        text.append(c);
        return start + length;
    }

    String text() {
        return text.toString();
    }

    /** Moves secrets of this text to their places in the source. */
    List<Secret> inSource(List<Secret> secrets) {
        List<Secret> moved = new ArrayList<>();
        for (Secret secret : secrets) {
            moved.add(new Secret(starts[secret.start()], ends[secret.end() - 1]));
        }
        return moved;
    }
}
