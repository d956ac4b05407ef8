package io.github.logdye.logback.internal.encode;

import ch.qos.logback.classic.Level;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.Word;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern as it was written. */
public record PatternFormat(List<Word> words) implements EventFormat {
    @Override
    public List<Field> fields(Styling styling, @Nullable Level level) {
        return new FieldCompiler(styling, level).compile(words);
    }
}
