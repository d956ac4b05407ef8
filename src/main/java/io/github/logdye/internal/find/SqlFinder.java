package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.BLANK;
import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LOWER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.UPPER;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isLineEnd;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.skip;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;

/** Finds the keywords of an SQL statement, in either case. The other finders take its values. */
final class SqlFinder extends TokenFinder {
    private static final WordSet VERBS = new WordSet(SqlOpenings.VERBS);
    private static final WordSet KEYWORDS =
            new WordSet("select insert update delete merge create alter drop truncate into values set from where and or"
                    + " not in is like ilike between exists escape as on using join inner left right full outer cross"
                    + " group order by having asc desc nulls limit offset fetch top distinct all union except"
                    + " intersect case when then else end for returning conflict do nothing matched default table"
                    + " index view sequence if add column constraint primary foreign unique references check cascade"
                    + " generated identity over partition recursive rename modify increment");
    /** These are also the names of many a column, so they count only beside another keyword. */
    private static final WordSet AFTER_KEYWORD = new WordSet("key first last next value row rows only replace schema"
            + " database temporary ignore start always duplicate skip locked share nowait");

    SqlFinder() {
        super(verbCues());
    }

    private static Cue[] verbCues() {
        String[] verbs = SqlOpenings.VERBS.split(" ", -1);
        Cue[] cues = new Cue[verbs.length];
        for (int i = 0; i < verbs.length; i++) {
            cues[i] = Cue.word(verbs[i]).followedBy(" \t\r\n");
        }
        return cues;
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        if (tokens.isInStatement(start)
                || !tokens.shows(MessageRole.KEYWORD)
                || !VERBS.contains(text, start, wordEnd)
                || !SqlOpenings.startsStatement(text, start, wordEnd)) {
            return NO_MATCH;
        }
        tokens.statementUpTo(addKeywords(text, start, tokens));
        return wordEnd;
    }

    /** Walks to where the statement gives way to the rest of the message, and returns that place. */
    private static int addKeywords(char[] text, int start, Tokens tokens) {
        int depth = 0;
        int namesInARow = 0;
        boolean afterKeyword = false;
        int at = start;
        while (depth >= 0 && !endsStatement(text, at)) {
            int end = startsWith(text, at, "/*") ? commentEnd(text, at) : SqlText.tokenEnd(text, at);
            int next = skip(text, end, BLANK);
            boolean keyword = at == start || isKeyword(text, at, end, next, afterKeyword);
            namesInARow = !keyword && depth == 0 && is(text[at], WORD) ? namesInARow + 1 : 0;
            if (namesInARow > 0 && startsProse(text, at, end, namesInARow)) {
                break;
            }
            if (keyword) {
                tokens.add(MessageRole.KEYWORD, at, end);
            }
            // The rest of "fetch first ? rows" is still beside its keyword.
            afterKeyword = keyword || (afterKeyword && (text[at] == '?' || is(text[at], DIGIT)));
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            at = next;
        }
        return at;
    }

    /**
     * Outside parentheses SQL has at most a name and its alias in a row, and it indents a line that starts with one.
     */
    private static boolean startsProse(char[] text, int start, int end, int namesInARow) {
        return namesInARow > 2
                || (namesInARow == 2 && SqlText.isPastTense(text, start, end))
                || SqlText.isProse(text, start, end)
                || text[start - 1] == '\n';
    }

    private static boolean endsStatement(char[] text, int at) {
        return switch (text[at]) {
            case 0, ';', ']', '{', '}', '\\' -> true;
            case '"', '\'', '`', '[' -> SqlText.tokenEnd(text, at) == at + 1;
            // A colon starts a parameter, and two of them a cast.
            case ':' -> text[at + 1] != ':' && (!is(text[at + 1], WORD) || is(text[at - 1], WORD));
            case '.' -> !is(text[at + 1], DIGIT);
            case '-' -> text[at + 1] == '-' || (text[at + 1] == '>' && text[at + 2] == ' ');
            case '|' -> text[at + 1] != '|' && text[at - 1] != '|';
            default -> false;
        };
    }

    private static int commentEnd(char[] text, int start) {
        int end = start + 2;
        while (!isLineEnd(text[end]) && !startsWith(text, end, "*/")) {
            end++;
        }
        return isLineEnd(text[end]) ? end : end + 2;
    }

    private static boolean isKeyword(char[] text, int start, int end, int next, boolean afterKeyword) {
        // Beside other marks it is a parameter, a column or a part of a path. And Order is an entity.
        if (!(is(text[start - 1], BLANK) || isOneOf(text[start - 1], "(),"))
                || !(is(text[end], BLANK) || text[end] == 0 || isOneOf(text[end], "(),;]\""))
                || (is(text[start], UPPER) && is(text[start + 1], LOWER))) {
            return false;
        }
        // The statement may end before "in 5 ms".
        if (end == start + 2 && (text[start] | 0x20) == 'i' && (text[start + 1] | 0x20) == 'n') {
            return isOneOf(text[next], "(?:");
        }
        return KEYWORDS.contains(text, start, end)
                || (afterKeyword && !isOneOf(text[next], "=<>,") && AFTER_KEYWORD.contains(text, start, end));
    }
}
