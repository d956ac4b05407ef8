package io.github.logdye.internal.screen;

import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.find.ScanText;
import io.github.logdye.internal.find.Tokens;
import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.internal.theme.MessageRole;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the structure of one line: its brackets, its quotes and its SQL. A bracket counts as a structure once it turns
 * out to hold members, so the depths are known only at the end. Used once.
 */
final class BreakFinder {
    private static final int ROLES = MessageRole.KEYWORD.bit() | MessageRole.URL.bit() | MessageRole.PATH.bit();
    private static final int DEEPEST = 16;

    /** Before a frame, such as Dropwizard's "! ". */
    private static final int LONGEST_PREFIX = 4;

    private static final String VERBS = " select insert update delete merge create alter drop truncate with ";
    private static final String CLAUSES =
            " select from where group order having limit offset fetch union except intersect"
                    + " values set returning for left right inner full cross join ";
    /** A clause's word that follows one of these only goes on with the clause, as in "left join". */
    private static final String UNFINISHED = " left right inner full cross outer delete union all update ";

    private static final String CONDITIONS = " and or on when ";
    private static final char END_OF_SQL = ';';

    /** The text within a pair of brackets, an SQL statement, or the whole line. */
    private static final class Group {
        final @Nullable Group parent;
        final char closer;
        final boolean isSql;
        /** Parentheses in prose have commas too. */
        final boolean mayBeStructure;

        boolean isStructure;
        int depth;

        Group(@Nullable Group parent, char closer, boolean isSql, boolean mayBeStructure) {
            this.parent = parent;
            this.closer = closer;
            this.isSql = isSql;
            this.mayBeStructure = mayBeStructure;
            isStructure = isSql || closer == '}';
        }
    }

    /** A line end may replace the text from {@code start} up to {@code end}, which is spaces or nothing. */
    private record Gap(int start, int end, Group group, BreakKind kind, boolean onlyInStructure) {}

    private final TextBuffer text;
    private final int contextStart;
    private final int from;
    private final int limit;
    private final BitSet keywords = new BitSet();
    /** The chars of URLs and paths. */
    private final BitSet whole = new BitSet();

    private final List<Group> groups = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>(32);
    private final Group wholeLine = new Group(null, '\0', false, false);
    private Group group = wholeLine;
    private String lastKeyword = "";
    private char latest = ' ';
    private int quoteEnd;
    private int unclosedQuotes;

    BreakFinder(LineSource source, int from, int limit) {
        text = source.text();
        contextStart = source.contextStart();
        this.from = from;
        this.limit = limit;
        Tokens tokens = source.scanner().scan(text, from, Math.min(limit, from + MessageStyler.LIMIT), ROLES);
        for (int i = 0; i < tokens.count(); i++) {
            (tokens.role(i) == MessageRole.KEYWORD ? keywords : whole).set(tokens.start(i), tokens.end(i));
        }
    }

    static boolean mayEndStretch(TextBuffer text, int at) {
        char before = text.charAt(at - 1);
        return before == ' '
                || before == ','
                || (!Character.isSurrogate(before) && Ideographs.mayPart(before, text.charAt(at)));
    }

    LineBreaks find() {
        int start = afterSpaces(from);
        int end = limit;
        while (end > start && text.charAt(end - 1) == ' ') {
            end--;
        }
        for (int at = endOfFrame(start, end); at < end; ) {
            at = readFrom(at, end);
        }
        return words(start, end);
    }

    /** Reads some spaces, a word or another character, and returns where that ends. */
    private int readFrom(int at, int end) {
        char previous = latest;
        char c = text.charAt(at);
        latest = c;
        int next = c == ' ' ? afterSpaces(at) : at;
        if (at == contextStart) {
            group = wholeLine;
            quoteEnd = 0;
        }
        if (next > at) {
            addGap(at, next, kindOfSpace(previous, next), false);
            return next;
        }
        next = c < 0x80 && (at + 1 == end || text.charAt(at + 1) < 0x80) ? at + 1 : Cells.clusterEnd(text, at, end);
        if (!whole.get(at - from) || at == from || !whole.get(at - from - 1)) {
            read(previous, c, at, next);
        }
        // Most of a line is the rest of its words, which have no breaks.
        byte[] bytes = text.bytes();
        while (isWordPart(latest) && next + 1 < end && isWordPart(bytes[next]) && bytes[next + 1] >= 0) {
            latest = (char) bytes[next++];
        }
        return next;
    }

    private static boolean isWordPart(int c) {
        return c > 0 && c < 0x80 && ScanText.is((byte) c, ScanText.WORD);
    }

    /** An IDE links a frame only while it is on one line. Returns the start if the line is no frame. */
    private int endOfFrame(int start, int end) {
        int at = start;
        while (at < Math.min(end, start + LONGEST_PREFIX) && !Character.isLetterOrDigit(text.charAt(at))) {
            at++;
        }
        TraceLine line = at < end && text.startsWith("at ", at) ? TraceLine.of(text, at, end) : null;
        if (line == null || line.kind() != TraceLine.Shape.FRAME) {
            return start;
        }
        return LineShapes.namesLevel(text, start, line.detailEnd()) ? start : line.detailEnd() + 1;
    }

    /** A space that carries a combining mark is part of a word. */
    private int afterSpaces(int start) {
        int at = start;
        while (at < limit
                && text.charAt(at) == ' '
                && (at + 1 == limit || text.charAt(at + 1) < 0x80 || Cells.clusterEnd(text, at, limit) == at + 1)) {
            at++;
        }
        return at;
    }

