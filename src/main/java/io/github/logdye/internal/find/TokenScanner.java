package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.JOINER;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skipWord;

/** Walks a text once, and at each word asks only the finders whose cue it fits. */
public final class TokenScanner {
    private TokenScanner() {}

    /**
     * Finds the tokens in a text.
     *
     * @param shownRoles the {@link io.github.logdye.internal.theme.MessageRole#bit bits} of the roles that are wanted
     */
    public static Tokens scan(String text, int shownRoles) {
        return walk(ScanText.of(text), text.length(), new Tokens(shownRoles));
    }

    /** The same for a text that is all ASCII, and so is as the finders read it already. */
    public static Tokens scanAscii(String text, int shownRoles) {
        return walk(ScanText.ofAscii(text), text.length(), new Tokens(shownRoles));
    }

    private static Tokens walk(char[] text, int length, Tokens tokens) {
        int at = 0;
        while (at < length) {
            int end = at + 1;
            int joiner = Cue.UNJOINED;
            if (is(text[at], WORD)) {
                end = skipWord(text, at);
                while (is(text[end], JOINER) && is(text[end + 1], WORD)) {
                    joiner = joiner == Cue.UNJOINED ? text[end] : text[end] | Cue.JOINED_AGAIN;
                    end = skipWord(text, end + 2);
                }
            }
            long cues = CueTable.cuesAt(text, at, end, joiner);
            at = cues == 0 ? end : CueTable.ask(cues, text, at, end, tokens);
            while (CueTable.isPassedOver(text[at])) {
                at++;
            }
        }
        return tokens;
    }
}
