package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.pattern.DateConverter;
import ch.qos.logback.classic.pattern.MDCConverter;
import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.pattern.PropertyConverter;
import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.Dye;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a pattern's words into the fields for one level. */
public final class FieldCompiler {
    private final Place place;

    public FieldCompiler(Styling styling, @Nullable Level level) {
        this(Place.of(styling, level));
    }

    private FieldCompiler(Place place) {
        this.place = place;
    }

    public Field compile(List<Word> words) {
        List<Field> fields = new ArrayList<>();
        for (Word word : words) {
            fields.add(compile(word));
        }
        return new Sequence(fields, place.failures());
    }

    /** Returns what {@code %kvp} writes its pairs with. */
    public PairWriter pairs() {
        return new PairWriter(" ", "", place);
    }

    private Field compile(Word word) {
        return switch (word.kind()) {
            case LITERAL -> literal(word.literal(), "punctuation");
            case DYE, COLOR -> colored(word);
            case MARKER -> new MarkerField(content(word), word.width(), place);
            case BROKEN, TAP -> place.plainLook(word.width()).around(content(word));
            default -> inItsRole(word);
        };
    }

    private Field childrenAt(Place within, Word word) {
        return new FieldCompiler(within).compile(word.children());
    }

    private Field literal(String text, String role) {
        return new FixedField(place.literal(text, place.style(role)));
    }

    private Field colored(Word word) {
        Dye dye = ColorWords.dyeOrPlain(word, place.level(), place.theme());
        Decoration decoration = Decoration.of(dye);
        boolean isPunctuation = word.kind() == WordKind.DYE && word.options().equals(List.of("punctuation"));
        Place within = place.within(isPunctuation ? Place.Colours.OF_NAMED_KEYS : Place.Colours.NONE)
                .within(decoration.format() != null ? Place.Finish.WITHOUT_AFFIXES : Place.Finish.FINISHED);
        boolean holdsValue = word.holds(WordKind.MDC, WordKind.KEY_VALUES, WordKind.MASKED_KEY_VALUES);
        Style style = place.styling().styled() ? dye.style() : Style.NONE;
        return place.look(String.join(" ", word.options()), style, decoration, word.width(), holdsValue)
                .around(childrenAt(within, word));
    }

    private Field inItsRole(Word word) {
        Field content = content(word);
        String role = WordKind.roleOf(word.converter());
        FormatInfo width = word.width();
        EventDyes dyes = place.dyes();
        if (role == null || dyes == null || (word.converter() instanceof MDCConverter all && all.getKey() == null)) {
            return place.plainLook(width).around(content);
        }
        if (word.converter() instanceof MDCConverter mdc) {
            return place.look(role + "." + mdc.getKey(), width).around(content);
        }
        return switch (role) {
            case "message" -> new DyedMessageField(content, width, place, dyes);
            case "logger" -> new LoggerField(content, width, place, dyes);
            case "level" -> place.look(place.ofLevel(role), width).around(content);
            default -> place.look(role, width).around(content);
        };
    }

    private Field content(Word word) {
        return switch (word.kind()) {
            case BROKEN -> new FailedField(word, place);
            case LINE_END -> new FixedField(place.literal(CoreConstants.LINE_SEPARATOR, Style.NONE));
            case NOTHING -> new FixedField(StyledText.EMPTY);
            case LEVEL -> new FixedField(StyledText.of(String.valueOf(place.level())));
            case KEY_VALUES, MASKED_KEY_VALUES -> new KeyValuesField(word, "", place);
            case MDC ->
                ((MDCConverter) word.converter()).getKey() == null
                        ? new MdcField(new PairWriter(", ", "", place))
                        : converted(word);
            case TRACE, PACKAGED_TRACE, ROOT_FIRST_TRACE, SPACED_TRACE, SPACED_PACKAGED_TRACE ->
                new TraceField(word, place);
            case GROUP, TAP -> compile(word.children());
            case PREFIX -> prefixed(word.children());
            case REPLACE ->
                word.isOptionalKeyValues() ? new KeyValuesField(word.children().get(1), " ", place) : rewriting(word);
            case STRIP -> rewriting(word);
            default -> word.children().isEmpty() ? converted(word) : rewriting(word);
        };
    }

    private Field rewriting(Word word) {
        Place masked = place.within(Place.Finish.AS_IN_LOGBACK);
        Field raw = switch (word.kind()) {
            case REPLACE ->
                new ReplaceField(
                        new Replacer(Pattern.compile(word.option(0)), word.option(1)), childrenAt(masked, word));
            case STRIP -> new StripField(childrenAt(place.within(Place.Finish.RAW), word));
            default -> new UserCompositeField(word, tapsIn(word, masked), place);
        };
        return new RewritingField(word, raw, place);
    }

    private Field converted(Word word) {
        Converter<ILoggingEvent> converter = word.converter();
        if (converter instanceof MessageConverter) {
            return new MessageField(new ConverterText(word, place), place);
        }
        if (!word.correlationKeys().isEmpty()) {
            return new CorrelationField(word, place);
        }
        boolean isTrace = converter instanceof ThrowableHandlingConverter;
        // A word of the user's that has no role is most often their own form of the message or of the trace.
        boolean highlighted = place.colours() == Place.Colours.ALL
                && WordKind.roleOf(converter) == null
                && (isTrace || !word.isLogbacks());
        boolean multiline = isTrace || word.kind() == WordKind.CALLER_LINES || converter instanceof DateConverter;
        return new ValueField(new ConverterText(word, place), multiline, highlighted, place);
    }

    private Map<Converter<?>, Field> tapsIn(Word word, Place masked) {
        Map<Converter<?>, Field> taps = new HashMap<>();
        for (Word child : word.children()) {
            if (child.kind() == WordKind.TAP) {
                taps.put(child.converter(), childrenAt(masked, child));
            } else {
                taps.putAll(tapsIn(child, masked));
            }
        }
        return taps;
    }

    // %prefix names each of its children, and ignores their widths.
    private Field prefixed(List<Word> children) {
        List<Field> fields = new ArrayList<>();
        for (Word child : children) {
            String key = keyOf(child.converter());
            if (key != null) {
                fields.add(literal(key + "=", "key"));
            }
            fields.add(compile(child.withWidth(null)));
        }
        return new Sequence(fields, place.failures());
    }

    private static @Nullable String keyOf(Converter<ILoggingEvent> converter) {
        if (converter instanceof MDCConverter mdc) {
            return mdc.getKey();
        }
        return converter instanceof PropertyConverter property
                ? property.getKey()
                : PatternLayout.CONVERTER_CLASS_TO_KEY_MAP.get(
                        converter.getClass().getName());
    }
}
