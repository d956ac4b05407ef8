package io.github.logdye.logback.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows a pattern as Logback's tokenizer will, to find what Logback does not tell: where a mistake is, and which words
 * stand in a pattern that it cannot parse. No message quotes the pattern, since a mask in it may spell a secret.
 */
public final class PatternSyntax {
    /**
     * A word that is no composite.
     *
     * @param text from its percent sign to the end of its options
     * @param within the text of each composite around it, up to the parenthesis
     */
    record Leaf(String name, String text, List<String> within) {}

    private static final int DEEPEST_NESTING = 64;

    private final String pattern;
    private final Set<String> words;
    private final StringBuilder repaired = new StringBuilder();
    private final List<Leaf> leaves = new ArrayList<>();
    private final List<String> open = new ArrayList<>();
    private int copied;
    private int position;
    private int strayParenthesis = -1;
    private @Nullable String mistake;

    /** Reads a pattern in which the given conversion words exist. */
    public PatternSyntax(String pattern, Set<String> words) {
        this.pattern = pattern;
        this.words = words;
        while (position < pattern.length() && strayParenthesis < 0 && open.size() <= DEEPEST_NESTING) {
            switch (pattern.charAt(position++)) {
                case '\\' -> escape();
                case '%' -> word();
                case ')' -> closeParentheses();
                default -> {}
            }
        }
        if (open.size() > DEEPEST_NESTING) {
            mistake = "Its nesting is deeper than the limit of " + DEEPEST_NESTING + " levels";
        } else if (!open.isEmpty()) {
            note("A ( is still open", pattern.length(), "close it");
        }
        repaired.append(pattern, copied, pattern.length());
    }

    /**
     * Returns the pattern as it was meant. Logback takes a {@code %} straight after {@code )} as text, so that
     * {@code %red(%msg)%n} prints "%n"; an empty pair of braces between them makes it a word again.
     */
    public String repaired() {
        return repaired.toString();
    }

    /** Returns the index of the {@code )} at which Logback stops reading, or -1. */
    public int strayParenthesis() {
        return strayParenthesis;
    }

    boolean isTooDeep() {
        return open.size() > DEEPEST_NESTING;
    }

    /** Describes the first thing that may keep the pattern from parsing. */
    String mistake() {
        return mistake != null
                ? mistake
                : "It cannot be parsed: write \\% for a percent sign and \\) for a parenthesis, and close each ( and {";
    }

    List<Leaf> leaves() {
        return leaves;
    }

    private void note(String what, int column, String remedy) {
        mistake = mistake != null ? mistake : what + " in column " + column + ": " + remedy;
    }

    private void escape() {
        if (position < pattern.length() && "\\_%()trn".indexOf(pattern.charAt(position)) < 0) {
            note("A backslash escapes nothing", position, "write two to print one");
        }
        position++;
    }

    private void word() {
        int start = position - 1;
        while (position < pattern.length() && !at('(') && !Character.isJavaIdentifierStart(pattern.charAt(position))) {
            position++;
        }
        if (position == pattern.length() || widthEnd(start + 1) < position) {
            note("A % starts no word", start + 1, "write \\% for a percent sign");
            // In "100% %msg" the text that Logback takes for a width holds the next word.
            int next = pattern.indexOf('%', start + 1);
            if (next < 0 || next >= position) {
                position = nameEnd(position);
                // It may have been meant for a mask.
                open.addAll(at('(') ? List.of("%?") : List.of());
            } else {
                position = next;
            }
            return;
        }
        String name = pattern.substring(position, nameEnd(position));
        position += name.length();
        if (at('(')) {
            open.add(pattern.substring(start, position++));
        } else if (!at('{') || skipOptions()) {
            leaves.add(new Leaf(name, pattern.substring(start, position), List.copyOf(open)));
        }
    }

    private int widthEnd(int start) {
        int end = start;
        while (end < pattern.length() && "+-.0123456789".indexOf(pattern.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    private int nameEnd(int start) {
        int end = start;
        while (end < pattern.length() && Character.isJavaIdentifierPart(pattern.charAt(end))) {
            end++;
        }
        return end;
    }

    private void closeParentheses() {
        if (open.isEmpty()) {
            strayParenthesis = position - 1;
            return;
        }
        open.remove(open.size() - 1);
        if (at('{')) {
            skipOptions();
        } else if (at('%') && startsWord(position + 1)) {
            repaired.append(pattern, copied, position).append("{}");
            copied = position;
        } else if (at('%')) {
            position++;
        }
    }

    // A percent sign that starts no word stays text, as in "%(%X{load})% busy".
    private boolean startsWord(int from) {
        int start = widthEnd(from);
        return pattern.startsWith("(", start) || words.contains(pattern.substring(start, nameEnd(start)));
    }

    /** Returns false if they are not closed. Logback takes a quote in the middle of an option for an ordinary character. */
    private boolean skipOptions() {
        int column = ++position;
        boolean atOptionStart = true;
        while (position < pattern.length()) {
            char c = pattern.charAt(position++);
            if (c == '}') {
                return true;
            }
            if (atOptionStart && (c == '\'' || c == '"')) {
                skipQuoted(c);
            } else {
                atOptionStart = c == ',' || (atOptionStart && " \t\r\n".indexOf(c) >= 0);
            }
        }
        note("A { is never closed", column, "close it, and each quote in it");
        return false;
    }

    private void skipQuoted(char quote) {
        while (position < pattern.length() && !at(quote)) {
            position += at('\\') ? 2 : 1;
        }
        position++;
    }

    private boolean at(char c) {
        return position < pattern.length() && pattern.charAt(position) == c;
    }
}
