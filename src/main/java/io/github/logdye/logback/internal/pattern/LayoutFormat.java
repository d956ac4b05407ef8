package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.Layout;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.text.StyledText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A layout of any class: its text, cleaned, and styled as far as its parts can be found. */
public record LayoutFormat(Layout<ILoggingEvent> layout) implements EventFormat {
    @Override
    public Field compile(Styling styling, @Nullable Level level) {
        Place place = Place.of(styling.with(styling.cleaning().with(Newlines.KEEP)), level);
        ForeignLine line = new ForeignLine(place);
        return event -> {
            // Logback writes nothing for a null.
            String text = UserCode.<String>call(
                    layout,
                    "The layout",
                    styling.failures(),
                    () -> Objects.requireNonNullElse(layout.doLayout(event), ""));
            return text == null
                    ? StyledText.of("[layout failed]" + CoreConstants.LINE_SEPARATOR)
                    : place.finished(line.styled(text, event));
        };
    }
}
