package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/**
 * A word that changes the text of those within it. It gets that text raw, as under Logback, and its result is cleaned
 * and highlighted afterwards. If anything in it fails, a marker stands for all of it.
 */
record RewritingField(Word word, Field raw, Place place) implements Field {
    @Override
    public StyledText of(ILoggingEvent event) {
        try {
            return place.finished(raw.of(event));
        } catch (MissingText reported) {
            return new FailedField(word, place).of(event);
        } catch (Throwable failure) {
            place.failures().report(word.culprit(), failure);
            return new FailedField(word, place).of(event);
        }
    }

    /**
     * Marks the line ends that are the pattern's own, in a text where a mask may have moved them. They are still known
     * if there are no more than the pattern gave, and the one that ends the text always is, also where a colour code follows it.
     */
    static StyledText withOwnLineEnds(StyledText text, int given) {
        String plain = text.toString();
        int start = 0;
        if (Chars.count(plain, '\n') > given) {
            int last = plain.lastIndexOf('\n');
            boolean endsText = Escapes.withoutStyling(plain.substring(last + 1)).isEmpty();
            start = endsText ? last - (plain.startsWith("\r", last - 1) ? 1 : 0) : plain.length();
        }
        List<Span> spans = new ArrayList<>(text.spans());
        spans.add(new Span(start, plain.length(), Style.NONE, LoggedText.Origin.LINES));
        return StyledText.ofSpans(plain, spans);
    }
}
