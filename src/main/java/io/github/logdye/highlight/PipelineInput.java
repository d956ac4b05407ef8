package io.github.logdye.highlight;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.Span;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The string that a pipeline is given, which may hold escape codes. Highlighters search its plain text, and the caller
 * counts in the string itself, so this converts between the two kinds of index.
 */
final class PipelineInput {
    private final String given;
    private final StyledText styled;

    /** For each plain character, and for the end, its index in the given string. */
    private final int[] givenIndexes;

    PipelineInput(String given) {
        this.given = Objects.requireNonNull(given, "text");
        styled = StyledText.parse(given);
        givenIndexes = new int[plain().length() + 1];
        givenIndexes[plain().length()] = given.length();
        int index = 0;
        for (int i = 0; i < plain().length(); i++) {
            while (Escapes.isIntroducer(given.charAt(index))) {
                index = Escapes.skip(given, index, given.length());
            }
            givenIndexes[i] = index++;
        }
    }

    String plain() {
        return styled.toString();
    }

    /** Returns a part of the plain text in the styles of its colour codes. */
    StyledText part(int start, int end) {
        // As in printing, nothing may come between CR and LF, or between the halves of a character.
        int from = Chars.isInsidePair(plain(), start) ? start + 1 : start;
        return Canvas.part(styled, from, Chars.isInsidePair(plain(), end) ? end + 1 : end);
    }

    /** Runs a highlighter, and returns its ranges, clamped, as indexes of the given string. */
    List<Range> find(Highlighter highlighter) {
        boolean countsInGiven = highlighter instanceof Ranges.FixedRanges;
        int length = countsInGiven ? given.length() : plain().length();
        List<Range> found = new ArrayList<>();
        highlighter.highlight(plain(), (start, end, data) -> {
            Span.checkOrder(start, end);
            int from = Math.min(start, length);
            int to = Math.min(end, length);
            found.add(
                    countsInGiven ? new Range(from, to, data) : new Range(givenStart(from), givenEnd(from, to), data));
        });
        return found;
    }

    /** Returns the given index of something that starts at a plain index: after any codes that stand there. */
    int givenStart(int plainIndex) {
        return givenIndexes[plainIndex];
    }

    private int givenEnd(int from, int to) {
        return from == to ? givenIndexes[from] : givenIndexes[to - 1] + 1;
    }

    /** Returns the number of plain characters before an index of the given string. */
    int plainIndex(int givenIndex) {

        int found = Arrays.binarySearch(givenIndexes, givenIndex);
        return found >= 0 ? found : -found - 1;
    }
}
