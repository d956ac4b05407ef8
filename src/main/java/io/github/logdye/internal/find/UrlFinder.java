package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.URL;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;

/** Finds URLs, without the punctuation of the sentence around them. */
final class UrlFinder extends TokenFinder {
    private static final WordSet WITH_INNER_SCHEME = new WordSet("jdbc jar");
    private static final WordSet WITH_ONE_SLASH = new WordSet("file");

    UrlFinder() {
        super(
                Cue.startingWith(Cue.LETTERS).followedBy(":", "/"),
                Cue.word("jdbc").followedBy(":"),
                Cue.word("jar").followedBy(":"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return tokens.add(MessageRole.URL, start, end(text, start, wordEnd));
    }

    /** Matches a word that is followed by a colon. */
    private static int end(char[] text, int start, int wordEnd) {
        int body = bodyStart(text, start, wordEnd);
        if (body == NO_MATCH) {
            return NO_MATCH;
        }
        int end = body;
        for (int depth = 0; is(text[end], URL); end++) {
            char c = text[end];
            if (c == '(' || c == '[' || c == '{') {
                depth++;
            } else if ((c == ')' || c == ']' || c == '}') && --depth < 0) {
                break;
            }
        }
        while (end > body && ".,;:!?'(".indexOf(text[end - 1]) >= 0) {
            end--;
        }
        return end > body ? end : NO_MATCH;
    }

    // Java writes some URLs without the two slashes: file:/tmp, jar:file:/app.jar!/a and jdbc:h2:mem:test.
    private static int bodyStart(char[] text, int start, int colon) {
        if (text[colon + 1] == '/' && text[colon + 2] == '/') {
            return colon + 3;
        }
        if (WITH_INNER_SCHEME.contains(text, start, colon)) {
            int inner = skip(text, colon + 1, WORD);
            return inner > colon + 1 && text[inner] == ':' ? inner + 1 : NO_MATCH;
        }
        return WITH_ONE_SLASH.contains(text, start, colon) && text[colon + 1] == '/' ? colon + 2 : NO_MATCH;
    }
}
