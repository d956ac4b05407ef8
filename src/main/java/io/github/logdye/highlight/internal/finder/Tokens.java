package io.github.logdye.highlight.internal.finder;

import static io.github.logdye.highlight.internal.finder.ScanText.NO_MATCH;

import io.github.logdye.internal.MessageRole;
import java.util.Arrays;

/**
 * What the finders have found in one text. A token may lie within a quoted one, but no two cross. They are in the order
 * of the text, except that a statement's keywords come before the values in it. Reusable, and not thread-safe.
 */
public final class Tokens {
    private static final MessageRole[] ROLES = MessageRole.values();
    private static final int INTS_PER_TOKEN = 3;

    private int[] found = new int[32 * INTS_PER_TOKEN];
    private int used;
    private int shownRoles;
    private int quoteEnd;
    private int statementEnd;

    /** Starts on a new text, of which only the roles in a set of {@link MessageRole#bit bits} will be shown. */
    public void reset(int shown) {
        used = 0;
        shownRoles = shown;
        quoteEnd = 0;
        statementEnd = 0;
    }

    public boolean shows(MessageRole role) {
        return (shownRoles & role.bit()) != 0;
    }

    /** Adds a token if its role is shown and its end is not {@link ScanText#NO_MATCH}, and returns that end. */
    public int add(MessageRole role, int start, int end) {
        if (end != NO_MATCH && shows(role)) {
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

    /** Notes that the text from here up to an index is SQL. */
    public void statementUpTo(int end) {
        statementEnd = end;
    }

    public boolean isInStatement(int index) {
        return index < statementEnd;
    }
}
