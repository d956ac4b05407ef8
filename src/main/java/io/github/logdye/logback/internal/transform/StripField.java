package io.github.logdye.logback.internal.transform;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.internal.text.Rewrite;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.Dependency;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.style.Style;

/** {@code %strip}: fields with no style and no escape sequence. */
public final class StripField extends TransformField {
    private final Field content;

    /** The content must be compiled with no styles. */
    public StripField(Word word, Field content) {
        super(word);
        this.content = content;
    }

    @Override
    void writeRaw(ILoggingEvent event, int start, int firstRange, EventText text) {
        content.write(event, text);
        TextBuffer buffer = text.canvas().text();
        int at = buffer.isPrintableAscii() ? -1 : Escapes.next(buffer, start);
        if (at >= 0) {
            Rewrite rewrite = text.canvas().rewrite(at, firstRange);
            for (int end; at >= 0; at = Escapes.next(buffer, end)) {
                end = Escapes.skip(buffer, at, buffer.length());
                rewrite.replace(at, end, "");
            }
            rewrite.finish();
        }
        // Logged values bring styles of their own.
        RangeList ranges = text.canvas().ranges();
        for (int i = firstRange; i < ranges.size(); i++) {
            ranges.set(i, ranges.start(i), ranges.end(i), Style.NONE);
        }
    }

    @Override
    public Dependency dependency() {
        return content.dependency().derived();
    }
}
