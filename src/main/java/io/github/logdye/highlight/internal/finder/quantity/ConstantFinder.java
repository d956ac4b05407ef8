package io.github.logdye.highlight.internal.finder.quantity;

import static io.github.logdye.highlight.internal.finder.ScanText.NO_MATCH;

import io.github.logdye.highlight.internal.finder.Cue;
import io.github.logdye.highlight.internal.finder.TokenFinder;
import io.github.logdye.highlight.internal.finder.Tokens;
import io.github.logdye.highlight.internal.finder.WordSet;
import io.github.logdye.internal.MessageRole;
import java.util.List;

/** Finds {@code true}, {@code false} and {@code null}, in any letter case. */
public final class ConstantFinder implements TokenFinder {
    private static final WordSet CONSTANTS = new WordSet("true false null");

    @Override
    public List<Cue> cues() {
        return List.of(Cue.word("true"), Cue.word("false"), Cue.word("null"));
    }

    @Override
    public int find(byte[] text, int start, int wordEnd, Tokens tokens) {
        return CONSTANTS.contains(text, start, wordEnd) ? tokens.add(MessageRole.CONSTANT, start, wordEnd) : NO_MATCH;
    }
}
