package io.github.logdye.internal.screen;

import io.github.logdye.internal.screen.Group.GroupKind;
import io.github.logdye.internal.text.Cells;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The groups and the SQL keywords of one line, and the places between them where it may be cut. */
final class LineGroups {
    private static final String CLAUSES =
            " select from where group order having limit offset fetch union except intersect"
                    + " values set returning for left right inner full cross join ";

    /** A clause's word that follows one of these only goes on with the clause, as in "left join". */
    private static final String UNFINISHED = " left right inner full cross outer delete union all update ";

    private static final String CONDITIONS = " and or on when ";

    private final String text;
    private final int from;
    private final @Nullable Group[] byStart;
    private final BitSet keywords = new BitSet();

    /** Takes the part of the line that may have groups. */
    LineGroups(String text, int from, int to) {
        this.text = text;
        this.from = from;
        byStart = new Group[to - from];
    }

    void add(Group group) {
        byStart[group.start() - from] = group;
    }

    void addKeyword(int start, int end) {
        keywords.set(start - from, end - from);
    }

    @Nullable
    Group startingAt(int index) {
        return index - from < byStart.length ? byStart[index - from] : null;
    }

    /** Returns the rest of the keyword at an index, in small letters; or "". */
    String keywordAt(int index) {
        return keywords.get(index - from)
                ? text.substring(index, from + keywords.nextClearBit(index - from))
                        .toLowerCase(Locale.ROOT)
                : "";
    }

    /** A space that carries a combining mark is part of a word. */
    int afterSpaces(int start, int end) {
        int at = start;
        while (at < end && text.charAt(at) == ' ' && afterCluster(at, end) == at + 1) {
            at++;
        }
        return at;
    }

    private int afterCluster(int at, int end) {
        return text.charAt(at) < 0x80 && (at + 1 == end || text.charAt(at + 1) < 0x80)
                ? at + 1
                : Cells.clusterEnd(text, at, end);
    }

    /** Returns the group that starts at an index, unless it has been entered or goes on past the end. */
    private @Nullable Group closedAt(int index, int entered, int end) {
        Group group = index > entered ? startingAt(index) : null;
        return group != null && group.end() <= end ? group : null;
    }

    /**
     * Returns where the first part of some text ends, before any spaces that follow it.
     *
     * @param entered the start of the last group whose inside is being cut
     */
    int endOfPart(Split split, int start, int end, int entered) {
        int afterGroup = start;
        int groupsSeen = 0;
        for (int at = start; ; ) {
            // Most of a line is the inside of its words, which no split cuts.
            while (at + 1 < end
                    && isSmallLetter(text.charAt(at))
                    && isSmallLetter(text.charAt(at + 1))
                    && startingAt(at) == null) {
                at++;
            }
            Group group = closedAt(at, entered, end);
            // A word is cut down to one group and its key, so opening groups recurses no deeper than they nest.
            if (split == Split.IN_WORD && group != null && ++groupsSeen > (isKeyOf(group, afterGroup) ? 2 : 1)) {
                return afterGroup;
            }
            int partEnd = group != null ? group.end() : afterCluster(at, end);
            boolean trails = at == afterGroup && "]})\"':=".indexOf(text.charAt(at)) >= 0;
            afterGroup = group != null || trails ? partEnd : afterGroup;
            int next = afterSpaces(partEnd, end);
            if (next == end
                    || cuts(
                            split,
                            group == null ? at : partEnd - 1,
                            next > partEnd,
                            next,
                            closedAt(next, entered, end))) {
                return partEnd;
            }
            at = next;
        }
    }

    private boolean isKeyOf(Group value, int keyEnd) {
        return text.startsWith("\":", keyEnd - 2) && "{[".indexOf(text.charAt(value.start())) >= 0;
    }

    private static boolean isSmallLetter(char c) {
        return c >= 'a' && c <= 'z';
    }

    private boolean cuts(Split split, int last, boolean isSpaced, int next, @Nullable Group following) {
        char before = text.charAt(last);
        char after = text.charAt(next);
        // A key stays with the bracket that opens its value.
        boolean isKey = (before == ':' || before == '=') && following != null && (after == '{' || after == '[');
        return switch (split) {
            case CLAUSES ->
                isSpaced
                        && isAmong(CLAUSES, next)
                        && !isAmong(UNFINISHED, from + keywords.previousClearBit(last - from) + 1);
            case CONDITIONS -> isSpaced && isAmong(CONDITIONS, next);
            case MEMBERS -> before == ',';
            case CHILDREN -> before == '>' || (after == '<' && following != null);
            case WORDS -> isSpaced ? !isKey : Ideographs.mayPart(before, after);
            // Words that are joined by no-break spaces could pass for an event where the terminal wraps them.
            case IN_WORD ->
                before == ','
                        || Character.isSpaceChar(before)
                        || (before == ':' && last > from && text.charAt(last - 1) == '"' && !isKey);
        };
    }

    private boolean isAmong(String words, int index) {
        return keywords.get(index - from) && words.contains(" " + keywordAt(index) + " ");
    }

    /** Returns the longest group in some text that may be broken, or null. */
    @Nullable
    Group longestIn(int start, int end, int entered, boolean breaksCommands) {
        Group longest = null;
        for (int at = start; at < end && at - from < byStart.length; ) {
            Group group = closedAt(at, entered, end);
            if (group != null
                    && group.kind() != GroupKind.LINK
                    && (breaksCommands || group.kind() != GroupKind.COMMAND)
                    && (longest == null || group.end() - at > longest.end() - longest.start())) {
                longest = group;
            }
            at = group != null ? group.end() : at + 1;
        }
        return longest;
    }
}
