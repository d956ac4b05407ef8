package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.NO_MATCH;

import io.github.logdye.internal.theme.MessageRole;
import java.util.Arrays;

/**
 * What the finders have found in one text. A token may lie within a quoted one, but no two cross. They are in the order
 * of the text, except that a statement's keywords come before the values in it.
 */
public final class Tokens {
    private static final MessageRole[] ROLES = MessageRole.values();
    private static final int INTS_PER_TOKEN = 3;

    private int[] found = new int[8 * INTS_PER_TOKEN];
    private int used;
    private final int shownRoles;
    private int quoteEnd;
    private int statementEnd;
    // The tokens up to the last keyword of a statement, and the first of them that the scan has not passed.
    private int keywordsEnd;
    private int nextKeyword;

    /** Only the roles in a set of {@link MessageRole#bit bits} will be shown. */
    Tokens(int shownRoles) {
        this.shownRoles = shownRoles;
    }

    public boolean shows(MessageRole role) {
        return (shownRoles & role.bit()) != 0;
    }

    /** Returns the end. It adds no token for {@link ScanText#NO_MATCH}, for a role not shown, or over a keyword. */
    public int add(MessageRole role, int start, int end) {
        if (end != NO_MATCH && shows(role) && !(isInStatement(start) && coversKeyword(role, start, end))) {
            if (used == found.length) {
                found = Arrays.copyOf(found, 2 * used);
            }
            found[used] = role.ordinal();
            found[used + 1] = start;
            found[used + 2] = end;
            used += INTS_PER_TOKEN;
        }
        return end;
    }

    /** A statement's keywords are found ahead of the scan, and another finder may read the same text otherwise. */
    private boolean coversKeyword(MessageRole role, int start, int end) {
        while (nextKeyword < keywordsEnd && (role(nextKeyword) != MessageRole.KEYWORD || end(nextKeyword) <= start)) {
            nextKeyword++;
        }
        return role != MessageRole.QUOTED && nextKeyword < keywordsEnd && start(nextKeyword) < end;
    }

    public int count() {
        return used / INTS_PER_TOKEN;
    }

    public MessageRole role(int token) {
        return ROLES[found[token * INTS_PER_TOKEN]];
    }

    public int start(int token) {
        return found[token * INTS_PER_TOKEN + 1];
    }

    public int end(int token) {
        return found[token * INTS_PER_TOKEN + 2];
    }

    /** Notes that the text from here up to an index is quoted. */
    public void quoteUpTo(int end) {
        quoteEnd = end;
    }

    public boolean isQuoted(int index) {
        return index < quoteEnd;
    }

    /** Notes that the text from here up to an index is SQL, whose keywords have just been added. */
    public void statementUpTo(int end) {
        keywordsEnd = count();
        statementEnd = end;
    }

    public boolean isInStatement(int index) {
        return index < statementEnd;
    }
}