    private BreakKind kindOfSpace(char previous, int next) {
        if (next < quoteEnd) {
            return BreakKind.QUOTED;
        }
        if (group.isSql && keywords.get(next - from)) {
            String keyword = keywordAt(next);
            if (CLAUSES.contains(keyword) && (lastKeyword.isEmpty() || !UNFINISHED.contains(lastKeyword))) {
                return BreakKind.CLAUSE;
            }
            if (CONDITIONS.contains(keyword)) {
                return BreakKind.CONDITION;
            }
        }
        return previous == ',' && group.mayBeStructure ? BreakKind.COMMA : BreakKind.SPACE;
    }

    /** Returns it in small letters, between spaces. */
    private String keywordAt(int at) {
        return " " + text.substring(at, from + keywords.nextClearBit(at - from)).toLowerCase(Locale.ROOT) + " ";
    }

    private void read(char previous, char c, int at, int next) {
        boolean isQuoted = at < quoteEnd;
        if (c >= 0x80 || previous >= 0x80) {
            if (Ideographs.mayPart(previous, c)) {
                addGap(at, at, isQuoted ? BreakKind.QUOTED : BreakKind.SPACE, false);
            } else if (previous != ' ' && Character.isSpaceChar(previous)) {
                // Words that are joined by no-break spaces could pass for an event where the terminal wraps them.
                addGap(at, at, BreakKind.QUOTED, false);
            }
        }
        if (isQuoted) {
            return;
        }
        if (keywords.get(at - from)) {
            readKeyword(at);
            return;
        }
        lastKeyword = "";
        switch (c) {
            case '"', '\'' -> openQuote(previous, c, at);
            case '{', '[', '(' -> open(previous, c, next);
            case '}', ']', ')', END_OF_SQL -> close(c);
            case ',' -> readComma(previous, next);
            case ':' -> addTight(previous == '"', next, BreakKind.TIGHT, true);
            default -> {}
        }
    }

    private void readKeyword(int at) {
        if (at == from || !keywords.get(at - from - 1)) {
            lastKeyword = keywordAt(at);
            if (!group.isSql && VERBS.contains(lastKeyword)) {
                push(new Group(group, END_OF_SQL, true, true));
            }
        }
    }

    private void openQuote(char previous, char quote, int at) {
        // Quotes around JSON are no reason to ignore its structure, and an apostrophe opens nothing.
        boolean opens = (quote == '"' ? " {[(,:=\\" : group.isSql ? " (,=" : "=").indexOf(previous) >= 0
                && at + 1 < limit
                && !(text.startsWith("{\"", at + 1)
                        || text.startsWith("{\\\"", at + 1)
                        || text.startsWith("[{", at + 1));
        // Giving up on quotes that never close keeps the search linear.
        if (opens && unclosedQuotes < 2) {
            int close = text.indexOf(quote, at + 1, limit);
            while (close >= 0 && previous != '\\' && text.charAt(close - 1) == '\\' && text.charAt(close - 2) != '\\') {
                close = text.indexOf(quote, close + 1, limit);
            }
            quoteEnd = close + 1;
            unclosedQuotes += close < 0 ? 1 : 0;
        }
    }

    private void open(char previous, char opener, int next) {
        char closer = opener == '{' ? '}' : opener == '[' ? ']' : ')';
        boolean isProse = opener == '(' && !group.isSql && !Character.isLetterOrDigit(previous);
        push(new Group(group, closer, group.isSql, !isProse));
        addTight(!group.isSql && next < limit && text.charAt(next) != closer, next, BreakKind.TIGHT, true);
    }

    private void push(Group inner) {
        groups.add(inner);
        group = inner;
    }

    /** A statement also ends with the brackets around it. */
    private void close(char closer) {
        Group closed = group.closer == END_OF_SQL && closer != END_OF_SQL ? group.parent : group;
        if (closed != null && closed.closer == closer && closed.parent != null) {
            group = closed.parent;
        }
    }

    private void readComma(char previous, int next) {
        group.isStructure |= group.mayBeStructure;
        boolean isInNumber = Character.isDigit(previous) && next < limit && Character.isDigit(text.charAt(next));
        addTight(group.isStructure || !isInNumber, next, group.isStructure ? BreakKind.COMMA : BreakKind.TIGHT, false);
    }

    private void addTight(boolean isWanted, int at, BreakKind kind, boolean onlyInStructure) {
        if (isWanted && at < limit && text.charAt(at) != ' ') {
            addGap(at, at, kind, onlyInStructure);
        }
    }

    private void addGap(int start, int end, BreakKind kind, boolean onlyInStructure) {
        gaps.add(new Gap(start, end, group, kind, onlyInStructure));
    }

    private LineBreaks words(int start, int end) {
        for (Group inner : groups) {
            int outer = inner.parent == null ? 0 : inner.parent.depth;
            inner.depth = inner.isStructure ? Math.min(outer + 1, DEEPEST) : outer;
        }
        LineBreaks breaks = new LineBreaks(text, from, limit, gaps.size() + 1);
        int wordStart = start;
        int rank = 0;
        for (Gap gap : gaps) {
            if (gap.start > wordStart && gap.end < end && (!gap.onlyInStructure || gap.group.isStructure)) {
                breaks.addWord(wordStart, gap.start, rank);
                wordStart = gap.end;
                rank = LineBreaks.rankOf(gap.group.depth, gap.kind);
            }
        }
        if (wordStart < end) {
            breaks.addWord(wordStart, end, rank);
        }
        return breaks;
    }
}
