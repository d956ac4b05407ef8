package io.github.logdye.internal.mask;

import static io.github.logdye.internal.mask.Ascii.charAt;
import static io.github.logdye.internal.mask.Ascii.endsWith;
import static io.github.logdye.internal.mask.Ascii.isAnyOf;
import static io.github.logdye.internal.mask.Ascii.isLineEnd;
import static io.github.logdye.internal.mask.Ascii.isQuote;
import static io.github.logdye.internal.mask.Ascii.skip;
import static io.github.logdye.internal.mask.Ascii.skipBack;
import static io.github.logdye.internal.mask.Ascii.until;
import static io.github.logdye.internal.mask.Ascii.wordEnd;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds how far the value of a secret name reaches. In doubt it takes more: a password may hold any character. */
final class Values {
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    /** Words that lead up to a value: the schemes of HTTP, and Spring's report of a field that is not valid. */
    private static final Pattern LEAD =
            Pattern.compile("(?i)(?:bearer|basic|token|negotiate|ntlm|dpop|apikey|rejected value) ++");

    /** What says that there is no value, or that another mask has been here. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)\\**+|\\?|\\{}|null|true|false|yes|no|<masked>|\\[(?:protected|hidden|redacted|withheld|\\**+)]");

    private Values() {}

    static boolean isPlaceholder(String text, Secret value) {
        return PLACEHOLDER.matcher(text).region(value.start(), value.end()).matches();
    }

    /** Returns the value after a name and its sign. It may be empty. */
    static Secret after(String text, int nameStart, int nameEnd, int sign, int signEnd) {
        int start = skip(" \t", text, signEnd);
        if (isLineEnd(charAt(text, skip("|>+-", text, start)))) {
            return onNextLines(text, nameStart, start);
        }
        if (text.startsWith("Token { kind: ", start)) {
            return new Secret(start, start); // Hadoop's tokens print only their kind and service.
        }
        Matcher lead = LEAD.matcher(text).region(start, text.length());
        if (lead.lookingAt()) {
            return at(text, lead.end());
        }
        Secret value = at(text, start);
        if (value.start() > start || isPlaceholder(text, value)) {
            return value;
        }
        int end = value.end();
        boolean isHeader = endsWith("cookie", text, nameEnd)
                || endsWith("cookies", text, nameEnd)
                || endsWith("authorization", text, nameEnd);
        boolean isMember = isAnyOf(OPENERS + ",;", text, skipBack(" ", text, nameStart) - 1);
        if (isHeader && !isAnyOf(OPENERS, text, start)) {
            end = headerEnd(text, start, isMember ? CLOSERS : "", charAt(text, nameStart - 1));
        } else if (isMember) {
            end = memberEnd(text, end, text.charAt(sign));
        } else if (isLineEnd(charAt(text, skipBack(" \t", text, nameStart) - 1)) && nameStart > 0) {
            end = lineEnd(text, end, text.charAt(sign));
        }
        return new Secret(start, Math.max(end, value.end()));
    }

    /** Returns the value at an index: what is within its quotes, or else a word with its brackets. */
    static Secret at(String text, int start) {
        int quote = skip("\\", text, start);
        if (!isQuote(charAt(text, quote))) {
            return new Secret(start, wordValueEnd(text, start));
        }
        // In {"prompt":"Password:","user":"ada"} the quote closes the string that the name is in.
        int next = skip("\\", text, skip(" ", text, quote + 2));
        boolean closes = charAt(text, quote + 1) == ','
                && charAt(text, next) == text.charAt(quote)
                && Character.isLetter(charAt(text, next + 1));
        return closes ? new Secret(start, start) : new Secret(quote + 1, closingQuote(text, quote, quote - start));
    }

    /** Each time that JSON is put within a JSON string, its backslashes double and each quote gains one. */
    private static int closingQuote(String text, int open, int backslashes) {
        char quote = text.charAt(open);
        for (int i = text.indexOf(quote, open + 1); i >= 0; i = text.indexOf(quote, i + 1)) {
            boolean sameDepth = (i - skipBack("\\", text, i)) % (2 * backslashes + 2) == backslashes;
            // toString() methods quote without escaping, as in 'it's'.
            if (sameDepth && charAt(text, i + 1) == quote && backslashes == 0 && i > open + 1) {
                i++;
            } else if (sameDepth && isAnyOf(" \t\r\n,;.:&)]}<>/\\\"'", text, i + 1)) {
                return i - backslashes;
            }
        }
        return text.length();
    }

