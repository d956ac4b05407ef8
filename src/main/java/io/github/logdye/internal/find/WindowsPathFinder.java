package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.is;

import io.github.logdye.internal.theme.MessageRole;

/** Finds Windows paths, with a drive letter or a server's name. */
final class WindowsPathFinder extends TokenFinder {
    /** A space belongs to the path only if a backslash shows that the name goes on, as in "Program Files (x86)". */
    private static final TokenRegex REST_OF_FOLDER = new TokenRegex("(?<!\\.) \\w++(?: \\(\\w*+\\))?\\\\");

    WindowsPathFinder() {
        super(
                Cue.startingWith(Cue.LETTERS).ofLength(1, 1).followedBy(":", "\\/"),
                Cue.startingWith("\\").then("\\"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        boolean drive = is(text[start], LETTER) && text[start + 3] != '/';
        boolean server = text[start] == '\\' && is(text[start + 2], WORD) && !is(before(text, start), WORD);
        if (!drive && !server) {
            return NO_MATCH;
        }
        int end = start;
        for (int name = start + 3; name != NO_MATCH; ) {
            end = UnixPathFinder.namesEnd(text, name);
            name = text[end] == '\\' ? end + 1 : REST_OF_FOLDER.end(text, end);
        }
        return tokens.add(MessageRole.PATH, start, UnixPathFinder.withoutFullStop(text, start, end));
    }
}
