package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.TokenRegex.EDGE;
import static io.github.logdye.internal.find.TokenRegex.SIXTIETHS;

import io.github.logdye.internal.theme.MessageRole;

/**
 * Finds dates and times: {@code 2026-03-01T09:30:00.5+01:00}, {@code 2026/3/1}, {@code 01.03.2026}, {@code 09:30:00}.
 */
final class DateFinder extends TokenFinder {
    private static final String PADDED_DAY =
            inAnyOrder("\\d{4}", "(?:0[1-9]|1[0-2])", "(?:0[1-9]|[12]\\d|3[01])", "[-/.]");

    /** Without its zeros, 2024.1.2 is a version, and 1/2/4096 a row of counts. */
    private static final String SHORT_DAY =
            inAnyOrder("(?:19|20|21)\\d\\d", "(?:0?[1-9]|1[0-2])", "(?:0?[1-9]|[12]\\d|3[01])", "[-/]");

    private static final String SAME_SEPARATORS = "(?=\\d++([-/.])\\d++\\1)";
    private static final String DAY = SAME_SEPARATORS + "(?:" + PADDED_DAY + "|" + SHORT_DAY + ")";
    private static final String HOUR = "(?:[01]\\d|2[0-4])";
    private static final String SECONDS = "(?:" + SIXTIETHS + "(?:[.,]\\d++)?+)";

    /** A MAC address may start like a time: {@code 00:11:43:e3:ba:c3}. */
    private static final String NO_ADDRESS = "(?!:\\d|:\\p{XDigit}{2}:)";

    /** With seconds it is the end of a span, as in 09:30:00-10:00:00. */
    private static final String ZONE = "(?:Z|[-+]\\d\\d(?:" + SIXTIETHS + "{1,2}|\\d\\d)?)?+";

    private static final String TIME_AFTER_DAY =
            "[T ](?:\\d|" + HOUR + ")" + SIXTIETHS + SECONDS + "?+" + NO_ADDRESS + ZONE;

    /** On its own, 10:30 is as often a ratio or a line and column. */
    private static final String TIME = HOUR + SIXTIETHS + SECONDS + NO_ADDRESS + ZONE;

    private static final TokenRegex DATE =
            new TokenRegex("(?:" + DAY + "(?:" + TIME_AFTER_DAY + ")?|" + TIME + ")" + EDGE);

    DateFinder() {
        super(
                Cue.startingWith(Cue.DIGITS).ofLength(1, 4).followedBy("/", Cue.DIGITS),
                Cue.startingWith("012").ofLength(2, 2).followedBy(":", Cue.DIGITS),
                Cue.startingWith(Cue.DIGITS).joinedTwiceBy("-.").atLeast(8));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return tokens.add(MessageRole.DATE, start, DATE.end(text, start));
    }

    private static String inAnyOrder(String year, String month, String day, String separator) {
        return String.join(separator, year, month, day) + "|" + String.join(separator, day, month, year) + "|"
                + String.join(separator, month, day, year);
    }
}
