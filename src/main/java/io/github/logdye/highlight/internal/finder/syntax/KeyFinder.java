package io.github.logdye.highlight.internal.finder.syntax;

import static io.github.logdye.highlight.internal.finder.ScanText.NO_MATCH;
import static io.github.logdye.highlight.internal.finder.ScanText.isLineEnd;

import io.github.logdye.highlight.internal.finder.Cue;
import io.github.logdye.highlight.internal.finder.TokenFinder;
import io.github.logdye.highlight.internal.finder.Tokens;
import io.github.logdye.internal.MessageRole;
import java.util.List;

/** Finds the key of {@code key=value}. The other finders take the value. */
public final class KeyFinder implements TokenFinder {
    @Override
    public List<Cue> cues() {
        return List.of(Cue.startingWith(Cue.LETTERS).followedBy("="));
    }

    @Override
    public int find(byte[] text, int start, int wordEnd, Tokens tokens) {
        byte next = text[wordEnd + 1];
        // A second sign is a comparison or the padding of Base64, and in SQL one sign compares.
        return next == '=' || next == ' ' || isLineEnd(next) || tokens.isInStatement(start)
                ? NO_MATCH
                : tokens.add(MessageRole.KEY, start, wordEnd);
    }
}
