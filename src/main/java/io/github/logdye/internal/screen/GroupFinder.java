package io.github.logdye.internal.screen;

import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.find.TokenScanner;
import io.github.logdye.internal.find.Tokens;
import io.github.logdye.internal.screen.Group.GroupKind;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.theme.MessageRole;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import java.util.ArrayList;
import java.util.List;

/** Finds the groups of one line, in one pass. Brackets and tags that do not balance are prose. Used once. */
final class GroupFinder {
    private static final int ROLES = MessageRole.KEYWORD.bit() | MessageRole.URL.bit() | MessageRole.PATH.bit();

    /** Deeper brackets are prose. That bounds the layout's recursion, and the search for a closer's opener. */
    private static final int DEEPEST = 32;

    /** Before a frame, such as Dropwizard's "! ". */
    private static final int LONGEST_FRAME_PREFIX = 4;

    private static final String VERBS = " select insert update delete merge create alter drop truncate with ";
    private static final String END_OF_STATEMENT = ";";

    /** A bracket, an element or a statement whose end has not come yet. */
    private static final class Opened {
        final GroupKind kind;
        final int start;
        final int bodyStart;

        /** The closing bracket or tag. */
        final String closer;

        /** Parentheses in prose have commas too. */
        final boolean mayHaveMembers;

        boolean hasMembers;

        Opened(GroupKind kind, int start, int bodyStart, String closer, boolean mayHaveMembers) {
            this.kind = kind;
            this.start = start;
            this.bodyStart = bodyStart;
            this.closer = closer;
            this.mayHaveMembers = mayHaveMembers;
            hasMembers = kind != GroupKind.STRUCTURE || closer.equals("}");
        }
    }

    private final String text;
    private final LineGroups groups;
    private int tooDeep;
    private int unclosedQuotes;

    private GroupFinder(String text, LineGroups groups) {
        this.text = text;
        this.groups = groups;
    }

    /**
     * Reads a line, but no more of it than is highlighted.
     *
     * @param contextStart where the message ends, and with it any quote or statement that it left open; or -1
     */
    static LineGroups find(String text, int start, int end, int contextStart) {
        int limit = Math.min(end, start + MessageStyler.LIMIT);
        GroupFinder finder = new GroupFinder(text, new LineGroups(text, start, limit));
        finder.findTokens(start, limit);
        finder.findFrame(start, limit);
        int context = contextStart > start && contextStart < limit ? contextStart : limit;
        finder.read(start, context, false);
        finder.read(context, limit, false);
        return finder.groups;
    }

    private void findTokens(int start, int end) {
        Tokens tokens = TokenScanner.scan(text.substring(start, end), ROLES);
        for (int i = 0; i < tokens.count(); i++) {
            if (tokens.role(i) == MessageRole.KEYWORD) {
                groups.addKeyword(start + tokens.start(i), start + tokens.end(i));
            } else {
                groups.add(Group.of(GroupKind.LINK, start + tokens.start(i), start + tokens.end(i)));
            }
        }
    }

    /** An IDE links a frame only while it is on one line. */
    private void findFrame(int lineStart, int end) {
        int start = groups.afterSpaces(lineStart, end);
        int at = start;
        while (at < Math.min(end, start + LONGEST_FRAME_PREFIX) && !Character.isLetterOrDigit(text.charAt(at))) {
            at++;
        }
        TraceLine line = at < end && text.startsWith("at ", at) ? TraceLine.of(text, at, end) : null;
        if (line != null && line.kind() == TracePart.FRAME && !LineShapes.namesLevel(text, start, line.detailEnd())) {
            groups.add(Group.of(GroupKind.LINK, start, line.detailEnd() + 1));
        }
    }

    /** Reads a part in which brackets must balance by themselves. */
    private void read(int start, int end, boolean isQuoted) {
        List<Opened> open = new ArrayList<>();
        for (int at = start; at < end; ) {
            Group link = groups.startingAt(at);
            char c = text.charAt(at);
            char previous = at > start ? text.charAt(at - 1) : ' ';
            at = link != null
                    ? link.end()
                    : switch (c) {
                        case '"', '\'', '`' -> isQuoted ? at + 1 : readQuote(open, previous, at, end);
                        case '{', '[', '(' -> readOpener(open, previous, at, end);
                        case '}', ']', ')', ';' -> close(open, String.valueOf(c), at, at + 1);
                        case '<' -> readTag(open, at, end);
                        case ',' -> readComma(open, at);
                        default -> readKeyword(open, at);
                    };
        }
        closeDownTo(open, 0, end);
    }

    private int readQuote(List<Opened> open, char previous, int at, int end) {
        char quote = text.charAt(at);
        // An apostrophe opens nothing, and the quotes within JSON or XML would close those around it.
        String openers = quote != '\'' ? " {[(,:=\\" : isInStatement(open) ? " (,=" : "=";
        boolean holdsQuotes =
                quote == '"' && (startsWithAny(at + 1, "{\"", "{\\\"", "[{", "<?") || isTagAt(at + 1, end));
        // Giving up on quotes that never close keeps the search linear.
        if (openers.indexOf(previous) < 0 || holdsQuotes || unclosedQuotes >= 2) {
            return at + 1;
        }
        int close = Chars.indexOf(text, quote, at + 1, end);
        while (close >= 0 && previous != '\\' && text.charAt(close - 1) == '\\' && text.charAt(close - 2) != '\\') {
            close = Chars.indexOf(text, quote, close + 1, end);
        }
        if (close < 0) {
            unclosedQuotes++;
            return at + 1;
        }
        read(at + 1, close, true);
        groups.add(Group.of(quote == '`' ? GroupKind.COMMAND : GroupKind.QUOTE, at, close + 1));
        return close + 1;
    }

