package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.pattern.NopThrowableInformationConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.FormatInfo;
import ch.qos.logback.core.pattern.IdentityCompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import ch.qos.logback.core.pattern.parser.CompositeNode;
import ch.qos.logback.core.pattern.parser.Node;
import ch.qos.logback.core.pattern.parser.Parser;
import ch.qos.logback.core.pattern.parser.SimpleKeywordNode;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.util.IncompatibleClassException;
import io.github.logdye.internal.Spelling;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Has Logback compile a syntax tree one word at a time, so that a word's mistake costs only that word. */
final class ConverterChain {
    private static final int WIDEST_FIELD = 10_000;
    private static final String NAMES_TRACE = "ex|.*Ex|(?i).*(exception|throwable|stack).*";

    /** Finds ESC in a regex, however it is spelled, or a counted run of any characters, as in ".{45}" or "[^|]{10,}". */
    private static final String DEPENDS_ON_CODES =
            "\\\\e|(?i:\\e|x\\{?1b|u001b|\\\\033|\\\\c\\[|cntrl)|((?<!\\\\)\\.|\\\\[SD]|\\[\\^[^]]*])\\{\\d";

    /** Who runs a word's converter. */
    private enum Runner {
        /** Our own field for it. */
        FIELD,
        /** A composite that is not ours. */
        USER,
        /** Logback's {@code %replace}, whose regex looks for the codes of colour words, or counts them. */
        CODE_SEEKER
    }

    private final PatternReader reader;
    private final PatternDialect dialect;
    private final Parser<ILoggingEvent> parser;
    private final IdentityHashMap<Converter<ILoggingEvent>, Word> origins = new IdentityHashMap<>();

    ConverterChain(PatternReader reader, Parser<ILoggingEvent> parser) {
        this.reader = reader;
        this.parser = parser;
        dialect = reader.dialect();
    }

    /**
     * Returns what the pattern said of a converter in the chain, or of one that a processor has added, such as Logback's
     * stack trace at the end. For a tap, and for a colour word within a user's composite, it has the one that was replaced.
     */
    Word originOf(Converter<ILoggingEvent> converter) {
        Word origin = origins.get(converter);
        return origin != null ? origin : new Word(kindOf(converter), "ex", converter, List.of());
    }

    @Nullable
    Converter<ILoggingEvent> link(@Nullable Node first) {
        return link(first, Runner.FIELD);
    }

    /** Compiles a node and those after it, and takes the tree apart. */
    private @Nullable Converter<ILoggingEvent> link(@Nullable Node first, Runner runner) {
        Converter<ILoggingEvent> head = null;
        Converter<ILoggingEvent> tail = null;
        for (Node node = first, next; node != null; node = next) {
            next = node.getNext();
            node.setNext(null);
            Converter<ILoggingEvent> converter = node instanceof SimpleKeywordNode word
                    ? word(word, runner)
                    : new LiteralConverter<>((String) node.getValue());
            if (tail == null) {
                head = converter;
            } else {
                tail.setNext(converter);
            }
            tail = converter;
        }
        return head;
    }

    private Converter<ILoggingEvent> word(SimpleKeywordNode node, Runner runner) {
        String name = String.valueOf(node.getValue());
        Node children = null;
        if (node instanceof CompositeNode composite) {
            children = composite.getChildNode();
            composite.setChildNode(null);
        }
        Converter<ILoggingEvent> created = create(node, name);
        if (created instanceof LiteralConverter) {
            return created;
        }
        if (!(created instanceof DynamicConverter<ILoggingEvent> converter)) {
            // Only its name tells what it was for. Where no word is for the trace, Logback adds an unmasked one.
            Converter<ILoggingEvent> unused = children == null && name.matches(NAMES_TRACE)
                    ? new NopThrowableInformationConverter()
                    : new IdentityCompositeConverter<>();
            return linked(unused, new Word(WordKind.BROKEN, name, unused, List.of()), children, runner);
        }
        List<String> options = new ArrayList<>(Objects.requireNonNullElse(node.getOptions(), List.of()));
        String mistake = OptionRepair.mend(converter, options);
        if (mistake != null) {
            warn("%" + name + " " + mistake);
            converter.setOptionList(options);
        }
        return placed(new Word(kindOf(converter), name, converter, options), node.getFormatInfo(), children, runner);
    }

