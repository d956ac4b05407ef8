package io.github.logdye.internal.mask;

import static io.github.logdye.internal.mask.Ascii.charAt;
import static io.github.logdye.internal.mask.Ascii.endsWith;
import static io.github.logdye.internal.mask.Ascii.isAnyOf;
import static io.github.logdye.internal.mask.Ascii.isDigit;
import static io.github.logdye.internal.mask.Ascii.isLetterOrDigit;
import static io.github.logdye.internal.mask.Ascii.skip;
import static io.github.logdye.internal.mask.Ascii.wordEnd;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The secrets that are known by their shape, with no name before them. */
final class Shapes {
    private static final int SHORTEST_JWT = 20;
    private static final int LONGEST_PEM_LABEL = 40;
    private static final Pattern WORD = Pattern.compile("[A-Za-z][a-z-]{0,14}|[A-Z]{1,8}");
    private static final Pattern USER_AND_PASSWORD = Pattern.compile("[ -9;-~]*+:[^\\p{Cntrl}]*+");

    /** Those of GitHub, GitLab, Slack, Stripe, OpenAI and Anthropic, AWS, and Google. */
    private static final Pattern PREFIXED_TOKEN = Pattern.compile(
            "(?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|[sr]k_(?:live|test)_|sk-(?:proj|ant)-)[\\w-]{16,}+"
                    + "|(?:AKIA|ASIA)[A-Z0-9]{16}\\b|AIza[\\w-]{35}");

    private Shapes() {}

    /** Takes the last char of a cue: of a card's first 14, or of the first three of a word. */
    static @Nullable Secret at(String text, int cue) {
        if (isDigit(text.charAt(cue))) {
            return cue >= 13 && isDigit(text.charAt(cue - 1)) ? CardNumbers.at(text, cue - 13) : null;
        }
        int start = cue - 2;
        if (start < 0 || isLetterOrDigit(charAt(text, start - 1))) {
            return null;
        }
        if (text.startsWith("eyJ", start)) {
            return jwt(text, start);
        }
        if (charAt(text, start + 6) == ' ' && endsWith("bearer", text, start + 6)) {
            return bearer(text, skip(" ", text, start + 6));
        }
        if (charAt(text, start + 5) == ' ' && endsWith("basic", text, start + 5)) {
            return basic(text, skip(" ", text, start + 5));
        }
        if (text.startsWith("--BEGIN ", start - 2)) {
            return privateKey(text, start);
        }
        Matcher token = (text.charAt(start) | 0x20) == 'b'
                ? null
                : PREFIXED_TOKEN.matcher(text).region(start, text.length());
        return token != null && token.lookingAt() ? new Secret(start, token.end()) : null;
    }

    /** Not {@code Bearer token is missing}, nor the challenge {@code Bearer realm="shop"}. */
    private static @Nullable Secret bearer(String text, int start) {
        int end = Math.max(start, Ascii.skipBack(".", text, wordEnd("-._~+/%|", text, start)));
        int padded = skip("=", text, end);
        boolean isWord = WORD.matcher(text).region(start, end).matches();
        boolean isParameter =
                padded == end + 1 && charAt(text, padded) == '"' && isLetterOrDigit(charAt(text, padded + 1));
        return end == start || isWord || isParameter ? null : new Secret(start, padded);
    }

    private static @Nullable Secret basic(String text, int start) {
        int end = wordEnd("+/", text, start);
        if ((end - start) % 4 == 1 || WORD.matcher(text).region(start, end).matches()) {
            return null;
        }
        String decoded =
                new String(Base64.getDecoder().decode(text.substring(start, end)), StandardCharsets.ISO_8859_1);
        return USER_AND_PASSWORD.matcher(decoded).matches() ? new Secret(start, skip("=", text, end)) : null;
    }

    /** A PEM block, from its first dash to its last, or to the end of a text that was cut short. */
    private static @Nullable Secret privateKey(String text, int begin) {
        String label = text.substring(begin, Math.min(text.length(), begin + LONGEST_PEM_LABEL));
        int labelEnd = label.indexOf('-');
        if (labelEnd < 0 || label.lastIndexOf("PRIVATE KEY", labelEnd) < 0) {
            return null;
        }
        int footer = text.indexOf("--END ", begin);
        int dashes = footer < 0 ? -1 : text.indexOf('-', footer + "--END ".length());
        return new Secret(Ascii.skipBack("-", text, begin), dashes < 0 ? text.length() : skip("-", text, dashes));
    }

    /** Base64 of a JSON object starts with "eyJ". A JWT has three such parts, or five, with dots between. */
    private static Secret jwt(String text, int start) {
        int header = wordEnd("-_", text, start);
        int end = charAt(text, header) == '.' ? Ascii.skipBack(".", text, wordEnd("-_.=+", text, header)) : header;
        // An empty one, so that the scan goes on behind this word.
        return end == header || end - start < SHORTEST_JWT ? new Secret(header, header) : new Secret(start, end);
    }

    /** {@code postgres://ada:x@db}, and Oracle's {@code jdbc:oracle:thin:ada/x@db}. */
    static @Nullable Secret urlPassword(String text, int colon) {
        boolean isOracle = charAt(text, colon - 1) == 'n' && text.startsWith(":thin", colon - 5);
        if (!isOracle && !text.startsWith("//", colon + 1)) {
            return null;
        }
        int userEnd = colon + (isOracle ? 1 : 3);
        while (charAt(text, userEnd) > ' ' && !isAnyOf(":/?#;[\"", text, userEnd)) {
            userEnd++;
        }
        if (charAt(text, userEnd) != (isOracle ? '/' : ':') || (isOracle && text.charAt(colon + 1) == '@')) {
            return null;
        }
        int start = userEnd + 1;
        int port = skip("0123456789", text, start);
        if (isDigit(charAt(text, start)) && port - start <= 5 && isAnyOf("/,;?", text, port)) {
            return null;
        }
        // Passwords are often not encoded, so the last @ before the path counts.
        int end = -1;
        for (int i = start; charAt(text, i) > ' ' && !isAnyOf(end < 0 ? "\"" : "\"/?", text, i); i++) {
            if (text.startsWith("://", i) || text.startsWith(":thin:", i)) {
                break;
            }
            end = text.charAt(i) == '@' ? i : end;
        }
        return end < 0 ? null : new Secret(start, end);
    }
}
