package io.github.logdye.highlight;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.find.TokenScanner;
import io.github.logdye.internal.find.Tokens;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.theme.MessageRole;
import io.github.logdye.internal.theme.Roles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Ready-made highlighters, all thread-safe. A line ends with LF or CRLF, and no line follows the last line end of a
 * text.
 */
public final class Ranges {
    /** Ranges that the caller has found, and which so count in the string as the caller has it, escape codes included. */
    record FixedRanges(List<Range> ranges) implements Highlighter {
        @Override
        public void highlight(String text, Sink sink) {
            ranges.forEach(range -> sink.add(range.start(), range.end(), range.data()));
        }
    }

    private Ranges() {}

    /**
     * Reports one fixed range.
     *
     * @throws IllegalArgumentException if it is reversed or negative
     */
    public static Highlighter of(int start, int end) {
        return of(new Range(start, end));
    }

    /** Reports fixed ranges, each with its data. */
    public static Highlighter of(Range... ranges) {
        return of(List.of(ranges));
    }

    /** Reports the ranges that the list holds now. */
    public static Highlighter of(List<Range> ranges) {
        return new FixedRanges(List.copyOf(ranges));
    }

    /** Reports each line with its line end. The data is the line's number, from 1. */
    public static Highlighter lines() {
        return lineParts(true, true);
    }

    /** Reports each line without its line end. The data is the line's number, from 1. */
    public static Highlighter lineContents() {
        return lineParts(true, false);
    }

    /** Reports each line end. The data is the number of the line that it ends, from 1. */
    public static Highlighter newlines() {
        return lineParts(false, true);
    }

    /** Reports each occurrence of a string, which is not a regex. The data is its {@code MatchResult}. */
    public static Highlighter matching(String literal) {
        return matching(Pattern.compile(literal, Pattern.LITERAL));
    }

    /** Reports each occurrence of a string with the given data, such as a dye or a role. */
    public static Highlighter matching(String literal, Object data) {
        return matching(Pattern.compile(literal, Pattern.LITERAL), data);
    }

    /** Reports each match that is not empty. The data is its {@code MatchResult}. */
    public static Highlighter matching(Pattern pattern) {
        return matches(pattern, Matcher::toMatchResult);
    }

    /** Reports each match that is not empty with the given data, such as a dye or a role. */
    public static Highlighter matching(Pattern pattern, Object data) {
        Objects.requireNonNull(data, "data");
        return matches(pattern, match -> data);
    }

    /**
     * Reports what a layout finds in a message. The data is the name of the role, such as {@code "number"} or
     * {@code "url"}; the manual lists them all. A value in quotes is reported within the {@code quoted} range.
     *
     * <p>The finders go by spelling alone, and leave doubtful text plain: parts of words, prose that starts like SQL,
     * dotted names with no known top-level domain, and hex dumps. An HTTP status needs its reason phrase, a label or a
     * method beside it. Where a role is left out, a host's port or a status is a number, and a JSON key is quoted.
     *
     * @param roles the roles to report; with none, all of them
     * @throws IllegalArgumentException naming a role that no finder reports, with the one meant or else all that there are
     */
    public static Highlighter builtIn(String... roles) {
        int wanted = bitsOf(Words.split(Roles.normal(String.join(",", roles))));
        return (text, sink) -> {
            Tokens tokens = TokenScanner.scan(text, wanted);
            for (int i = 0; i < tokens.count(); i++) {
                sink.add(tokens.start(i), tokens.end(i), tokens.role(i).roleName());
            }
        };
    }

    private static int bitsOf(List<String> names) {
        List<String> found = new ArrayList<>(Roles.IN_MESSAGES);
        found.remove(MessageRole.ARGUMENT.roleName());
        int bits = 0;
        for (String name : names.isEmpty() ? found : names) {
            if (!found.contains(name)) {
                String meant = Spelling.likely(name, found);
                String remedy =
                        meant == null ? "choose from " + String.join(", ", found) : "did you mean \"" + meant + "\"?";
                throw new IllegalArgumentException(
                        "No built-in highlighter finds " + Spelling.quote(name) + ": " + remedy);
            }
            bits |= MessageRole.values()[Roles.IN_MESSAGES.indexOf(name)].bit();
        }
        return bits;
    }

    private static Highlighter matches(Pattern pattern, Function<Matcher, @Nullable Object> data) {
        Objects.requireNonNull(pattern, "pattern");
        return (text, sink) -> {
            Matcher match = pattern.matcher(text);
            while (match.find()) {
                if (match.start() < match.end()) {
                    sink.add(match.start(), match.end(), data.apply(match));
                }
            }
        };
    }

    private static Highlighter lineParts(boolean withContent, boolean withEnd) {
        return (text, sink) -> {
            int start = 0;
            for (int number = 1; start < text.length(); number++) {
                int contentEnd = Lines.endOf(text, start, text.length());
                int end = Lines.startAfter(text, contentEnd, text.length());
                if (withContent || contentEnd < end) {
                    sink.add(withContent ? start : contentEnd, withEnd ? end : contentEnd, number);
                }
                start = end;
            }
        };
    }
}
