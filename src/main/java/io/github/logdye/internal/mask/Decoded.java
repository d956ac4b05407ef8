package io.github.logdye.internal.mask;

import io.github.logdye.internal.text.Escapes;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text as its reader will see it, which knows where in the source each of its chars came from. */
final class Decoded {
    private static final Pattern QUOTED = Pattern.compile(
            "%\\p{XDigit}{2}|\\\\u\\p{XDigit}{4}|\\\\[/nrt]|&(?:quot|#34|apos|#39|lt|gt);|[\uff1a\uff1d]");

    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder starts = IntStream.builder();

    /** Whether a char stands for all of the source up to the next one. */
    private boolean hasNoGaps;

    /** Tells whether a char is the full-width colon or equals sign of East Asian text. */
    static boolean isWideSign(char c) {
        return c == '\uff1a' || c == '\uff1d';
    }

    /** Returns the text around the escape sequences, and what is within them, such as the address of a link. */
    static List<Decoded> splitAtEscapes(String source) {
        Decoded around = new Decoded();
        Decoded within = new Decoded();
        int sequenceEnd = 0;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            sequenceEnd = i >= sequenceEnd && Escapes.isIntroducer(c)
                    ? Escapes.skip(source, i, source.length())
                    : sequenceEnd;
            if (i < sequenceEnd) {
                within.add(Character.isISOControl(c) ? '\n' : c, i);
            } else {
                around.add(c, i);
            }
        }
        return List.of(around, within);
    }

    /** Reads the characters that a URL, JSON or XML has quoted, such as {@code %3D} or an entity. */
    static Decoded unquoted(String source) {
        Decoded decoded = new Decoded();
        Matcher quoted = QUOTED.matcher(source);
        for (int i = 0; i < source.length(); ) {
            char c = source.charAt(i);
            boolean isQuoted = (c == '%' || c == '\\' || c == '&' || isWideSign(c))
                    && quoted.region(i, source.length()).lookingAt();
            decoded.add(isQuoted ? charOf(quoted.group()) : c, i);
            i = isQuoted ? quoted.end() : i + 1;
        }
        decoded.starts.add(source.length());
        decoded.hasNoGaps = true;
        return decoded;
    }

    private static char charOf(String quoted) {
        return switch (quoted) {
            case "&quot;", "&#34;" -> '"';
            case "&apos;", "&#39;" -> '\'';
            case "&lt;" -> '<';
            case "&gt;" -> '>';
            case "\\/" -> '/';
            case "\\n", "\\r", "\\t" -> quoted.translateEscapes().charAt(0);
            case "\uff1a" -> ':';
            case "\uff1d" -> '=';
            default -> (char) HexFormat.fromHexDigits(quoted, quoted.startsWith("%") ? 1 : 2, quoted.length());
        };
    }

    private void add(char c, int start) {
        text.append(c);
        starts.add(start);
    }

    String text() {
        return text.toString();
    }

    /** Moves secrets of this text to their places in the source. Used once. */
    List<Secret> inSource(List<Secret> secrets) {
        int[] from = secrets.isEmpty() ? new int[0] : starts.build().toArray();
        return secrets.stream()
                .map(secret ->
                        new Secret(from[secret.start()], hasNoGaps ? from[secret.end()] : from[secret.end() - 1] + 1))
                .toList();
    }
}
