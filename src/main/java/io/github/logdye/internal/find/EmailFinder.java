package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;
import java.util.List;

/** Finds e-mail addresses. The domain must end in letters after a dot, unlike in {@code Object@1b6d}. */
final class EmailFinder implements TokenFinder {
    @Override
    public List<Cue> cues() {
        return List.of(Cue.startingWith(Cue.LETTERS + Cue.DIGITS).followedBy("@"));
    }

    @Override
    public int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return tokens.add(MessageRole.EMAIL, start, end(text, wordEnd));
    }

    /** Matches the domain after a word and its {@code @}. */
    private static int end(char[] text, int at) {
        int end = skip(text, at + 1, WORD);
        int lastDot = -1;
        while (end > at + 1 && (text[end] == '.' || text[end] == '-') && is(text[end + 1], WORD)) {
            lastDot = text[end] == '.' ? end : lastDot;
            end = skip(text, end + 1, WORD);
        }
        return lastDot >= 0 && end - lastDot > 2 && skip(text, lastDot + 1, LETTER) == end ? end : NO_MATCH;
    }
}
