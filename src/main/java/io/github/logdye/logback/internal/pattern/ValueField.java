package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.text.StyledText;

/**
 * The text of a converter, Logback's or anyone's, taken as a logged value.
 *
 * @param multiline whether its line ends are layout, as in a stack trace, and not data
 * @param highlighted whether the finders read it as a message
 */
record ValueField(ConverterText converter, boolean multiline, boolean highlighted, Place place) implements Field {
    @Override
    public StyledText of(ILoggingEvent event) {
        StyledText text = StyledText.of(converter.of(event));
        text = highlighted ? Place.marked(text, Highlights.Subject.MESSAGE) : text;
        return place.value(
                multiline && text.toString().indexOf('\n') >= 0 ? Place.marked(text, LoggedText.Origin.LINES) : text);
    }
}
