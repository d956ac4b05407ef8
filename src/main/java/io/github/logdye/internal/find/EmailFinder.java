package io.github.logdye.internal.find;

import io.github.logdye.internal.theme.MessageRole;

/** Finds e-mail addresses. The domain must end in letters after a dot, unlike in {@code Object@1b6d}. */
final class EmailFinder extends TokenFinder {
    private static final TokenRegex DOMAIN = new TokenRegex("@(?:\\w++[.-](?=\\w))++(?<=\\.)\\p{L}{2,}+(?!\\w)");

    EmailFinder() {
        super(Cue.startingWith(Cue.LETTERS + Cue.DIGITS).followedBy("@"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return tokens.add(MessageRole.EMAIL, start, DOMAIN.end(text, wordEnd));
    }
}
