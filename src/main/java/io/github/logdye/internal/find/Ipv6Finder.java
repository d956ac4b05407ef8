package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.HEX;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.skip;
import static io.github.logdye.internal.find.TokenRegex.EDGE;

import io.github.logdye.internal.theme.MessageRole;

/** Finds IPv6 addresses: eight groups, or fewer around {@code ::}. */
final class Ipv6Finder extends TokenFinder {
    private static final String GROUP = "\\p{XDigit}{1,4}+";
    private static final String IPV4 = "\\d{1,3}(?:\\.\\d{1,3}){3}";
    private static final String FULL = "(?:" + GROUP + ":){6}(?:" + IPV4 + "|" + GROUP + ":" + GROUP + ")";
    private static final String SOME_GROUPS = "(?:(?:" + GROUP + ":){0,6}(?:" + IPV4 + "|" + GROUP + "))?+";

    /** Without a digit it is more likely a method reference, such as Face::add. */
    private static final String COMPRESSED = "(?=[a-fA-F:]{0,39}+\\d)" + SOME_GROUPS + "::" + SOME_GROUPS;

    /** Java writes a socket address with its port as a ninth group. */
    private static final String SUFFIX = "(?:%\\w++)?+(?:(?:/\\d{1,3}|:\\d{1,5})" + EDGE + ")?+";

    private static final TokenRegex ADDRESS =
            new TokenRegex("(?<![:\\w])(?>" + FULL + "|" + COMPRESSED + ")" + SUFFIX + EDGE + "(?!:[:\\w])");

    Ipv6Finder() {
        super(
                Cue.startingWith(Cue.HEX_DIGITS)
                        .endingIn(Cue.HEX_DIGITS)
                        .ofLength(1, 4)
                        .followedBy(":", Cue.HEX_DIGITS + ":"),
                Cue.startingWith(":").then(":"),
                Cue.startingWith("/").then(Cue.HEX_DIGITS + ":"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        // As with IPv4, a slash may stand before the address.
        int first = text[start] == '/' ? start + 1 : start;
        int end = text[skip(text, first, HEX)] == ':' ? ADDRESS.end(text, first) : NO_MATCH;
        return end == NO_MATCH || (first > start && text[end] == '/')
                ? NO_MATCH
                : tokens.add(MessageRole.IP, first, end);
    }
}
