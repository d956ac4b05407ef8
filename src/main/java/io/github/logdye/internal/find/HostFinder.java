package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LOWER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.UPPER;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.has;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.isWordEdge;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;

/**
 * Finds host names, with their port. Files, packages and settings have dots too, so a name needs a known top-level
 * domain, or both a port and the digits or hyphens that machines' names have.
 */
final class HostFinder extends TokenFinder {
    private static final WordSet CERTAIN_DOMAINS = new WordSet("com org edu gov localdomain");
    private static final WordSet LIKELY_DOMAINS =
            new WordSet("net io internal local lan corp svc uk de fr nl ch eu jp cn ru br au");
    /** These also end many a setting, as in {@code build.info}. */
    private static final WordSet DOUBTFUL_DOMAINS =
            new WordSet("dev cloud app info ai co us ca se example test invalid");

    private static final WordSet UNDER_COUNTRIES = new WordSet("com org edu gov net co ac");
    private static final WordSet FILE_TYPES = new WordSet(
            "java kt scala groovy js ts py go sh md gz xml yml yaml json properties conf sql log txt csv html jsp");
    private static final String LOCALHOST = "localhost";
    private static final int PORT_DIGITS = 5;

    HostFinder() {
        super(
                Cue.startingWith(Cue.LETTERS + Cue.DIGITS)
                        .endingIn(Cue.SMALL_LETTERS)
                        .joinedBy(".")
                        .atLeast(4),
                Cue.startingWith(Cue.SMALL_LETTERS)
                        .endingIn(Cue.DIGITS)
                        .joinedBy("-.")
                        .followedBy(":", Cue.DIGITS),
                Cue.startingWith(Cue.LETTERS).followedBy("/", "123456789"),
                Cue.word(LOCALHOST));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        // Where hosts are not shown, the port is still a number.
        if (!tokens.shows(MessageRole.HOST) || text[wordEnd] == '(' || text[wordEnd] == '@') {
            return NO_MATCH;
        }
        // InetAddress.toString writes the name, a slash and the address.
        if (text[wordEnd] == '/' && isNameOfAddress(text, start, wordEnd)) {
            return tokens.add(MessageRole.HOST, start, wordEnd);
        }
        int end = Ipv4Finder.withNumber(text, wordEnd, text[wordEnd] == ':' ? PORT_DIGITS : 0);
        // In SQL, c.org is a column.
        boolean isColumn = tokens.isInStatement(start) && !tokens.isQuoted(start);
        return isHost(text, start, wordEnd, end) && !isColumn && isSpeltLikeHost(text, start, wordEnd)
                ? tokens.add(MessageRole.HOST, start, end)
                : NO_MATCH;
    }

    /** A capital with small letters is rather a product and its version, as in {@code Chrome/120.0.0.0}. */
    private static boolean isNameOfAddress(char[] text, int start, int slash) {
        int end = Ipv4Finder.addressEnd(text, slash + 1);
        return end != NO_MATCH
                && text[end] != '/'
                && isWordEdge(text, end)
                && !(is(text[start], UPPER) && is(text[start + 1], LOWER));
    }

    private static boolean isHost(char[] text, int start, int nameEnd, int portEnd) {
        int domain = lastLabel(text, start, nameEnd);
        boolean hasLongPort = portEnd - nameEnd > 4;
        if (domain == start) {
            return is(text[nameEnd - 1], DIGIT)
                    ? hasLongPort
                    : nameEnd - start == LOCALHOST.length() && startsWith(text, start, LOCALHOST);
        }
        if (CERTAIN_DOMAINS.contains(text, domain, nameEnd) || isUnderCountry(text, start, domain, nameEnd)) {
            return !startsWith(text, start, "com.") && !startsWith(text, start, "org.");
        }
        boolean likely = LIKELY_DOMAINS.contains(text, domain, nameEnd);
        boolean known = likely || DOUBTFUL_DOMAINS.contains(text, domain, nameEnd);
        if (!known && (!hasLongPort || FILE_TYPES.contains(text, domain, nameEnd))) {
            return false;
        }
        if (PackageRoots.startsPackage(text, start) || PackageRoots.startsSetting(text, start)) {
            return known && portEnd > nameEnd;
        }
        return likely || (known ? portEnd > nameEnd : has(text, start, domain, DIGIT));
    }

    /** As in {@code example.edu.hk}. */
    private static boolean isUnderCountry(char[] text, int start, int domain, int end) {
        if (end - domain != 2 || FILE_TYPES.contains(text, domain, end)) {
            return false;
        }
        int second = lastLabel(text, start, domain - 1);
        return second > start && UNDER_COUNTRIES.contains(text, second, domain - 1);
    }

    private static int lastLabel(char[] text, int start, int end) {
        int label = end;
        while (label > start && text[label - 1] != '.') {
            label--;
        }
        return label;
    }

    /** The capital of {@code System.in} or {@code myConfig.local} has small letters beside it; a host's has none. */
    private static boolean isSpeltLikeHost(char[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (text[i] == '_' || text[i] == '\'' || text[i] == '+' || (is(text[i], UPPER) && is(text[i + 1], LOWER))) {
                return false;
            }
        }
        return before(text, start) != '.' || (start > 1 && isOneOf(text[start - 2], ".*"));
    }
}
