package io.github.logdye.internal.screen;

import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Lines;
import java.util.List;

/** Recognises the lines of a message whose spacing means something. */
final class LineShapes {
    private static final List<String> LEVELS = List.of("TRACE", "DEBUG", "INFO", "WARN", "ERROR");

    private LineShapes() {}

    static boolean isTableRow(String text, Lines line) {
        for (int i = line.start() + line.indentation(); i < line.end() - 2; i++) {
            if (text.charAt(i) == ' ' && text.charAt(i + 1) == ' ' && text.charAt(i - 1) != '.') {
                return true;
            }
        }
        return isBordered(text, line);
    }

    static boolean isBordered(String text, Lines line) {
        int first = line.start() + line.indentation();
        return first < line.end() - 1 && isBorder(text.charAt(first)) && isBorder(text.charAt(line.end() - 1));
    }

    private static boolean isBorder(char c) {
        return c == '|' || c == '+' || (c >= '─' && c <= '╿');
    }

    /** Tells whether the last of a text's lines takes nothing after it: a table's, or a caret's. */
    static boolean endsWithShape(String text, int end) {
        int lastLine = text.lastIndexOf('\n', end - 1) + 1;
        return lastLine > 0 && lastLine < end && (isBorder(text.charAt(end - 1)) || caretIn(text, lastLine, end) >= 0);
    }

    /** Such a row could pass for an event where the terminal wraps it. */
    static boolean namesLevel(String text, int start, int end) {
        return LEVELS.stream().anyMatch(text.substring(start, end)::contains);
    }

    /** Returns the index of the {@code ^} that the next line points at this one with, as parsers do; or -1. */
    static int caretUnder(String text, Lines line, int limit) {
        int next = Lines.startAfter(text, line.end(), limit);
        int caret = caretIn(text, next, Lines.endOf(text, next, limit));
        return caret >= 0 && caret - next <= line.width() && line.start() < line.end() ? caret : -1;
    }

    /** Only a line of carets and spaces points. Some compilers underline the rest of the token with tildes. */
    private static int caretIn(String text, int start, int end) {
        for (int at = start; at < end; at++) {
            if (" ^~".indexOf(text.charAt(at)) < 0) {
                return -1;
            }
        }
        int caret = Chars.indexOf(text, '^', start, end);
        return caret >= 0 && Chars.indexOf(text, '~', start, caret) < 0 ? caret : -1;
    }
}
