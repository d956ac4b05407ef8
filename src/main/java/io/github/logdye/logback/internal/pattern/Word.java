package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.FormatInfo;
import ch.qos.logback.core.pattern.LiteralConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One word or literal of a pattern: its started converter, and what only the syntax tree tells.
 *
 * @param width null if the word has no format modifier
 */
public record Word(
        WordKind kind,
        String name,
        Converter<ILoggingEvent> converter,
        List<String> options,
        @Nullable FormatInfo width,
        List<Word> children) {
    public Word(WordKind kind, String name, Converter<ILoggingEvent> converter, List<String> options) {
        this(kind, name, converter, options, null, List.of());
    }

    public static Word ofLiteral(String text) {
        return new Word(WordKind.LITERAL, "", new LiteralConverter<>(text), List.of());
    }

    /** Tells whether any of the words, at any depth, is of one of the kinds. */
    public static boolean anyIs(List<Word> words, WordKind... kinds) {
        for (Word word : words) {
            if (List.of(kinds).contains(word.kind) || anyIs(word.children, kinds)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the words, at any depth, that hold no others and are no literals. */
    public static List<Word> leavesOf(List<Word> words) {
        List<Word> leaves = new ArrayList<>();
        for (Word word : words) {
            if (!word.children.isEmpty()) {
                leaves.addAll(leavesOf(word.children));
            } else if (word.kind != WordKind.LITERAL) {
                leaves.add(word);
            }
        }
        return leaves;
    }

    /** Returns an option, or "" if there are fewer. */
    public String option(int index) {
        return index < options.size() ? options.get(index) : "";
    }

    /** Returns the text of a {@link WordKind#LITERAL}. */
    public String literal() {
        return ((LiteralConverter<ILoggingEvent>) converter).convert(null);
    }

    /** Returns what stands in place of the word's text when it fails. */
    public String failureMarker() {
        return "[%" + name + " failed]";
    }

    /** Names the word in the report of a failure. */
    String culprit() {
        return "The converter of %" + name;
    }

    boolean isLogbacks() {
        return StockName.isLogbacks(converter.getClass());
    }

    /** Returns the MDC keys that Spring Boot's {@code %correlationId} joins, and none for any other word. */
    public List<String> correlationKeys() {
        List<String> keys = new ArrayList<>();
        if (StockName.of(converter.getClass()).equals("CorrelationIdConverter")) {
            for (String option : options.isEmpty() ? List.of("traceId", "spanId") : options) {
                // An option is a key and its width, as in traceId(32).
                int width = option.indexOf('(');
                keys.add((width < 0 ? option : option.substring(0, width)).strip());
            }
        }
        return keys;
    }

    /** Knows the idiom for a space that shows only with key-values, which needs no regex. */
    public boolean isOptionalKeyValues() {
        return kind == WordKind.REPLACE
                && options.equals(List.of("^ $", ""))
                && children.size() == 2
                && children.get(0).kind == WordKind.LITERAL
                && children.get(0).literal().equals(" ")
                && children.get(1).kind == WordKind.KEY_VALUES
                && children.get(1).width == null;
    }

    public boolean holdsMessage() {
        return holds(
                word -> word.converter instanceof MessageConverter || EventPart.named(word.name) == EventPart.MESSAGE);
    }

    /** Tells whether it shows a stack trace, and nothing else of the event. */
    public boolean isOnlyTrace() {
        boolean found = printsTrace();
        for (Word child : children) {
            if (child.kind != WordKind.LITERAL && !child.isOnlyTrace()) {
                return false;
            }
            found |= child.kind != WordKind.LITERAL;
        }
        return found;
    }

    private boolean printsTrace() {
        return converter instanceof ThrowableHandlingConverter && kind != WordKind.NOTHING;
    }

    public boolean holdsTrace() {
        return holds(Word::printsTrace);
    }

    Word as(WordKind other, Converter<ILoggingEvent> runner) {
        return new Word(other, name, runner, options, width, children);
    }

    public Word withWidth(@Nullable FormatInfo other) {
        return new Word(kind, name, converter, options, other, children);
    }

    /** Tells whether this word, or one at any depth within it, is of one of the kinds. */
    public boolean holds(WordKind... kinds) {
        return anyIs(List.of(this), kinds);
    }

    public boolean holds(Predicate<Word> test) {
        boolean found = test.test(this);
        for (Word child : children) {
            found = found || child.holds(test);
        }
        return found;
    }

    /** Tells whether it has a maximum width. */
    public boolean isCut() {
        return width != null && width.getMax() != Integer.MAX_VALUE;
    }
}
