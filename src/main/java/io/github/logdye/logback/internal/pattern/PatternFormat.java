package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern as it was written. */
public record PatternFormat(List<Word> words) implements EventFormat {
    @Override
    public Field compile(Styling styling, @Nullable Level level) {
        return new WholeLine(new FieldCompiler(styling, level).compile(words));
    }

    private record WholeLine(Field fields) implements Field {
        @Override
        public StyledText of(ILoggingEvent event) {
            StyledText text = fields.of(event);
            return text.spans().isEmpty() ? text : TextBlock.aligned(text);
        }
    }
}
