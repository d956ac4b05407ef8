package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LOWER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isWordEdge;
import static io.github.logdye.internal.find.ScanText.skip;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;
import java.util.List;

/** Finds durations written like a clock: {@code 00:00.158s}, {@code 01:23 min}, {@code 0:00:05}. */
final class ClockDurationFinder implements TokenFinder {
    private static final WordSet UNITS = new WordSet("s m h sec min");

    @Override
    public List<Cue> cues() {
        return List.of(Cue.startingWith(Cue.DIGITS).ofLength(1, 3).followedBy(":", "012345"));
    }

    @Override
    public int find(char[] text, int start, int wordEnd, Tokens tokens) {
        if (skip(text, start, DIGIT) != wordEnd
                || !DateFinder.isSixtieths(text, wordEnd)
                || before(text, start) == ':') {
            return NO_MATCH;
        }
        boolean hasHours = DateFinder.isSixtieths(text, wordEnd + 3);
        int whole = wordEnd + (hasHours ? 6 : 3);
        int end = text[whole] == '.' && is(text[whole + 1], DIGIT) ? skip(text, whole + 1, DIGIT) : whole;
        int unit = text[end] == ' ' ? end + 1 : end;
        int unitEnd = skip(text, unit, LOWER);
        if (UNITS.contains(text, unit, unitEnd) && isWordEdge(text, unitEnd) && text[unitEnd] != '=') {
            return tokens.add(MessageRole.DURATION, start, unitEnd);
        }
        // With no unit it must differ from a time of day: 00:01.500 has no hours, and 0:00:05 one digit for them.
        boolean elapsed = hasHours ? startsWith(text, start, "0:") : end - whole > 3 && wordEnd - start == 2;
        return elapsed && isWordEdge(text, end) && text[end] != ':'
                ? tokens.add(MessageRole.DURATION, start, end)
                : NO_MATCH;
    }
}