    private boolean startsWithAny(int at, String... openings) {
        for (String opening : openings) {
            if (text.startsWith(opening, at)) {
                return true;
            }
        }
        return false;
    }

    private int readOpener(List<Opened> open, char previous, int at, int end) {
        char opener = text.charAt(at);
        String closer = opener == '{' ? "}" : opener == '[' ? "]" : ")";
        boolean mayHaveMembers = opener != '(' || Character.isLetterOrDigit(previous) || isInStatement(open);
        Opened bracket = new Opened(GroupKind.STRUCTURE, at, at + 1, closer, mayHaveMembers);
        // A record of one field has no comma.
        int nameEnd = endOfName(at + 1, end);
        bracket.hasMembers |= Character.isLetterOrDigit(previous) && nameEnd > at + 1 && text.startsWith("=", nameEnd);
        if (open.size() < DEEPEST) {
            open.add(bracket);
        } else {
            tooDeep++;
        }
        return at + 1;
    }

    /** What looked like a tag may be a generic type, so a comma counts for the brackets around it. */
    private static int readComma(List<Opened> open, int at) {
        int depth = open.size() - 1;
        while (depth >= 0 && open.get(depth).kind == GroupKind.ELEMENT) {
            depth--;
        }
        if (depth >= 0) {
            open.get(depth).hasMembers |= open.get(depth).mayHaveMembers;
        }
        return at + 1;
    }

    private int readKeyword(List<Opened> open, int at) {
        String keyword = groups.keywordAt(at);
        if (!keyword.isEmpty()
                && VERBS.contains(" " + keyword + " ")
                && open.size() < DEEPEST
                && (open.isEmpty() || open.get(open.size() - 1).kind != GroupKind.STATEMENT)) {
            open.add(new Opened(GroupKind.STATEMENT, at, at, END_OF_STATEMENT, true));
        }
        return at + Math.max(1, keyword.length());
    }

    private static boolean isInStatement(List<Opened> open) {
        for (Opened group : open) {
            if (group.kind == GroupKind.STATEMENT) {
                return true;
            }
        }
        return false;
    }

    private boolean isTagAt(int at, int end) {
        return at + 1 < end && text.charAt(at) == '<' && Character.isLetter(text.charAt(at + 1));
    }

    private int readTag(List<Opened> open, int at, int end) {
        int close = at + 1;
        while (close < end && text.charAt(close) != '>' && text.charAt(close) != '<') {
            close++;
        }
        if (close == end || text.charAt(close) != '>') {
            return at + 1;
        }
        if (text.startsWith("</", at)) {
            return close(open, text.substring(at, close + 1), at, close + 1);
        }
        if (startsWithAny(at, "<?", "<!") || (isTagAt(at, end) && text.charAt(close - 1) == '/')) {
            groups.add(Group.of(GroupKind.QUOTE, at, close + 1));
            return close + 1;
        }
        if (isTagAt(at, end) && open.size() < DEEPEST) {
            String closer = "</" + text.substring(at + 1, endOfName(at + 1, end)) + ">";
            open.add(new Opened(GroupKind.ELEMENT, at, close + 1, closer, true));
        }
        return at + 1;
    }

    private int endOfName(int start, int end) {
        int at = start;
        while (at < end && (Character.isLetterOrDigit(text.charAt(at)) || "_.:-".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }

    /** Closes the innermost group that waits for a closer, if any does, and returns the closer's end. */
    private int close(List<Opened> open, String closer, int start, int end) {
        boolean endsStatement = closer.equals(END_OF_STATEMENT);
        if (tooDeep > 0 && closer.length() == 1 && !endsStatement) {
            tooDeep--;
            return end;
        }
        for (int depth = open.size() - 1; depth >= 0; depth--) {
            Opened group = open.get(depth);
            if (group.closer.equals(closer)) {
                closeDownTo(open, depth + 1, start);
                open.remove(depth);
                if (group.hasMembers && group.bodyStart < start) {
                    groups.add(new Group(group.kind, group.start, group.bodyStart, start, end));
                } else if (!open.isEmpty()) {
                    // A comma within these brackets parts no members of the group around them.
                    groups.add(Group.of(GroupKind.QUOTE, group.start, end));
                }
                break;
            }
        }
        return end;
    }

    /** A statement also ends with whatever is around it. The others that are still open were no groups. */
    private void closeDownTo(List<Opened> open, int depth, int end) {
        while (open.size() > depth) {
            Opened group = open.remove(open.size() - 1);
            if (group.kind == GroupKind.STATEMENT) {
                groups.add(Group.of(GroupKind.STATEMENT, group.start, end));
            }
        }
    }
}