    /** Returns a word's converter, or what must stand for it under its runner. */
    private Converter<ILoggingEvent> placed(
            Word word, @Nullable FormatInfo width, @Nullable Node children, Runner runner) {
        WordKind kind = word.kind();
        Converter<ILoggingEvent> converter = word.converter();
        if (runner != Runner.FIELD && isFormatted(word)) {
            linked(converter, word, children, Runner.FIELD);
            DynamicConverter<ILoggingEvent> tap = FormatTap.of(word);
            tap.setOptionList(word.options());
            return linked(tap, new Word(WordKind.TAP, word.name(), converter, List.of()), null, runner);
        }
        Runner within = kind == WordKind.OTHER && runner == Runner.FIELD ? Runner.USER : runner;
        if (kind == WordKind.REPLACE
                && holdsColor(children)
                && Pattern.compile(DEPENDS_ON_CODES).matcher(word.option(0)).find()) {
            within = Runner.CODE_SEEKER;
        }
        if (converter.getClass() == ReplacingCompositeConverter.class
                && (runner != Runner.FIELD || kind == WordKind.OTHER)) {
            DynamicConverter<ILoggingEvent> replacing = ReplaceConverter.of(word.options());
            replacing.setFormattingInfo(width);
            return linked(replacing, word.as(kind, replacing), children, within);
        }
        if (kind == WordKind.COLOR && runner == Runner.CODE_SEEKER) {
            return linked(converter, word.as(WordKind.OTHER, converter), children, within);
        }
        if (kind.isColor() && runner != Runner.FIELD) {
            // Its codes would reach files, and the composite could garble them.
            DynamicConverter<ILoggingEvent> colourless = new IdentityCompositeConverter<>();
            colourless.setFormattingInfo(width);
            return linked(colourless, word, children, within);
        }
        return linked(converter, word, children, within);
    }

    private Converter<ILoggingEvent> linked(
            Converter<ILoggingEvent> converter, Word origin, @Nullable Node children, Runner ofChildren) {
        origins.put(converter, origin);
        if (children != null && converter instanceof CompositeConverter<ILoggingEvent> composite) {
            composite.setChildConverter(link(children, ofChildren));
        }
        return converter;
    }

    /** Returns Logback's literal for a word that is unknown, and null for one whose converter cannot be made. */
    @SuppressWarnings({"rawtypes", "unchecked"}) // The raw map links against every Logback version.
    private @Nullable Converter<ILoggingEvent> create(SimpleKeywordNode node, String name) {
        FormatInfo width = node.getFormatInfo();
        if (width != null && width.getMin() > WIDEST_FIELD) {
            warn("The width " + width.getMin() + " of %" + name + " is over the limit of " + WIDEST_FIELD + ".");
            width.setMin(0);
        }
        if (!dialect.converters().containsKey(name)) {
            WordKind own = OwnWord.KINDS.get(name);
            if (own != null) {
                return new OwnWord(own, node);
            }
            String nearest = Spelling.likely(name, new TreeSet<>(dialect.names()));
            return parserError(
                    name,
                    "is not a conversion word" + (nearest == null ? "." : ": did you mean %" + nearest + "?")
                            + " Declare others with a conversionRule.");
        }
        Throwable cause;
        try {
            Converter<ILoggingEvent> converter = parser.compile(node, (Map) dialect.converters());
            if (converter instanceof DynamicConverter) {
                return converter;
            }
            cause = reportedCause(name);
        } catch (RuntimeException | LinkageError e) {
            cause = e;
        }
        if (node instanceof CompositeNode
                && (cause == null
                        || cause instanceof ClassCastException
                        || cause instanceof IncompatibleClassException)) {
            return parserError(name, "takes no parentheses: write \\( and \\) to print them.");
        }
        warn("The converter of %" + name + " cannot be made (" + cause + "): correct its conversionRule.");
        return null;
    }

    private Converter<ILoggingEvent> parserError(String name, String mistake) {
        warn("%" + name + " " + mistake);
        return new LiteralConverter<>("%PARSER_ERROR[" + name + "]");
    }

    private void warn(String message) {
        reader.warnings().accept(message);
    }

    /** Logback tells why a converter could not be made only in a status, to our parser or to the real context. */
    private @Nullable Throwable reportedCause(String name) {
        Throwable cause = null;
        for (Context context : List.of(dialect.context(), parser.getContext())) {
            for (Status status : context.getStatusManager().getCopyOfStatusList()) {
                if (status.getThrowable() != null && status.getMessage().contains("[" + name + "]")) {
                    cause = status.getThrowable();
                }
            }
        }
        while (cause != null && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause;
    }

    /** To do the work of some words takes all of their options, which Logback does not give back. */
    private WordKind kindOf(Converter<ILoggingEvent> converter) {
        WordKind kind = WordKind.of(converter);
        boolean needsOptions = kind == WordKind.DATE || kind == WordKind.REPLACE || kind.isStackTrace();
        return needsOptions && dialect.mayChangeOptions() ? WordKind.OTHER : kind;
    }

    private boolean isFormatted(Word word) {
        Set<String> roles = reader.formattedRoles();
        return switch (word.kind()) {
            case DYE -> !roles.isEmpty();
            case MDC, KEY_VALUES, MASKED_KEY_VALUES -> roles.contains("value") || roles.contains("key");
            default -> roles.contains(String.valueOf(WordKind.roleOf(word.converter())));
        };
    }

    private static boolean holdsColor(@Nullable Node first) {
        for (Node node = first; node != null; node = node.getNext()) {
            if (node instanceof CompositeNode composite
                    && (ColorWords.NAMES.contains(String.valueOf(node.getValue()))
                            || holdsColor(composite.getChildNode()))) {
                return true;
            }
        }
        return false;
    }
}
