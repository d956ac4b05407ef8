package io.github.logdye.internal.mask;

import io.github.logdye.internal.text.Decoded;
import io.github.logdye.internal.text.Escapes;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** The ways in which a text may reach its reader, other than as it stands. */
final class Readings {
    private static final Pattern QUOTED = Pattern.compile(
            "%\\p{XDigit}{2}|\\\\u\\p{XDigit}{4}|\\\\[/nrt]|&(?:quot|#34|apos|#39|lt|gt);|[\uff1a\uff1d]");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Readings() {}

    /** Tells whether a char is the full-width colon or equals sign of East Asian text. */
    static boolean isWideSign(char c) {
        return c == '\uff1a' || c == '\uff1d';
    }

    /** Returns the text around the escape sequences, and what is within them, such as the address of a link. */
    static List<Decoded> splitAtEscapes(String source) {
        Decoded around = new Decoded();
        Decoded within = new Decoded();
        int end = 0;
        for (int at = Escapes.next(source, 0); at >= 0; at = Escapes.next(source, end)) {
            around.copy(source, end, at);
            end = Escapes.skip(source, at, source.length());
            within.add(CONTROL.matcher(source.substring(at, end)).replaceAll("\n"), at, end);
        }
        return List.of(around.copy(source, end, source.length()), within);
    }

    /** Reads the characters that a URL, JSON or XML has quoted, such as {@code %3D} or an entity. */
    static Decoded unquoted(String source) {
        return Decoded.of(source, QUOTED, quoted -> switch (quoted) {
            case "&quot;", "&#34;" -> "\"";
            case "&apos;", "&#39;" -> "'";
            case "&lt;" -> "<";
            case "&gt;" -> ">";
            case "\\/" -> "/";
            case "\\n", "\\r", "\\t" -> quoted.translateEscapes();
            case "\uff1a" -> ":";
            case "\uff1d" -> "=";
            default -> Character.toString(HexFormat.fromHexDigits(quoted.substring(quoted.startsWith("%") ? 1 : 2)));
        });
    }
}
