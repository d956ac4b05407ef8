package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.text.StyledText;

/** Gets a field's text as a value, and leaves the event's text as it was. A range must be open, so that none is spliced. */
final class FieldText {
    private FieldText() {}

    static StyledText styledOf(Field field, ILoggingEvent event, EventText text) {
        int start = text.canvas().length();
        int firstRange = text.canvas().ranges().size();
        field.write(event, text);
        return takeEnd(text, start, firstRange);
    }

    static StyledText takeEnd(EventText text, int start, int firstRange) {
        StyledText styled = StyledTexts.of(text.canvas(), start, firstRange);
        text.truncate(start, firstRange);
        return styled;
    }
}
