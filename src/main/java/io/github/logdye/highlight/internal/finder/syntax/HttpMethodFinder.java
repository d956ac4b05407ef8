package io.github.logdye.highlight.internal.finder.syntax;

import static io.github.logdye.highlight.internal.finder.ScanText.LOWER;
import static io.github.logdye.highlight.internal.finder.ScanText.NO_MATCH;
import static io.github.logdye.highlight.internal.finder.ScanText.has;
import static io.github.logdye.highlight.internal.finder.ScanText.isOneOf;
import static io.github.logdye.highlight.internal.finder.ScanText.startsWith;

import io.github.logdye.highlight.internal.finder.Cue;
import io.github.logdye.highlight.internal.finder.TokenFinder;
import io.github.logdye.highlight.internal.finder.Tokens;
import io.github.logdye.highlight.internal.finder.WordSet;
import io.github.logdye.internal.MessageRole;
import java.util.List;

/** Finds the method of an HTTP request: one that a path or a URL follows. */
public final class HttpMethodFinder implements TokenFinder {
    private static final WordSet METHODS = new WordSet("get post put delete patch head options trace connect");

    @Override
    public List<Cue> cues() {
        return List.of(Cue.startingWith("GPDHOTC")
                .then("EOUAPR")
                .endingIn("TEHDS")
                .ofLength(3, 7)
                .followedBy(" ", "/h*\"'["));
    }

    @Override
    public int find(byte[] text, int start, int wordEnd, Tokens tokens) {
        return isMethod(text, start, wordEnd) ? tokens.add(MessageRole.KEYWORD, start, wordEnd) : NO_MATCH;
    }

    /** Takes a word that a space follows. */
    static boolean isMethod(byte[] text, int start, int wordEnd) {
        // Spring writes GET "/orders" and GET [/orders].
        int target = isOneOf(text[wordEnd + 1], "\"'[") ? wordEnd + 2 : wordEnd + 1;
        boolean hasTarget = text[target] == '/'
                || startsWith(text, target, "http://")
                || startsWith(text, target, "https://")
                || startsWith(text, target, "* HTTP/");
        return hasTarget && METHODS.contains(text, start, wordEnd) && !has(text, start, wordEnd, LOWER);
    }
}
