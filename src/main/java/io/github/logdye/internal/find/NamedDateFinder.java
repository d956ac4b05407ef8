package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;
import java.util.List;

/** Finds the dates that name their month: those of {@code java.util.Date}, of HTTP, of access logs and of prose. */
final class NamedDateFinder implements TokenFinder {
    private static final WordSet MONTHS = new WordSet("jan feb mar apr may jun jul aug sep oct nov dec january february"
            + " march april june july august september october november december");

    @Override
    public List<Cue> cues() {
        return List.of(
                Cue.startingWith("MTWFS")
                        .then("ouehra")
                        .endingIn("neduit")
                        .ofLength(3, 3)
                        .followedBy(" ,"),
                Cue.startingWith("JFMASOND").then("aepuco").ofLength(3, 9).followedBy(" ", Cue.DIGITS),
                Cue.startingWith("0123").ofLength(2, 2).followedBy("/", "JFMASOND"));
    }

    @Override
    public int find(char[] text, int start, int wordEnd, Tokens tokens) {
        int end = is(text[start], DIGIT)
                ? accessLogEnd(text, start)
                : MONTHS.contains(text, start, wordEnd) ? dayAndYearEnd(text, wordEnd) : weekdayEnd(text, start);
        return end == NO_MATCH || is(text[end], WORD) ? NO_MATCH : tokens.add(MessageRole.DATE, start, end);
    }

    private static int dayAndYearEnd(char[] text, int start) {
        return Math.max(shapeEnd(text, start, " 0, 0000"), shapeEnd(text, start, " 00, 0000"));
    }

    private static int weekdayEnd(char[] text, int start) {
        if (text[start + 3] == ',') {
            return shapeEnd(text, start, "aaa, 00 aaa 0000 00:00:00 aaa");
        }
        int zone = shapeEnd(text, start, "aaa aaa 00 00:00:00 ");
        return zone == NO_MATCH ? NO_MATCH : shapeEnd(text, skip(text, zone, LETTER), " 0000");
    }

    private static int accessLogEnd(char[] text, int start) {
        int end = shapeEnd(text, start, "00/aaa/0000:00:00:00");
        int zoned = end == NO_MATCH ? NO_MATCH : Math.max(shapeEnd(text, end, " +0000"), shapeEnd(text, end, " -0000"));
        return Math.max(end, zoned);
    }

    /** In a shape, 0 stands for a digit and a for a letter. */
    private static int shapeEnd(char[] text, int start, String shape) {
        for (int i = 0; i < shape.length(); i++) {
            char wanted = shape.charAt(i);
            char c = text[start + i];
            if (!(wanted == '0' ? is(c, DIGIT) : wanted == 'a' ? is(c, LETTER) : c == wanted)) {
                return NO_MATCH;
            }
        }
        return start + shape.length();
    }
}
