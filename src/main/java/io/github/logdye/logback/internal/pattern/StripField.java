package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** {@code %strip}: fields with no style, no highlighting and no escape sequence. */
record StripField(Field content) implements Field {
    @Override
    public StyledText of(ILoggingEvent event) {
        StyledText raw = content.of(event);
        String text = raw.toString();
        Edits edits = raw.edit();
        for (int at = Escapes.next(text, 0), end; at >= 0; at = Escapes.next(text, end)) {
            end = Escapes.skip(text, at, text.length());
            edits.replace(at, end, "");
        }
        List<Span> spans = new ArrayList<>();
        for (Span span : edits.spans()) {
            if (!(span.meaning() instanceof Highlights.Subject)) {
                spans.add(span.withStyle(Style.NONE));
            }
        }
        return StyledText.ofSpans(edits.text(), spans);
    }
}
