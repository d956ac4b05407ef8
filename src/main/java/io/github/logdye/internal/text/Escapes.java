package io.github.logdye.internal.text;

import org.jspecify.annotations.Nullable;

/** The one scanner of ECMA-48 escape sequences. Every method takes time linear in what it reads. */
public final class Escapes {
    public static final char ESC = 0x1b;

    /** A character that the sequence cannot hold came before its end. */
    public static final int BROKEN = -1;

    /** The text ran out before the sequence did. */
    public static final int INCOMPLETE = -2;

    private static final char BEL = 0x07;
    private static final char STRING_TERMINATOR = 0x9c;
    private static final char CSI = '[';
    private static final char OSC = ']';

    /** The 8-bit form of ESC and a letter is the letter plus this. */
    private static final int EIGHT_BIT_OFFSET = 0x40;

    private Escapes() {}

    /** Tells whether a sequence starts with this: ESC, or the 8-bit form of CSI or of a control string's opener. */
    public static boolean isIntroducer(char c) {
        return c == ESC || ((c & 0xfff0) == 0x90 && hasBody(c - EIGHT_BIT_OFFSET));
    }

    /** Returns the index of the next introducer, or -1. */
    public static int next(CharSequence text, int from) {
        for (int i = from; i < text.length(); i++) {
            if (isIntroducer(text.charAt(i))) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the end of the sequence whose introducer is at start, or {@link #BROKEN} or {@link #INCOMPLETE}. */
    public static int end(CharSequence text, int start, int limit) {
        return end(text, start, limit, true);
    }

    /**
     * The same, with a choice of what U+0080 to U+009F are.
     *
     * @param eightBitControls false where each char stands for a byte, and so may be part of a UTF-8 character
     */
    public static int end(CharSequence text, int start, int limit, boolean eightBitControls) {
        int body = bodyStart(text, start);
        if (body > limit) {
            return INCOMPLETE;
        }
        int kind = kind(text, start);
        if (kind == CSI) {
            return finalByteEnd(text, skip(text, skip(text, body, limit, '0', '?'), limit, ' ', '/'), limit, '@');
        }
        if (hasBody(kind)) {
            return controlStringEnd(text, body, limit, eightBitControls);
        }
        return finalByteEnd(text, skip(text, start + 1, limit, ' ', '/'), limit, '0');
    }

    /** Returns where the text resumes after a broken or incomplete sequence: only its opener is lost. */
    public static int openerEnd(CharSequence text, int start, int limit) {
        int body = bodyStart(text, start);
        return body <= limit && hasBody(kind(text, start)) ? body : start + 1;
    }

    /** Returns where the text resumes after the sequence at start, whole or not. */
    public static int skip(CharSequence text, int start, int limit) {
        int end = end(text, start, limit);
        return end >= 0 ? end : openerEnd(text, start, limit);
    }

    /** Removes every sequence, and returns the same object if there is none. */
    public static String strip(String text) {
        int start = next(text, 0);
        if (start < 0) {
            return text;
        }
        char[] chars = text.toCharArray();
        int kept = start;
        int i = start;
        while (i < chars.length) {
            char c = chars[i];
            if (isIntroducer(c)) {
                i = skip(text, i, chars.length);
            } else {
                chars[kept++] = c;
                i++;
            }
        }
        return new String(chars, 0, kept);
    }

    /** Returns the colour codes in a part that is to be replaced. They stay, since one may end an earlier colour. */
    public static String colourCodesIn(String text, int start, int end) {
        StringBuilder codes = new StringBuilder();
        for (int at = start; at < end; at++) {
            int codeEnd = text.charAt(at) == ESC ? end(text, at, end) : -1;
            if (codeEnd >= 0 && isSgr(text, at, codeEnd)) {
                codes.append(text, at, codeEnd);
            }
        }
        return codes.toString();
    }

    /** Reads a text without the sequences that only style it, and with some text in place of every other ESC. */
    public static Decoded withoutStyling(String text, String otherEscape) {
        Decoded decoded = new Decoded();
        int copied = 0;
        for (int at = text.indexOf(ESC); at >= 0; at = text.indexOf(ESC, copied)) {
            int end = stylingEnd(text, at, text.length());
            decoded.copy(text, copied, at).add(end < 0 ? otherEscape : "", at, at + 1);
            copied = Math.max(end, at + 1);
        }
        return decoded.copy(text, copied, text.length());
    }

    /** Removes the sequences that only style a text, and leaves any other as it is. */
    public static String withoutStyling(String text) {
        return text.indexOf(ESC) < 0
                ? text
                : withoutStyling(text, String.valueOf(ESC)).text();
    }

    /** Returns the end of the sequence at start if it only styles, links or resets; otherwise -1. */
    public static int stylingEnd(CharSequence text, int start, int limit) {
        int end = text.charAt(start) == ESC ? end(text, start, limit) : -1;
        boolean styles = end >= 0
                && (isSgr(text, start, end)
                        || isEraseToLineEnd(text, start, end)
                        || isAsciiCharsetChoice(text, start, end)
                        || linkTarget(text, start, end) != null);
        return styles ? end : -1;
    }

    /** Tells whether a whole sequence sets colours and modifiers. */
    public static boolean isSgr(CharSequence text, int start, int end) {
        return kind(text, start) == CSI
                && text.charAt(end - 1) == 'm'
                && skip(text, bodyStart(text, start), end, '0', ';') == end - 1;
    }

    /** Tells whether a whole sequence erases to the end of the line, which tools such as grep add to each colour. */
    public static boolean isEraseToLineEnd(CharSequence text, int start, int end) {
        return kind(text, start) == CSI
                && text.charAt(end - 1) == 'K'
                && skip(text, bodyStart(text, start), end, '0', '0') == end - 1;
    }

    /** Tells whether a whole sequence switches back to ASCII, which {@code tput sgr0} writes with its reset. */
    public static boolean isAsciiCharsetChoice(CharSequence text, int start, int end) {
        return end == start + 3 && kind(text, start) == '(' && text.charAt(end - 1) == 'B';
    }

    /** Returns the URL of a whole OSC 8 sequence, "" if it ends a link, or null if it is something else. */
    public static @Nullable String linkTarget(CharSequence text, int start, int end) {
        if (kind(text, start) != OSC) {
            return null;
        }
        int terminator = text.charAt(end - 1) == '\\' ? end - 2 : end - 1;
        String body = text.subSequence(bodyStart(text, start), terminator).toString();
        int separator = body.startsWith("8;") ? body.indexOf(';', 2) : -1;
        return separator < 0 ? null : body.substring(separator + 1);
    }

    /** Returns the index after the introducer and the character that gives the sequence's kind. */
    static int bodyStart(CharSequence text, int start) {
        return text.charAt(start) == ESC ? start + 2 : start + 1;
    }

    private static int kind(CharSequence text, int start) {
        char introducer = text.charAt(start);
        return introducer == ESC ? text.charAt(start + 1) : introducer - EIGHT_BIT_OFFSET;
    }

    private static boolean hasBody(int kind) {
        return kind == CSI || kind == OSC || kind == 'P' || kind == 'X' || kind == '^' || kind == '_';
    }

    private static int skip(CharSequence text, int from, int limit, char lowest, char highest) {
        int i = from;
        while (i < limit && text.charAt(i) >= lowest && text.charAt(i) <= highest) {
            i++;
        }
        return i;
    }

    private static int finalByteEnd(CharSequence text, int at, int limit, char lowest) {
        if (at == limit) {
            return INCOMPLETE;
        }
        char c = text.charAt(at);
        return c >= lowest && c <= '~' ? at + 1 : BROKEN;
    }

    // Stopping at any other control keeps an unterminated string within its line, and a run of openers linear.
    private static int controlStringEnd(CharSequence text, int from, int limit, boolean eightBitControls) {
        for (int i = from; i < limit; i++) {
            char c = text.charAt(i);
            if (c == BEL || (c == STRING_TERMINATOR && eightBitControls)) {
                return i + 1;
            }
            if (c == ESC) {
                return i + 1 == limit ? INCOMPLETE : text.charAt(i + 1) == '\\' ? i + 2 : BROKEN;
            }
            if (c < ' ' || (eightBitControls && Character.isISOControl(c))) {
                return BROKEN;
            }
        }
        return INCOMPLETE;
    }
}