    private static int wordValueEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) > ' ' && !startsNextPair(text, end)) {
            end = isAnyOf(OPENERS, text, end) ? groupEnd(text, end) : end + 1;
        }
        // Punctuation at the end is the sentence's or the structure's, but for a bracket that the value opened.
        int bare = Math.max(start, skipBack(",;\"'\\" + CLOSERS, text, end));
        for (int i = start; i < bare; ) {
            i = isAnyOf(OPENERS, text, i) ? groupEnd(text, i) : i + 1;
            bare = Math.max(bare, i);
        }
        return bare;
    }

    /** Tells whether {@code &page=}, {@code , user=} or {@code ","user":} starts at an index. */
    private static boolean startsNextPair(String text, int index) {
        if (!isAnyOf(",;&", text, index)) {
            return false;
        }
        int name = skip("\\\"'", text, skip(" ", text, index + 1));
        int nameEnd = wordEnd("_-.", text, name);
        int sign = skip("\\\"'", text, nameEnd);
        return Character.isLetter(charAt(text, skip("_", text, name)))
                && (charAt(text, sign) == '=' || (charAt(text, sign) == ':' && name > index + 1));
    }

    /** Returns the end of the bracket that closes the one at an index, or else of the text. */
    private static int groupEnd(String text, int open) {
        char opener = text.charAt(open);
        char closer = CLOSERS.charAt(OPENERS.indexOf(opener));
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && isAnyOf(" :,[{", text, i - 1)) {
                i = closingQuote(text, i, 0);
            } else if (c == opener) {
                depth++;
            } else if (c == closer && --depth == 0) {
                return i + 1;
            }
        }
        return text.length();
    }

    /**
     * In {@code Login[password=two words, user=ada]} a value goes on to the next member or the closing bracket. Where
     * neither comes before the next sign, this was no such list, and the value ends where it did.
     */
    private static int memberEnd(String text, int wordEnd, char sign) {
        int depth = 0;
        for (int i = wordEnd; !isLineEnd(charAt(text, i)) && text.charAt(i) != sign; i++) {
            if (isAnyOf(OPENERS, text, i)) {
                depth++;
            } else if (isAnyOf(CLOSERS, text, i) ? --depth < 0 : startsNextPair(text, i)) {
                return skipBack(" \"'\\", text, i);
            }
        }
        return wordEnd;
    }

    /** A line of YAML or of a properties file is one value, unless it has another sign. */
    private static int lineEnd(String text, int wordEnd, char sign) {
        int end = until("\r\n" + sign, text, wordEnd);
        return isLineEnd(charAt(text, end)) ? Math.max(wordEnd, skipBack(" ,;", text, end)) : wordEnd;
    }

    /** A header has many parts. It ends with its line, or with the quote or bracket that it is in. */
    private static int headerEnd(String text, int start, String closers, char beforeName) {
        int end = start;
        while (!isLineEnd(charAt(text, end))
                && !isAnyOf(closers, text, end)
                && !(isQuote(beforeName) && text.charAt(end) == beforeName && text.charAt(end - 1) != '\\')) {
            end = isAnyOf(OPENERS, text, end) ? groupEnd(text, end) : end + 1;
        }
        return end;
    }

    /** The value is on the lines below, if they are indented further than its name, as in YAML. */
    private static Secret onNextLines(String text, int nameStart, int afterSign) {
        int start = skip(" \t\r\n", text, skip("|>+-", text, afterSign));
        if (isAnyOf("\"{", text, start)) {
            return at(text, start);
        }
        if (text.startsWith("at ", start)) {
            return new Secret(afterSign, afterSign); // The frames of an exception whose message ends in a name.
        }
        int indent = nameStart - skipBack(" \t", text, nameStart);
        int end = afterSign;
        for (int line = start; line < text.length() && line - skipBack(" \t", text, line) > indent; ) {
            end = until("\r\n", text, line);
            line = skip(" \t\r\n", text, end);
        }
        return end == afterSign ? new Secret(afterSign, afterSign) : new Secret(start, end);
    }
}
