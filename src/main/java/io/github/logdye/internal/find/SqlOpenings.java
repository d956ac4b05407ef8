package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.BLANK;
import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.UPPER;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.beforeSpaces;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.skip;
import static io.github.logdye.internal.find.ScanText.startsWith;

/**
 * Tells SQL from prose by a statement's first few words. English has "select … from" and "delete from" too, but not
 * with what SQL puts after them.
 */
final class SqlOpenings {
    static final String VERBS = "select insert update delete merge create alter drop truncate with";

    /*
     * A shape lists what must follow the verb. A bar separates choices, and a question mark makes a part optional.
     * Words and marks stand for themselves, but for these: N is a name, Q a name that no prose has (c.id, order_id,
     * "id"), F a call such as count(, # a number, and $ the end of the statement. A shape that starts with ~ could
     * still be prose, so it counts only where the statement stands apart.
     */
    private static final String CLAUSE = "where|join|left|inner|order|group|limit|union";
    private static final String OBJECT = "table|index|view|sequence|schema|database";
    private static final String COLUMN_TYPE = "int|integer|bigint|smallint|serial|bigserial|number|numeric|decimal|uuid"
            + "|char|varchar|varchar2|text|binary|boolean|date|timestamp|identity";

    private static final String[] SELECT = {
        "distinct? * from|,",
        "distinct? F",
        "distinct? Q , Q|F",
        "distinct? Q as? N ,|from",
        "distinct? Q from N N? $",
        "distinct? N , N from N N? $",
        "distinct? N , N , N ,|from|as",
        "distinct? N , Q|F ,|from|as|*",
        "distinct? N as N ,|from",
        "distinct? N ,? N? from ( select",
        "distinct? N ,? N? from N as? N? " + CLAUSE + " by|join|outer|Q|#",
        "distinct? N ,? N? from N as? N? where N =|<|>|!|in|is|like|between",
        "distinct? N ,? N? from N as? N? join N as? N? on",
        "next value for N",
        "case when",
        "top # *|Q ,|from",
        "top # N ,",
        "~ distinct? N from N $",
        "~ distinct? N ,? N? from Q",
        "~ # $"
    };
    private static final String[] INSERT = {
        "ignore? into N ( N ,",
        "ignore? into N ( N ) values|select",
        "ignore? into N values (",
        "into N select",
        "into N default values"
    };
    private static final String[] UPDATE = {"N as? N? set N ="};
    private static final String[] DELETE = {
        "N? from N as? N? where Q|F|(|exists", "N? from N as? N? where N =|<|>|!|in|is|like|between", "~ from N $"
    };
    private static final String[] MERGE = {
        "into N as? N? using (", "into N as? N? using N as? N? on", "into N ( N ,", "into N key ("
    };
    private static final String[] CREATE = {
        "or replace " + OBJECT + "|function|procedure|trigger",
        "unique|temporary? " + OBJECT + " if not exists",
        "global|local? temporary|cached|memory? table N ( N " + COLUMN_TYPE,
        "table|view N as select",
        "unique? index N on N using|(",
        "sequence N start|increment with|by",
        "~ " + OBJECT + " N $"
    };
    private static final String[] ALTER = {"table if exists", "table N add|drop|alter|rename|modify"};
    private static final String[] DROP = {OBJECT + " if exists", OBJECT + " N cascade", "~ " + OBJECT + " N $"};
    private static final String[] TRUNCATE = {"~ table N $"};
    private static final String[] WITH = {"recursive? N as ( select|values"};

    private SqlOpenings() {}

    /** Matches at one of {@link #VERBS}. */
    static boolean startsStatement(char[] text, int start, int verbEnd) {
        boolean upperCase = is(text[start + 1], UPPER);
        boolean startsSentence = is(text[start], UPPER) && !upperCase;
        boolean standsApart = upperCase || !is(beforeSpaces(text, start), WORD);
        int first = skip(text, verbEnd, BLANK);
        for (String shape : shapesOf(text, start)) {
            boolean doubtful = shape.charAt(0) == '~';
            // "Select" may start a sentence, so then only a mark that prose lacks will do.
            boolean allowed = startsSentence
                    ? shape.indexOf('*') >= 0 || shape.indexOf('=') >= 0 || shape.contains("values")
                    : standsApart || !doubtful;
            if (allowed && matches(text, first, shape, doubtful ? 2 : 0)) {
                return true;
            }
        }
        return false;
    }

    private static String[] shapesOf(char[] text, int verb) {
        return switch (text[verb] | 0x20) {
            case 's' -> SELECT;
            case 'i' -> INSERT;
            case 'u' -> UPDATE;
            case 'd' -> (text[verb + 1] | 0x20) == 'e' ? DELETE : DROP;
            case 'm' -> MERGE;
            case 'c' -> CREATE;
            case 'a' -> ALTER;
            case 't' -> TRUNCATE;
            default -> WITH;
        };
    }

    private static boolean matches(char[] text, int at, String shape, int part) {
        if (part >= shape.length()) {
            return true;
        }
        int space = shape.indexOf(' ', part);
        int partEnd = space < 0 ? shape.length() : space;
        boolean optional = shape.charAt(partEnd - 1) == '?';
        int choicesEnd = optional ? partEnd - 1 : partEnd;
        int end = SqlText.tokenEnd(text, at);
        for (int choice = part; choice < choicesEnd; ) {
            int bar = shape.indexOf('|', choice);
            int choiceEnd = bar < 0 ? choicesEnd : Math.min(bar, choicesEnd);
            if (fits(text, at, end, shape, choice, choiceEnd)
                    && matches(text, skip(text, end, BLANK), shape, partEnd + 1)) {
                return true;
            }
            choice = choiceEnd + 1;
        }
        return optional && matches(text, at, shape, partEnd + 1);
    }

    private static boolean fits(char[] text, int start, int end, String shape, int choice, int choiceEnd) {
        return switch (shape.charAt(choice)) {
            case 'N' ->
                SqlText.isName(text, start, end) && !(shape.charAt(0) == '~' && SqlText.isPastTense(text, start, end));
            case 'Q' -> SqlText.isName(text, start, end) && skip(text, start, LETTER) < end;
            case 'F' -> SqlText.isName(text, start, end) && text[end] == '(' && !startsWith(text, end, "(s)");
            case '#' -> is(text[start], DIGIT);
            case '$' -> text[start] == 0 || isOneOf(text[start], ";)[]\"'") || beforeSpaces(text, start) == '\n';
            default -> end - start == choiceEnd - choice && spells(text, start, shape, choice, choiceEnd);
        };
    }

    private static boolean spells(char[] text, int start, String shape, int from, int to) {
        for (int i = from; i < to; i++) {
            char c = text[start + i - from];
            if ((is(c, UPPER) ? c | 0x20 : c) != shape.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
