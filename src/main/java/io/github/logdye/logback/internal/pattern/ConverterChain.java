package io.github.logdye.logback.internal.pattern;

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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Has Logback compile a syntax tree one word at a time, so that a word's mistake costs only that word. */
final class ConverterChain {
    /**
     * What the pattern said of a converter in the chain.
     *
     * @param original differs from the one in the chain for a tap, and for a colour word within a user's composite
     */
    record WordOrigin(WordKind kind, String name, List<String> options, Converter<ILoggingEvent> original) {}

    private static final int WIDEST_FIELD = 10_000;

    private final PatternDialect dialect;
    private final Parser<ILoggingEvent> parser;
    private final Set<String> formattedRoles;
    private final Consumer<String> warnings;
    private final IdentityHashMap<Converter<ILoggingEvent>, WordOrigin> origins = new IdentityHashMap<>();

    ConverterChain(
            PatternDialect dialect,
            Parser<ILoggingEvent> parser,
            Set<String> formattedRoles,
            Consumer<String> warnings) {
        this.dialect = dialect;
        this.parser = parser;
        this.formattedRoles = formattedRoles;
        this.warnings = warnings;
    }

    /** Also answers for a converter that a processor has added, such as Logback's stack trace at the end. */
    WordOrigin originOf(Converter<ILoggingEvent> converter) {
        WordOrigin origin = origins.get(converter);
        return origin != null ? origin : new WordOrigin(kindOf(converter), "ex", List.of(), converter);
    }

    /** Who runs a word's converter. */
    private enum Runner {
        /** Our own field for it. */
        FIELD,
        /** A composite that is not ours. */
        USER,
        /** Logback's {@code %replace}, whose regex looks for the codes of colour words, or counts them. */
        CODE_SEEKER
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
        DynamicConverter<ILoggingEvent> converter =
                created != null ? (DynamicConverter<ILoggingEvent>) created : MissingWord.of(name, children != null);
        List<String> options = mendedOptions(node, name, converter);
        WordKind kind = created == null ? WordKind.BROKEN : kindOf(converter);
        if (runner != Runner.FIELD && isFormatted(kind, converter)) {
            adopt(new WordOrigin(kind, name, options, converter), converter, link(children, Runner.FIELD));
            DynamicConverter<ILoggingEvent> tap = FormatTap.of(kind, converter);
            tap.setOptionList(options);
            origins.put(tap, new WordOrigin(WordKind.TAP, name, List.of(), converter));
            return tap;
        }
        if (converter.getClass() == ReplacingCompositeConverter.class
                && (runner != Runner.FIELD || kind == WordKind.OTHER)) {
            converter = ReplaceConverter.of(options);
            converter.setFormattingInfo(node.getFormatInfo());
        }
        boolean seeksCodes = kind == WordKind.REPLACE && holdsColor(children) && dependsOnCodes(options.get(0));
        Runner ofChildren = seeksCodes
                ? Runner.CODE_SEEKER
                : kind == WordKind.OTHER && runner == Runner.FIELD ? Runner.USER : runner;
        DynamicConverter<ILoggingEvent> linked = converter;
        if (kind.isColor() && (runner == Runner.USER || (runner == Runner.CODE_SEEKER && kind == WordKind.DYE))) {
            // Its codes would reach files, and the composite could garble them. We add its colour later.
            linked = new IdentityCompositeConverter<>();
            linked.setFormattingInfo(node.getFormatInfo());
        } else if (kind.isColor() && runner == Runner.CODE_SEEKER) {
            kind = WordKind.OTHER;
        }
        adopt(new WordOrigin(kind, name, options, converter), linked, link(children, ofChildren));
        return linked;
    }

    private void adopt(
            WordOrigin origin, Converter<ILoggingEvent> linked, @Nullable Converter<ILoggingEvent> children) {
        origins.put(linked, origin);
        if (linked instanceof CompositeConverter<ILoggingEvent> composite) {
            composite.setChildConverter(children);
        }
    }

