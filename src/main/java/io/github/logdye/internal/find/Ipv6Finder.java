package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.HEX;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.has;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isWordEdge;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;
import java.util.List;

/** Finds IPv6 addresses: eight groups, or fewer around {@code ::}. */
final class Ipv6Finder implements TokenFinder {
    private static final int GROUPS = 8;

    @Override
    public List<Cue> cues() {
        return List.of(
                Cue.startingWith(Cue.HEX_DIGITS)
                        .endingIn(Cue.HEX_DIGITS)
                        .ofLength(1, 4)
                        .followedBy(":", Cue.HEX_DIGITS + ":"),
                Cue.startingWith(":").then(":"),
                Cue.startingWith("/").then(Cue.HEX_DIGITS + ":"));
    }

    @Override
    public int find(char[] text, int start, int wordEnd, Tokens tokens) {
        // As with IPv4, a slash may stand before the address.
        int first = text[start] == '/' ? start + 1 : start;
        int end = end(text, first);
        return end == NO_MATCH || (first > start && text[end] == '/')
                ? NO_MATCH
                : tokens.add(MessageRole.IP, first, end);
    }

    private static int end(char[] text, int start) {
        boolean compressed = text[start] == ':';
        if (before(text, start) == ':' || (compressed && (text[start + 1] != ':' || is(before(text, start), WORD)))) {
            return NO_MATCH;
        }
        int end = compressed ? start + 2 : start;
        int groups = 0;
        for (int group = end; groups < GROUPS && is(text[group], HEX); ) {
            int embedded = Ipv4Finder.addressEnd(text, group);
            end = embedded >= 0 ? embedded : skip(text, group, HEX);
            groups += embedded >= 0 ? 2 : 1;
            if (embedded < 0 && end - group > 4) {
                return NO_MATCH;
            }
            if (embedded >= 0 || text[end] != ':') {
                break;
            }
            group = end + 1;
            if (text[group] == ':' && !compressed) {
                compressed = true;
                end = ++group;
            }
        }
        // Without a digit it is more likely a method reference, such as Face::add.
        if (compressed ? groups >= GROUPS || !has(text, start, end, DIGIT) : groups != GROUPS) {
            return NO_MATCH;
        }
        end = text[end] == '%' && is(text[end + 1], WORD) ? skip(text, end + 1, WORD) : end;
        // Java writes a socket address with its port as a ninth group.
        end = Ipv4Finder.withNumber(text, end, text[end] == '/' ? 3 : text[end] == ':' ? 5 : 0);
        boolean goesOn = text[end] == ':' && (is(text[end + 1], WORD) || text[end + 1] == ':');
        return isWordEdge(text, end) && !goesOn ? end : NO_MATCH;
    }
}
