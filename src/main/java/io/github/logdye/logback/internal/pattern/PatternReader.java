package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ContextBase;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.ConverterUtil;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.FormatInfo;
import ch.qos.logback.core.pattern.FormattingConverter;
import ch.qos.logback.core.pattern.parser.Node;
import ch.qos.logback.core.pattern.parser.Parser;
import ch.qos.logback.core.spi.ScanException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a pattern into started words as Logback would, and turns its errors into warnings that give a remedy.
 *
 * @param formattedRoles the top-level roles under which the theme has a format function
 */
public record PatternReader(PatternDialect dialect, Set<String> formattedRoles, Consumer<String> warnings) {
    private static final int LONGEST_PATTERN = 8192;
    private static final List<Word> FAILED = List.of(Word.ofLiteral("[pattern failed]" + CoreConstants.LINE_SEPARATOR));

    public List<Word> read(String pattern) {
        if (pattern.isEmpty()) {
            warnings.accept("It is empty, so nothing is written. Leave it out to get the built-in one.");
            return List.of();
        }
        boolean tooLong = pattern.length() > LONGEST_PATTERN;
        PatternSyntax syntax = new PatternSyntax(pattern, dialect.names());
        List<Word> words = tooLong || syntax.isTooDeep() ? null : parse(syntax.repaired());
        if (words == null) {
            warnings.accept(
                    (tooLong ? "It is longer than the limit of " + LONGEST_PATTERN + " characters" : syntax.mistake())
                            + ". Until then, lines have only the time, level, logger and message that it plainly shows.");
            words = parse(FallbackPattern.of(syntax.leaves()));
        } else if (syntax.strayParenthesis() >= 0) {
            warnings.accept("The pattern ends at the stray ) in column " + (syntax.strayParenthesis() + 1)
                    + ", and Logback ignores the rest: write \\) for a parenthesis.");
        }
        return words != null ? words : FAILED;
    }

    /** Returns null if the pattern cannot be parsed. */
    private @Nullable List<Word> parse(String pattern) {
        Parser<ILoggingEvent> parser;
        Node syntax;
        try {
            parser = new Parser<>(pattern);
            // The parser reports errors, and an error in the real context would abort Spring Boot.
            parser.setContext(new ContextBase());
            syntax = parser.parse();
        } catch (ScanException | RuntimeException | StackOverflowError e) {
            return null;
        }
        ConverterChain chain = new ConverterChain(this, parser);
        Converter<ILoggingEvent> head = chain.link(syntax);
        try {
            if (head != null && dialect.processor() != null) {
                dialect.processor().process(dialect.context(), head);
            }
        } catch (RuntimeException | LinkageError e) {
            warnings.accept(
                    "Its post-compile processor failed with " + e + ". It may be a mask, so lines are markers.");
            return FAILED;
        }
        ConverterUtil.setContextForConverters(dialect.context(), head);
        return start(head, chain);
    }

    private List<Word> start(@Nullable Converter<ILoggingEvent> head, ConverterChain chain) {
        List<Word> words = new ArrayList<>();
        for (Converter<ILoggingEvent> converter = head; converter != null; converter = converter.getNext()) {
            Word origin = chain.originOf(converter);
            boolean isTap = origin.kind() == WordKind.TAP;
            Converter<ILoggingEvent> child = converter instanceof CompositeConverter<ILoggingEvent> composite
                    ? composite.getChildConverter()
                    : null;
            List<Word> children = start(isTap ? origin.converter() : child, chain);
            FormatInfo width =
                    converter instanceof FormattingConverter<?> formatting ? formatting.getFormattingInfo() : null;
            Converter<ILoggingEvent> own = isTap ? converter : origin.converter();
            Word word = new Word(origin.kind(), origin.name(), own, origin.options(), width, children);
            words.add(
                    start(word) ? word : new Word(WordKind.BROKEN, word.name(), converter, List.of(), null, children));
        }
        return words;
    }

    private boolean start(Word word) {
        if (!(word.converter() instanceof DynamicConverter<ILoggingEvent> converter)) {
            return true;
        }
        if (word.kind() == WordKind.MASKED_KEY_VALUES && converter.getFirstOption() == null) {
            warnings.accept("%" + word.name() + " needs the keys to mask, as in {password, token}.");
            return false;
        }
        // The user's composite would run the broken converter itself, and one that has not started masks nothing.
        if (word.kind() == WordKind.OTHER && word.holds(WordKind.BROKEN)) {
            return false;
        }
        try {
            converter.setContext(dialect.context());
            converter.start();
            return true;
        } catch (PatternSyntaxException e) {
            warnings.accept("The regex of %" + word.name() + " is wrong near index " + e.getIndex() + " ("
                    + e.getDescription() + "): correct it.");
        } catch (RuntimeException | LinkageError e) {
            warnings.accept("%" + word.name() + " cannot start (" + e + "): correct its options.");
        }
        return false;
    }
}
