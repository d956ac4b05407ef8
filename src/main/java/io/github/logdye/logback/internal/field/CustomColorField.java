package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;

/** A user's colour word. Its converter runs with no children, and the codes that it writes tell the colour. */
public final class CustomColorField implements Field {
    private final ConverterText converter;
    private final Field content;
    private final BoundedCache<String, Style> styles = new BoundedCache<>(32);

    public CustomColorField(Word word, Field content) {
        this.converter = new ConverterText(word);
        this.content = content;
        ((CompositeConverter<ILoggingEvent>) word.converter()).setChildConverter(new LiteralConverter<>("x"));
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        int range = text.open();
        content.write(event, text);
        String coded = text.isRehearsal() ? null : converter.orNull(event, text);
        text.close(range, coded == null ? Style.NONE : styleOf(coded));
    }

    private Style styleOf(String coded) {
        Style style = styles.get(coded);
        if (style == null) {
            List<StyledText.Range> ranges = StyledText.parse(coded).ranges();
            style = ranges.isEmpty()
                    ? Style.NONE
                    : LoggedText.harmless(ranges.get(0).style());
            styles.put(coded, style);
        }
        return style;
    }
}
