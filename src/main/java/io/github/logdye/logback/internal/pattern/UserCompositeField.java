package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.color.ANSIConstants;
import ch.qos.logback.core.pattern.color.ForegroundCompositeConverterBase;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.SgrParameters;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A composite word that is not ours. It runs as under Logback, with its own children, and its text is what is written.
 * Nothing tells which part of that text is which, so it is highlighted as a message is, or as a whole line.
 */
final class UserCompositeField implements Field {
    private static final String COLOR_END = "\033[0;39m";

    private final Word word;
    private final Place place;
    private final Map<Converter<?>, Field> taps;
    private final List<CodelessRetry> retries;

    /** Null unless it holds the level, and so is likely to be a whole line. */
    private final @Nullable ForeignLine line;

    /** The taps are those among its children, each with the field that gives its text. */
    UserCompositeField(Word word, Map<Converter<?>, Field> taps, Place place) {
        this.word = word;
        this.taps = taps;
        this.place = place;
        retries = CodelessRetry.within(word);
        line = word.holds(WordKind.LEVEL) ? new ForeignLine(place) : null;
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        StyledText text = Place.marked(styled(convert(event), event), LoggedText.Origin.VALUE);
        int own = place.styling().cleaning().newlines() == Newlines.KEEP ? 0 : ownLineEndsIn(word, event);
        return own == 0 ? text : RewritingField.withOwnLineEnds(text, own);
    }

    private StyledText styled(String converted, ILoggingEvent event) {
        boolean isColorWord = word.converter() instanceof ForegroundCompositeConverterBase && !place.isRaw();
        if (isColorWord && converted.startsWith(ANSIConstants.ESC_START) && converted.endsWith(COLOR_END)) {
            // These two codes were not logged, so they are a style whatever becomes of those that were.
            int start = Escapes.skip(converted, 0, converted.length());
            int end = converted.length() - COLOR_END.length();
            if (start <= end && Escapes.isSgr(converted, 0, start)) {
                Style style = SgrParameters.apply(Style.NONE, converted, 0, start);
                return Place.marked(
                        LoggedText.harmless(StyledText.of(converted.substring(start, end), style)),
                        Highlights.Subject.MESSAGE);
            }
        }
        return line != null
                ? line.styled(converted, event)
                : Place.marked(StyledText.of(converted), Highlights.Subject.MESSAGE);
    }

    private String convert(ILoggingEvent event) {
        Map<Converter<?>, Field> outer = FormatTap.FIELDS.get();
        FormatTap.FIELDS.set(taps);
        try {
            String output = new ConverterText(word, place).orNull(event);
            if (output == null) {
                throw new MissingText();
            }
            for (CodelessRetry retry : retries) {
                output = retry.apply(output, event, place.failures());
            }
            return output;
        } finally {
            FormatTap.FIELDS.set(outer);
        }
    }

    /** Only the words that are known to keep no state can be asked a second time. Any other trace may have any number. */
    private static int ownLineEndsIn(Word word, ILoggingEvent event) {
        WordKind kind = word.kind();
        if (kind == WordKind.LITERAL || kind == WordKind.LINE_END || kind.isStackTrace()) {
            return Chars.count(word.converter().convert(event), '\n');
        }
        long count = word.children().isEmpty() && word.holdsTrace() && event.getThrowableProxy() != null
                ? Integer.MAX_VALUE
                : 0;
        for (Word child : word.children()) {
            count += ownLineEndsIn(child, event);
        }
        return (int) Math.min(count, Integer.MAX_VALUE);
    }
}
