package io.github.logdye.internal.screen;

import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.TextBuffer;
import java.util.List;

/** Recognises the lines of a message whose spacing means something. */
final class LineShapes {
    private static final List<String> LEVELS = List.of("TRACE", "DEBUG", "INFO", "WARN", "ERROR");

    private LineShapes() {}

    static boolean isTableRow(TextBuffer text, Lines line) {
        for (int i = line.start() + line.indentation(); i < line.end() - 2; i++) {
            if (text.charAt(i) == ' ' && text.charAt(i + 1) == ' ' && text.charAt(i - 1) != '.') {
                return true;
            }
        }
        return isBordered(text, line);
    }

    static boolean isBordered(TextBuffer text, Lines line) {
        int first = line.start() + line.indentation();
        return first < line.end() - 1 && isBorder(text.charAt(first)) && isBorder(text.charAt(line.end() - 1));
    }

    static boolean isBorder(char c) {
        return c == '|' || c == '+' || (c >= '─' && c <= '╿');
    }

    /** Tells whether a text's last line takes nothing after it: a table's, or a caret's, which wrapping may move up. */
    static boolean endsWithShape(TextBuffer text, boolean isFitted) {
        int end = text.length();
        int lastLine = text.lastIndexOf('\n', 0, end) + 1;
        if (lastLine == 0 || lastLine == end) {
            return false;
        }
        int first = lastLine;
        while (first < end - 1 && text.charAt(first) == ' ') {
            first++;
        }
        return isBorder(text.charAt(end - 1)) || (isFitted && text.charAt(first) == '^');
    }

    /** Such a row could pass for an event where the terminal wraps it. */
    static boolean namesLevel(TextBuffer text, int start, int end) {
        String row = text.substring(start, end);
        for (String level : LEVELS) {
            if (row.contains(level)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the index of the {@code ^} that the next line points at this one with, as parsers do; or -1. */
    static int caretUnder(TextBuffer text, Lines line, int limit) {
        int next = Lines.startAfter(text, line.end(), limit);
        int caret = next;
        while (caret < limit && text.charAt(caret) == ' ') {
            caret++;
        }
        int end = caret;
        while (end < limit && (text.charAt(end) == '^' || (end > caret && text.charAt(end) == '~'))) {
            end++;
        }
        boolean standsAlone = end == limit || text.charAt(end) <= ' ';
        return end > caret && standsAlone && caret - next <= line.width() && line.start() < line.end() ? caret : -1;
    }
}
