package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;
import java.util.List;

/** Finds the names of XML tags, which are to their content what keys are to values. {@code List<String>} has none. */
final class XmlTagFinder implements TokenFinder {
    @Override
    public List<Cue> cues() {
        return List.of(Cue.startingWith("<"));
    }

    @Override
    public int find(char[] text, int start, int wordEnd, Tokens tokens) {
        boolean closes = text[start + 1] == '/';
        int name = start + (closes ? 2 : 1);
        int end = nameEnd(text, name);
        boolean isTag = closes ? text[end] == '>' : !is(before(text, start), WORD) && opensElement(text, end);
        return isTag && is(text[name], LETTER) ? tokens.add(MessageRole.KEY, name, end) : NO_MATCH;
    }

    private static int nameEnd(char[] text, int start) {
        int end = start;
        while (is(text[end], WORD) || isOneOf(text[end], ":.-")) {
            end++;
        }
        return end;
    }

    /** A word in angle brackets, such as {@code <masked>}, has no attribute, and no tag comes after it. */
    private static boolean opensElement(char[] text, int nameEnd) {
        int at = nameEnd;
        while (text[at] == ' ') {
            at++;
        }
        if (is(text[at], LETTER)) {
            return startsWith(text, nameEnd(text, at), "=\"");
        }
        at += text[at] == '/' ? 1 : 0;
        if (text[at] != '>') {
            return false;
        }
        int next = at + 1;
        while (text[next] != 0 && text[next] != '<') {
            next++;
        }
        return text[at - 1] == '/'
                || startsWith(text, next, "</")
                || (text[next] == '<' && is(text[next + 1], LETTER) && text[next - 1] == '>')
                || (text[next] == '<' && text[at + 1] == '\n');
    }
}
