package io.github.logdye.logback.internal.transform;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.ConverterText;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.FormatTap;
import io.github.logdye.logback.internal.pattern.Word;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A composite word that is not ours. It runs as under Logback, with its own children, and its text is what is written.
 * To style that text, we rehearse the children as our own fields, and move their ranges to wherever the two texts agree.
 */
public final class UserCompositeField extends TransformField {
    private final ConverterText converter;
    private final Field children;
    private final Map<FormatTap, Field> taps;
    private final List<CodelessRetry> retries;

    /** The taps are those among its children, each with the field that gives its text. */
    public UserCompositeField(Word word, Field children, Map<FormatTap, Field> taps) {
        super(word);
        this.converter = new ConverterText(word);
        this.children = children;
        this.taps = taps;
        this.retries = CodelessRetry.within(word);
    }

    @Override
    void writeRaw(ILoggingEvent event, int start, int firstRange, EventText text) {
        if (text.isRehearsal()) {
            children.write(event, text);
            return;
        }
        String output = convert(event, text);
        if (output == null) {
            return;
        }
        text.setRehearsal(true);
        try {
            children.write(event, text);
        } finally {
            text.setRehearsal(false);
        }
        String rehearsed = text.canvas().text().substring(start);
        if (!rehearsed.equals(output)) {
            TextDifference.change(text.canvas(), start, firstRange, rehearsed, output);
            text.dropLinks(firstRange);
        }
    }

    private @Nullable String convert(ILoggingEvent event, EventText text) {
        if (taps.isEmpty()) {
            return convertAndRetry(event, text);
        }
        BiFunction<FormatTap, ILoggingEvent, String> outer = FormatTap.TEXT.get();
        FormatTap.TEXT.set((tap, given) -> Objects.requireNonNull(taps.get(tap)).textOf(given, text));
        try {
            return convertAndRetry(event, text);
        } finally {
            FormatTap.TEXT.set(outer);
        }
    }

    private @Nullable String convertAndRetry(ILoggingEvent event, EventText text) {
        String output = converter.orNull(event, text);
        for (int i = 0; output != null && i < retries.size(); i++) {
            output = retries.get(i).apply(output, event, text);
        }
        return output;
    }
}
