package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.NO_MATCH;

import io.github.logdye.internal.theme.MessageRole;

/** Finds the dates that name their month: those of {@code java.util.Date}, of HTTP, of access logs and of prose. */
final class NamedDateFinder extends TokenFinder {
    private static final WordSet NAMES =
            new WordSet("mon tue wed thu fri sat sun jan feb mar apr may jun jul aug sep oct nov"
                    + " dec january february march april june july august september october november december");
    private static final String TIME = "\\d\\d:\\d\\d:\\d\\d";
    private static final String JAVA = "\\p{L}{3} \\p{L}{3} \\d\\d " + TIME + " \\p{L}*+ \\d{4}";
    private static final String HTTP = "\\p{L}{3}, \\d\\d \\p{L}{3} \\d{4} " + TIME + " \\p{L}{3}";
    private static final String ACCESS_LOG = "\\d\\d/\\p{L}{3}/\\d{4}:" + TIME + "(?: [-+]\\d{4})?+";
    private static final String PROSE = "\\p{L}++ \\d\\d?, \\d{4}";
    private static final TokenRegex DATE =
            new TokenRegex("(?:" + JAVA + "|" + HTTP + "|" + ACCESS_LOG + "|" + PROSE + ")(?!\\w)");

    NamedDateFinder() {
        super(
                Cue.startingWith("MTWFS")
                        .then("ouehra")
                        .endingIn("neduit")
                        .ofLength(3, 3)
                        .followedBy(" ,"),
                Cue.startingWith("JFMASOND").then("aepuco").ofLength(3, 9).followedBy(" ", Cue.DIGITS),
                Cue.startingWith("0123").ofLength(2, 2).followedBy("/", "JFMASOND"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        boolean mayBeDate = text[wordEnd] == '/' || NAMES.contains(text, start, wordEnd);
        return mayBeDate ? tokens.add(MessageRole.DATE, start, DATE.end(text, start)) : NO_MATCH;
    }
}
