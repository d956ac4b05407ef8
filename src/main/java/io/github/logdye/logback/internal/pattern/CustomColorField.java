package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Objects;

/** A user's colour word. Its converter runs around a stand-in, and the codes that it writes tell the colour. */
final class CustomColorField implements Field {
    private final ConverterText converter;
    private final Field content;

    CustomColorField(ConverterText converter, Field content) {
        this.converter = converter;
        this.content = content;
        ((CompositeConverter<ILoggingEvent>) converter.word().converter())
                .setChildConverter(new LiteralConverter<>("x"));
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        List<StyledText.Range> ranges = StyledText.parse(Objects.requireNonNullElse(converter.orNull(event), ""))
                .ranges();
        Style style = ranges.isEmpty()
                ? Style.NONE
                : LoggedText.harmless(ranges.get(0).style());
        return new Canvas().append(content.of(event), style).toText();
    }
}
