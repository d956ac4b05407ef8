package io.github.logdye.logback.internal.encode;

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
import io.github.logdye.internal.find.MessageKinds;
import io.github.logdye.internal.find.TraceStyler;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.logback.internal.compose.FieldLook;
import io.github.logdye.logback.internal.compose.Highlights;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.logback.internal.field.ConverterText;
import io.github.logdye.logback.internal.field.CustomColorField;
import io.github.logdye.logback.internal.field.DecoratedField;
import io.github.logdye.logback.internal.field.Dependency;
import io.github.logdye.logback.internal.field.FailedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.LiteralField;
import io.github.logdye.logback.internal.field.LoggerField;
import io.github.logdye.logback.internal.field.MarkerField;
import io.github.logdye.logback.internal.field.MessageByKind;
import io.github.logdye.logback.internal.field.MessageField;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.field.ValueField;
import io.github.logdye.logback.internal.pairs.CorrelationField;
import io.github.logdye.logback.internal.pairs.KeyValuesField;
import io.github.logdye.logback.internal.pairs.MdcField;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.FormatTap;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.logback.internal.trace.TraceField;
import io.github.logdye.logback.internal.transform.ReplaceField;
import io.github.logdye.logback.internal.transform.StripField;
import io.github.logdye.logback.internal.transform.UserCompositeField;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a pattern's words into the fields for one level. Colour words are pushed down onto the fields within them
 * wherever that gives the same result, so that most patterns become a flat list.
 */
public final class FieldCompiler {
    private final Styling styling;
    private final @Nullable Level level;
    private final Highlights highlights;
    private final Map<FormatTap, Field> taps;

    public FieldCompiler(Styling styling, @Nullable Level level) {
        this(styling, level, new HashMap<>());
    }

    private FieldCompiler(Styling styling, @Nullable Level level, Map<FormatTap, Field> taps) {
        this.styling = styling;
        this.level = level;
        this.taps = taps;
        this.highlights = styling.highlights(level);
    }

    public List<Field> compile(List<Word> words) {
        return fields(words, styling.roles());
    }

    private List<Field> fields(List<Word> words, RoleLooks roles) {
        List<Field> fields = new ArrayList<>();
        for (Word word : words) {
            if (word.kind() == WordKind.LITERAL) {
                fields.add(literal(word.literal(), "punctuation", roles));
            } else if (word.kind() == WordKind.DYE || word.kind() == WordKind.COLOR) {
                fields.addAll(colored(word, roles));
            } else if (word.kind() == WordKind.GROUP && word.width() == null) {
                fields.addAll(fields(word.children(), roles));
            } else {
                fields.add(decorated(word, roles));
            }
        }
        return fields;
    }

    private Field children(Word word, RoleLooks roles) {
        return new Sequence(fields(word.children(), roles));
    }

    private static Field literal(String text, String role, RoleLooks roles) {
        Style style = roles.style(role);
        boolean shows = !text.isBlank() || PackedStyles.showsOnSpaces(style);
        return new LiteralField(text, shows ? style.over(roles.outer()) : roles.outer());
    }

    private List<Field> colored(Word word, RoleLooks roles) {
        Dye dye;
        try {
            dye = ColorWords.dyeOf(word, level, styling.theme());
        } catch (IllegalArgumentException reportedAtStart) {
            dye = Dye.of();
        }
        Style style = styling.styled() ? dye.style() : Style.NONE;
        FieldLook look = new FieldLook(
                String.join(" ", word.options()),
                roles.outer(),
                style,
                styling.symbols().fit(Decoration.of(dye)),
                word.width(),
                word.holds(WordKind.MDC, WordKind.KEY_VALUES, WordKind.MASKED_KEY_VALUES));
        boolean isPunctuation = word.kind() == WordKind.DYE && word.options().equals(List.of("punctuation"));
        return look.isBare()
                ? fields(word.children(), isPunctuation ? roles.withinPunctuation(style) : roles.within(style))
                : List.of(new DecoratedField(look, children(word, roles.inner().within(Style.NONE))));
    }

    /** Returns a word's content within the look of its role. */
    private Field decorated(Word word, RoleLooks roles) {
        Field content = content(word, roles.inner());
        String role = word.kind() == WordKind.BROKEN || word.kind() == WordKind.TAP
                ? null
                : WordKind.roleOf(word.converter());
        FormatInfo width = word.width();
        if (word.kind() == WordKind.MARKER) {
            return new MarkerField(content, width, roles);
        }
        if (role != null
                && role.equals("logger")
                && styling.theme().roles().contains("logger.app")
                && differsForApp(roles)) {
            return new LoggerField(content, roles.of(role, width), roles.of("logger.app", width), styling.ownership());
        }
        if (role != null && word.converter() instanceof MDCConverter mdc) {
            role = mdc.getKey() == null ? null : role + "." + mdc.getKey();
        } else if ("level".equals(role)) {
            role = ColorWords.roleOf("level", level);
        } else if ("message".equals(role)) {
            role = ColorWords.roleOf("message", level);
            MessageKinds kinds = new MessageKinds(styling.theme(), styling.onScreen());
            if (!kinds.isEmpty()) {
                return new MessageByKind(content, role, width, roles, kinds, styling.styled());
            }
        }
        return DecoratedField.of(role == null ? roles.plain(width) : roles.of(role, width), content);
    }

