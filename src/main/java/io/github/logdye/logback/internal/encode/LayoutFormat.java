package io.github.logdye.logback.internal.encode;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.Layout;
import io.github.logdye.internal.read.LogReader;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.Highlights;
import io.github.logdye.logback.internal.compose.UserCode;
import io.github.logdye.logback.internal.field.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A layout of any class: its text, cleaned, and styled by the reader of finished log text. */
public record LayoutFormat(Layout<ILoggingEvent> layout) implements EventFormat {
    @Override
    public List<Field> fields(Styling styling, @Nullable Level level) {
        LogReader reader = styling.styled()
                ? new LogReader(
                        styling.theme(),
                        styling.settings().highlighting().roles(),
                        styling.links(),
                        styling.ownership())
                : null;
        return List.of(
                new LayoutField(layout, reader, Severity.named(String.valueOf(level)), styling.highlights(level)));
    }

    private record LayoutField(
            Layout<ILoggingEvent> layout,
            @Nullable LogReader reader,
            @Nullable Severity level,
            Highlights highlights) implements Field {
        @Override
        public void write(ILoggingEvent event, EventText text) {
            // Logback writes nothing for a null.
            String laidOut = UserCode.<String>call(
                    layout, "The layout", text, () -> Objects.requireNonNullElse(layout.doLayout(event), ""));
            Canvas canvas = text.canvas();
            int start = canvas.length();
            int firstRange = canvas.ranges().size();
            canvas.append(laidOut != null ? laidOut : "[layout failed]" + CoreConstants.LINE_SEPARATOR);
            text.endLines(start, firstRange);
            if (reader != null && !Highlights.holdsRawEscape(start, canvas.length(), text)) {
                highlights.applyCustom(start, canvas.length(), text);
                reader.style(canvas, start, canvas.length(), level, firstRange, text.cursor(), text.scanner());
            }
        }
    }
}
