package io.github.logdye.internal.mask;

import static io.github.logdye.internal.mask.Ascii.charAt;
import static io.github.logdye.internal.mask.Ascii.endsWith;
import static io.github.logdye.internal.mask.Ascii.isAnyOf;
import static io.github.logdye.internal.mask.Ascii.skip;
import static io.github.logdye.internal.mask.Ascii.skipBack;
import static io.github.logdye.internal.mask.Ascii.until;
import static io.github.logdye.internal.mask.Ascii.wordEnd;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass over one text. It stops only at its {@link Cues}, such as the sign after a name, and goes on behind each
 * secret that it finds, so no part is read more than a few times.
 */
final class SecretScanner {
    private final String text;
    private final SecretNames names;
    private final boolean findsShapes;
    private boolean sawCodes;

    /** The next {@code </}, kept so that many tags which are never closed do not each search for it. */
    private int nextClosingTag = -1;

    SecretScanner(String text, SecretNames names, boolean findsShapes) {
        this.text = text;
        this.names = names;
        this.findsShapes = findsShapes;
    }

    List<Secret> scan() {
        List<Secret> found = List.of();
        Cues cues = new Cues(text);
        for (int cue = cues.next(); cue >= 0; cue = cues.next()) {
            Secret secret = secretAt(cue);
            if (secret != null) {
                cues.skipTo(secret.end());
            }
            if (secret != null && !Values.isPlaceholder(text, secret)) {
                found = found.isEmpty() ? new ArrayList<>() : found;
                found.add(secret);
            }
        }
        return found;
    }

    /** Tells whether the text may read otherwise once its escape sequences and quoted characters are decoded. */
    boolean sawCodes() {
        return sawCodes;
    }

    /** Takes the index of a cue's last char. */
    private @Nullable Secret secretAt(int cue) {
        char c = text.charAt(cue);
        char before = charAt(text, cue - 1);
        if (Ascii.isLetterOrDigit(c) || (Ascii.isLetterOrDigit(before) && (c == '_' || c == '-'))) {
            sawCodes |= before == '%' || before == '\\' || charAt(text, cue - 2) == '&';
            return findsShapes ? Shapes.at(text, cue) : null;
        }
        char next = charAt(text, cue + 1);
        return switch (c) {
            case '=' -> afterSign(cue, cue + (next == '=' || next == '>' ? 2 : 1));
            case ':' -> {
                Secret password = findsShapes ? Shapes.urlPassword(text, cue) : null;
                yield password != null || next == ':' ? password : afterSign(cue, cue + (next == '=' ? 2 : 1));
            }
            case '>', '\r' -> before == '-' ? afterSign(cue - 1, cue + 1) : afterNameAttribute(cue);
            case '-' -> afterOption(cue);
            case '"', '\'', '[' -> enclosedAfterName(cue);
            case '<' -> inElement(cue);
            default -> {
                sawCodes = true;
                yield null;
            }
        };
    }

    /** {@code password=x}, {@code "password" : "x"}, {@code password is: x}, {@code name="password" value="x"}. */
    private @Nullable Secret afterSign(int sign, int signEnd) {
        int nameEnd = Ascii.isLetterOrDigit(charAt(text, sign - 1))
                ? sign
                : skipBack("\"'`\\]", text, skipBack(" \t", text, sign));
        boolean isValueOfName =
                endsWith("value", text, nameEnd) && isName(skipBack("\"'\\, \t\r\n", text, nameEnd - "value".length()));
        if (!isValueOfName && !isName(nameEnd)) {
            return null;
        }
        int nameStart = nameEnd;
        while (Character.isLetterOrDigit(charAt(text, nameStart - 1)) || isAnyOf("_-.", text, nameStart - 1)) {
            nameStart--;
        }
        // What follows "/oauth/token: " or "SecretManager$InvalidToken: " is about that path or exception.
        boolean isLabel = text.startsWith(": ", sign) && isAnyOf("/$", text, nameStart - 1);
        return isLabel ? null : Values.after(text, nameStart, nameEnd, sign, signEnd);
    }

    private boolean isName(int end) {
        int nameEnd = endsWith(" is", text, end) ? end - " is".length() : end;
        return Character.isLetterOrDigit(charAt(text, nameEnd - 1)) && names.endsAt(text, nameEnd);
    }

    /** {@code <entry key="password">x</entry>}, and the part of a form whose header ends in {@code name="password"}. */
    private @Nullable Secret afterNameAttribute(int cue) {
        boolean isElement = text.charAt(cue) == '>';
        if (!isName(cue - 1) || !(isElement || text.startsWith("\r\n\r\n", cue))) {
            return null;
        }
        int start = cue + (isElement ? 1 : 4);
        return new Secret(start, until(isElement ? "<\r\n" : "\r", text, start));
    }

    /** {@code --password x}, and {@code [--password, x]} as a list of arguments prints. */
    private @Nullable Secret afterOption(int dash) {
        int nameEnd = wordEnd("-_.", text, dash);
        if (!names.endsAt(text, nameEnd)) {
            return null;
        }
        int gap = skip(",", text, skip("\"'", text, nameEnd));
        int value = skip(" ", text, gap);
        boolean hasValue = value > nameEnd && isAnyOf(" ,", text, value - 1) && !isAnyOf("-=:", text, value);
        return hasValue ? Values.at(text, value) : null;
    }

    /** {@code with password 'x'}, {@code token [x]}, {@code setPassword("x")}, and SQL's {@code IDENTIFIED BY 'x'}. */
    private @Nullable Secret enclosedAfterName(int open) {
        boolean isNamed = isName(open - 1) || (findsShapes && endsWith("identified by", text, open - 1));
        return isNamed && !isAnyOf(" \n,)", text, open + 1) ? Values.at(text, open) : null;
    }

    /** {@code <password>x</password>}. */
    private @Nullable Secret inElement(int open) {
        int nameEnd = wordEnd("-_.:", text, open + 1);
        if (nameEnd == open + 1 || !names.endsAt(text, nameEnd)) {
            return null;
        }
        int close = until("<>", text, nameEnd);
        if (charAt(text, close) != '>' || text.charAt(close - 1) == '/') {
            return null;
        }
        int start = close + 1;
        if (nextClosingTag < start) {
            int next = text.indexOf("</", start);
            nextClosingTag = next < 0 ? text.length() : next;
        }
        if (nextClosingTag == text.length()) {
            // Either the document was cut short, or this is "List<Token>" or "usage: login <password>".
            return Character.isLetterOrDigit(charAt(text, start)) ? Values.at(text, start) : null;
        }
        String name = text.substring(open + 1, nameEnd) + ">";
        int end = nextClosingTag;
        while (end >= 0 && !text.startsWith(name, end + 2)) {
            end = text.indexOf("</", end + 2);
        }
        return new Secret(start, end < 0 ? text.length() : end);
    }
}
