package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.TokenRegex.EDGE;
import static io.github.logdye.internal.find.TokenRegex.SIXTIETHS;

import io.github.logdye.internal.theme.MessageRole;

/** Finds durations written like a clock: {@code 00:00.158s}, {@code 01:23 min}, {@code 0:00:05}. */
final class ClockDurationFinder extends TokenFinder {
    private static final String WITH_UNIT = "\\d++" + SIXTIETHS + "{1,2}+(?:\\.\\d++)?+ ?(?:[smh]|sec|min)(?!=)";

    /** With no unit it must differ from a time of day: 00:01.500 has no hours, and 0:00:05 one digit for them. */
    private static final String BARE =
            "(?:\\d\\d" + SIXTIETHS + "\\.\\d{3,}+|0" + SIXTIETHS + "{2}(?:\\.\\d++)?+)(?!:)";

    private static final TokenRegex DURATION = new TokenRegex("(?<!:)(?:" + WITH_UNIT + "|" + BARE + ")" + EDGE);

    ClockDurationFinder() {
        super(Cue.startingWith(Cue.DIGITS).ofLength(1, 3).followedBy(":", "012345"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return tokens.add(MessageRole.DURATION, start, DURATION.end(text, start));
    }
}
