package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.JOINER;
import static io.github.logdye.internal.find.ScanText.PADDING;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skipWord;

import io.github.logdye.internal.text.TextBuffer;

/** Walks a text once, and at each word asks only the finders whose cue it fits. Reusable, and not thread-safe. */
public final class TokenScanner {
    private final Tokens tokens = new Tokens();
    private final ReservedText reserved = new ReservedText();
    private byte[] text = new byte[256];

    /** Starts with no text. */
    public TokenScanner() {}

    /**
     * Finds the tokens in a part of a text, and counts their places from its start. They hold until the next scan.
     *
     * @param shownRoles the {@link io.github.logdye.internal.theme.MessageRole#bit bits} of the roles that are wanted
     */
    public Tokens scan(TextBuffer source, int from, int to, int shownRoles) {
        int length = to - from;
        if (text.length < length + PADDING) {
            text = new byte[length + length / 4 + PADDING];
        }
        ScanText.copy(source, from, to, text);
        tokens.reset(shownRoles);
        walk(text, length, tokens);
        return tokens;
    }

    /** Lends a styler this scratch state, so that it need not make one for each text. */
    public ReservedText reserved() {
        return reserved;
    }

    private static void walk(byte[] text, int length, Tokens tokens) {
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
    }
}
