package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.LOWER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.has;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;

/** Finds the method of an HTTP request: one that a path or a URL follows. */
final class HttpMethodFinder extends TokenFinder {
    private static final WordSet METHODS = new WordSet("get post put delete patch head options trace connect");

    HttpMethodFinder() {
        super(Cue.startingWith("GPDHOTC")
                .then("EOUAPR")
                .endingIn("TEHDS")
                .ofLength(3, 7)
                .followedBy(" ", "/h*\"'["));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return isMethod(text, start, wordEnd) ? tokens.add(MessageRole.KEYWORD, start, wordEnd) : NO_MATCH;
    }

    /** Takes a word that a space follows. */
    static boolean isMethod(char[] text, int start, int wordEnd) {
        // Spring writes GET "/orders" and GET [/orders].
        int target = isOneOf(text[wordEnd + 1], "\"'[") ? wordEnd + 2 : wordEnd + 1;
        boolean hasTarget = text[target] == '/'
                || startsWith(text, target, "http://")
                || startsWith(text, target, "https://")
                || startsWith(text, target, "* HTTP/");
        return hasTarget && METHODS.contains(text, start, wordEnd) && !has(text, start, wordEnd, LOWER);
    }
}
