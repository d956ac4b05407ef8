package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.BLANK;
import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LOWER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.digits;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.skip;
import static io.github.logdye.internal.find.ScanText.startsWith;
import static io.github.logdye.internal.find.ScanText.wordStart;

import io.github.logdye.internal.theme.MessageRole;

/**
 * Finds an HTTP status by what stands beside it: its reason phrase, the protocol, a label such as {@code status=}, or
 * the request that it answers. Any other three digits are a number.
 */
final class HttpStatusFinder extends TokenFinder {
    private static final WordSet LABELS = new WordSet(
            "status statuscode status_code httpstatus http_status httpstatuscode http_status_code httpcode http_code"
                    + " responsecode response_code responsestatus response_status");

    // One of the first and one of the second make a label of two words, such as "response code" or "HTTP error".
    private static final WordSet LABEL_STARTS = new WordSet("http status response");
    private static final WordSet LABEL_ENDS = new WordSet("code error response");

    private static final WordSet IS = new WordSet("is was");
    private static final WordSet HTTP = new WordSet("http");
    private static final WordSet VERBS = new WordSet("returned responded answered completed failed with");

    /** Any other word after the digits may be what they count, as in "GET /a returned 200 items". */
    private static final WordSet LINKS = new WordSet("in for from after on with at to and when while during took but");

    private static final int LONGEST_GAP = 6;
    private static final int MOST_VERBS = 2;

    HttpStatusFinder() {
        super(Cue.startingWith("12345")
                .then(Cue.DIGITS)
                .endingIn(Cue.DIGITS)
                .unjoined()
                .ofLength(3, 3));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        int code = digits(text, start, 3);
        if (!HttpReasons.isKnown(code) || tokens.isInStatement(start)) {
            return NO_MATCH;
        }
        MessageRole role =
                code < 400 ? MessageRole.STATUS_OK : code < 500 ? MessageRole.STATUS_WARN : MessageRole.STATUS_ERROR;
        // Where the role is off, the digits are still a number.
        return tokens.shows(role)
                        && !isPartOfValue(text, start, wordEnd)
                        && (hasReason(text, wordEnd, code) || isAnnounced(text, start, wordEnd, code))
                ? tokens.add(role, start, wordEnd)
                : NO_MATCH;
    }

    private static boolean isPartOfValue(char[] text, int start, int end) {
        return isOneOf(text[end], "%/")
                || (isOneOf(text[end], ",:") && is(text[end + 1], DIGIT))
                || (isOneOf(before(text, start), ",:/") && is(before(text, start - 1), DIGIT));
    }

    private static boolean hasReason(char[] text, int end, int code) {
        int at = end;
        while (at < end + 3 && isOneOf(text[at], " :-(")) {
            at++;
        }
        return HttpReasons.startsAt(text, at, code);
    }

    private static boolean isAnnounced(char[] text, int start, int end, int code) {
        int previousEnd = gapStart(text, start);
        int previous = wordStart(text, previousEnd);
        if (endsProtocol(text, previousEnd)) {
            return true;
        }
        // Below 200, a status is more often that of a process or a job.
        if (code < 200) {
            return false;
        }
        if (isLabel(text, previous, previousEnd)) {
            return true;
        }
        boolean followsOkHttpsArrow = start >= 4 && startsWith(text, start - 4, "<-- ");
        return (followsOkHttpsArrow || HTTP.contains(text, previous, previousEnd) || followsRequest(text, start))
                && !isCount(text, end);
    }

    /** Matches the end of {@code HTTP/1.1} or {@code HTTP/2}. */
    private static boolean endsProtocol(char[] text, int end) {
        int version = end >= 3 && text[end - 2] == '.' ? end - 3 : end - 1;
        return version >= 5 && is(text[version], DIGIT) && startsWith(text, version - 5, "HTTP/");
    }

    private static boolean isLabel(char[] text, int start, int end) {
        if (LABELS.contains(text, start, end)) {
            return true;
        }
        if (before(text, start) != ' ') {
            return false;
        }
        int earlier = wordStart(text, start - 1);
        return IS.contains(text, start, end)
                ? LABELS.contains(text, earlier, start - 1)
                : LABEL_ENDS.contains(text, start, end) && LABEL_STARTS.contains(text, earlier, start - 1);
    }

    /** Tells whether a method and its target come before, with at most an arrow or a verb after them. */
    private static boolean followsRequest(char[] text, int start) {
        int end = gapStart(text, start);
        for (int verbs = 0; verbs < MOST_VERBS; verbs++) {
            int verb = wordStart(text, end);
            if (before(text, verb) == ' ' && VERBS.contains(text, verb, end)) {
                end = gapStart(text, verb);
            }
        }
        // Digits that no space sets off belong to the target. Stopping here also keeps a long target linear.
        if (!ScanText.has(text, end, start, BLANK)) {
            return false;
        }
        int target = end;
        while (target > 0 && !is(text[target - 1], BLANK)) {
            target--;
        }
        return before(text, target) == ' ' && HttpMethodFinder.isMethod(text, wordStart(text, target - 1), target - 1);
    }

    private static boolean isCount(char[] text, int end) {
        if (text[end] != ' ' || !is(text[end + 1], LOWER)) {
            return false;
        }
        int wordEnd = skip(text, end + 1, WORD);
        return !isOneOf(text[wordEnd], "=:") && !LINKS.contains(text, end + 1, wordEnd);
    }

    /** Goes back over spaces, quotes, arrows and the like. A zero is a closing quote: see {@link QuotedFinder}. */
    private static int gapStart(char[] text, int end) {
        int start = end;
        while (start > 0 && start > end - LONGEST_GAP && isGap(text[start - 1])) {
            start--;
        }
        return start;
    }

    private static boolean isGap(char c) {
        return isOneOf(c, " \t=:\"'->[(|\0") || c == ScanText.OTHER_SYMBOL;
    }
}
