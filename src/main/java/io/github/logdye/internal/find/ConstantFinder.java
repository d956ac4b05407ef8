package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.NO_MATCH;

import io.github.logdye.internal.theme.MessageRole;

/** Finds {@code true}, {@code false} and {@code null}, in any letter case. */
final class ConstantFinder extends TokenFinder {
    private static final WordSet CONSTANTS = new WordSet("true false null");

    ConstantFinder() {
        super(Cue.word("true"), Cue.word("false"), Cue.word("null"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return CONSTANTS.contains(text, start, wordEnd) ? tokens.add(MessageRole.CONSTANT, start, wordEnd) : NO_MATCH;
    }
}