    // Finding out whose logger it is takes time, which plain output need not spend.
    private static boolean differsForApp(RoleLooks roles) {
        return !roles.overridden()
                || !Decoration.of(roles.theme().dye("logger.app")).isNone();
    }

    private Field content(Word word, RoleLooks roles) {
        return switch (word.kind()) {
            case BROKEN -> new FailedField(word);
            case LINE_END -> new LiteralField(CoreConstants.LINE_SEPARATOR, Style.NONE);
            case NOTHING -> new LiteralField("", Style.NONE);
            case LEVEL -> new LiteralField(String.valueOf(level), Style.NONE);
            case DATE -> new ValueField(new ConverterText(word), Dependency.TIME, true, null);
            case THREAD -> new ValueField(new ConverterText(word), Dependency.THREAD, false, null);
            case LOGGER -> new ValueField(new ConverterText(word), Dependency.LOGGER, false, null);
            case KEY_VALUES, MASKED_KEY_VALUES -> new KeyValuesField(word, "", roles);
            case MDC -> ((MDCConverter) word.converter()).getKey() == null ? new MdcField(roles) : other(word, roles);
            case TRACE, PACKAGED_TRACE, ROOT_FIRST_TRACE, SPACED_TRACE, SPACED_PACKAGED_TRACE -> trace(word, roles);
            case GROUP -> children(word, roles);
            case PREFIX -> prefixed(word.children(), roles);
            case REPLACE ->
                word.isOptionalKeyValues()
                        ? new KeyValuesField(word.children().get(1), " ", roles)
                        : new ReplaceField(word, children(word, roles));
            case STRIP ->
                new StripField(
                        word,
                        new Sequence(new FieldCompiler(styling.unstyled(), level, taps).compile(word.children())));
            case CUSTOM_COLOR -> new CustomColorField(word, children(word, roles.within(Style.NONE)));
            case TAP -> {
                Field tapped = children(word, roles);
                taps.put((FormatTap) word.converter(), tapped);
                yield tapped;
            }
            default -> other(word, roles);
        };
    }

    private Field other(Word word, RoleLooks roles) {
        Converter<ILoggingEvent> converter = word.converter();
        if (!word.children().isEmpty()) {
            return new UserCompositeField(word, children(word, roles), taps);
        }
        if (converter instanceof MessageConverter) {
            return new MessageField(new ConverterText(word), highlights);
        }
        Field correlation = CorrelationField.of(word, roles, styling.styled());
        if (correlation != null) {
            return correlation;
        }
        boolean isTrace = converter instanceof ThrowableHandlingConverter;
        // A word of the user's that has no role is most often their own form of the message or of the trace.
        boolean highlighted = !roles.overridden()
                && WordKind.roleOf(converter) == null
                && (isTrace || !ConverterText.isLogbacks(converter));
        boolean multiline = isTrace || word.kind() == WordKind.CALLER_LINES || converter instanceof DateConverter;
        return new ValueField(new ConverterText(word), Dependency.EVENT, multiline, highlighted ? highlights : null);
    }

    private Field trace(Word word, RoleLooks roles) {
        return new TraceField(
                word,
                styling.evaluators(),
                new TraceField.TraceLook(
                        roles.overridden() ? null : new TraceStyler(styling.theme(), styling.ownership()),
                        highlights,
                        styling.compactTraces() ? styling.ownership() : null,
                        styling.wrapper()));
    }

    // %prefix names each of its children, and ignores their widths.
    private Field prefixed(List<Word> children, RoleLooks roles) {
        List<Field> fields = new ArrayList<>();
        for (Word child : children) {
            Converter<ILoggingEvent> converter = child.converter();
            String key = converter instanceof MDCConverter mdc
                    ? mdc.getKey()
                    : converter instanceof PropertyConverter property
                            ? property.getKey()
                            : PatternLayout.CONVERTER_CLASS_TO_KEY_MAP.get(
                                    converter.getClass().getName());
            if (key != null) {
                fields.add(literal(key + "=", "key", roles));
            }
            fields.addAll(fields(List.of(child.withWidth(null)), roles));
        }
        return new Sequence(fields);
    }
}