    private List<String> mendedOptions(SimpleKeywordNode node, String name, DynamicConverter<ILoggingEvent> converter) {
        List<String> options = node.getOptions() == null ? new ArrayList<>() : new ArrayList<>(node.getOptions());
        String mistake = OptionRepair.mend(WordKind.of(converter), converter, options);
        if (mistake != null) {
            warnings.accept("%" + name + " " + mistake);
            converter.setOptionList(options);
        }
        return options;
    }

    /** Returns Logback's literal for a word that is unknown, and null for one whose converter cannot be made. */
    @SuppressWarnings({"rawtypes", "unchecked"}) // The raw map links against every Logback version.
    private @Nullable Converter<ILoggingEvent> create(SimpleKeywordNode node, String name) {
        FormatInfo width = node.getFormatInfo();
        if (width != null && width.getMin() > WIDEST_FIELD) {
            warnings.accept(
                    "The width " + width.getMin() + " of %" + name + " is over the limit of " + WIDEST_FIELD + ".");
            width.setMin(0);
        }
        WordKind own = OwnWord.KINDS.get(name);
        if (own != null && !dialect.converters().containsKey(name)) {
            return new OwnWord(own, node);
        }
        Converter<ILoggingEvent> converter;
        Throwable cause = null;
        try {
            converter = parser.compile(node, (Map) dialect.converters());
        } catch (RuntimeException | LinkageError e) {
            converter = null;
            cause = e;
        }
        if (converter != null && !(converter instanceof LiteralConverter)) {
            return converter;
        }
        if (!dialect.converters().containsKey(name)) {
            String nearest = Spelling.likely(name, new TreeSet<>(dialect.names()));
            warnings.accept("%" + name + " is not a conversion word"
                    + (nearest == null ? "." : ": did you mean %" + nearest + "?")
                    + " Declare others with a conversionRule.");
            return Objects.requireNonNull(converter);
        }
        cause = cause != null ? cause : reportedCause(name);
        if (node instanceof CompositeNode
                && (cause == null || cause instanceof ClassCastException || isWrongType(cause))) {
            warnings.accept("%" + name + " takes no parentheses: write \\( and \\) to print them.");
            return new LiteralConverter<>("%PARSER_ERROR[" + name + "]");
        }
        warnings.accept("The converter of %" + name + " cannot be made (" + cause + "): correct its conversionRule.");
        return null;
    }

    private static boolean isWrongType(Throwable cause) {
        return cause instanceof IncompatibleClassException;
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

    private WordKind kindOf(Converter<ILoggingEvent> converter) {
        WordKind kind = WordKind.of(converter);
        return kind.needsOptions() && dialect.mayChangeOptions() ? WordKind.OTHER : kind;
    }

    private boolean isFormatted(WordKind kind, Converter<?> converter) {
        return switch (kind) {
            case DYE -> !formattedRoles.isEmpty();
            case MDC, KEY_VALUES, MASKED_KEY_VALUES ->
                formattedRoles.contains("value") || formattedRoles.contains("key");
            default -> formattedRoles.contains(String.valueOf(WordKind.roleOf(converter)));
        };
    }

    /** A counted run of any characters, as in ".{45}" or "[^|]{10,}", counts those of the codes too. */
    private static boolean dependsOnCodes(String regex) {
        return namesEscape(regex)
                || Pattern.compile("((?<!\\\\)\\.|\\\\[SD]|\\[\\^[^]]*])\\{\\d")
                        .matcher(regex)
                        .find();
    }

    private static boolean namesEscape(String regex) {
        String lower = regex.toLowerCase(Locale.ROOT);
        for (String spelling : List.of("\033", "x1b", "x{1b}", "u001b", "\\033", "\\c[", "cntrl")) {
            if (lower.contains(spelling)) {
                return true;
            }
        }
        return regex.contains("\\e");
    }

    private static boolean holdsColor(@Nullable Node first) {
        for (Node node = first; node != null; node = node.getNext()) {
            if (node instanceof CompositeNode composite
                    && (FallbackPattern.COLORS.contains(String.valueOf(node.getValue()))
                            || holdsColor(composite.getChildNode()))) {
                return true;
            }
        }
        return false;
    }
}
