package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;
import java.util.List;

/** Finds Windows paths, with a drive letter or a server's name. */
final class WindowsPathFinder implements TokenFinder {
    @Override
    public List<Cue> cues() {
        return List.of(
                Cue.startingWith(Cue.LETTERS).ofLength(1, 1).followedBy(":", "\\/"),
                Cue.startingWith("\\").then("\\"));
    }

    @Override
    public int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return tokens.add(MessageRole.PATH, start, end(text, start));
    }

    private static int end(char[] text, int start) {
        boolean drive = is(text[start], LETTER)
                && text[start + 1] == ':'
                && isSeparator(text[start + 2])
                && text[start + 3] != '/';
        boolean server = text[start] == '\\' && text[start + 1] == '\\' && is(text[start + 2], WORD);
        if (!drive && !(server && !is(before(text, start), WORD))) {
            return NO_MATCH;
        }
        int end = start + 3;
        while (true) {
            end = UnixPathFinder.namesEnd(text, end);
            int next = text[end] == ' ' && text[end - 1] != '.' ? folderNameEnd(text, end + 1) : end;
            if (text[next] != '\\') {
                return UnixPathFinder.withoutFullStop(text, start, end);
            }
            end = next + 1;
        }
    }

    // A space belongs to the path only if a backslash shows that the name goes on, as in "Program Files (x86)".
    private static int folderNameEnd(char[] text, int from) {
        int end = skip(text, from, WORD);
        if (end > from && text[end] == ' ' && text[end + 1] == '(') {
            int close = skip(text, end + 2, WORD);
            return text[close] == ')' ? close + 1 : end;
        }
        return end > from ? end : from - 1;
    }

    private static boolean isSeparator(char c) {
        return c == '\\' || c == '/';
    }
}
