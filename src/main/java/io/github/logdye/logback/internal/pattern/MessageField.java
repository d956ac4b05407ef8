package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.find.ArgumentPlaces;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code %msg}, or a subclass of its converter, with a span for each of its arguments. */
public record MessageField(ConverterText converter, Place place) implements Field {
    @Override
    public StyledText of(ILoggingEvent event) {
        String message = converter.of(event);
        List<Span> spans = new ArrayList<>();
        try {
            if (!place.styling().cleaning().keepsSequenceIn(message)) {
                addHighlighting(event, message, spans);
                addArguments(event, message, spans);
            }
        } catch (RuntimeException failure) {
            place.failures().report("Finding the arguments", failure);
        }
        return place.value(StyledText.ofSpans(message, spans));
    }

    public static boolean holdStyledText(@Nullable Object[] arguments) {
        for (Object argument : arguments) {
            if (argument instanceof StyledText) {
                return true;
            }
        }
        return false;
    }

    private static Span keepingFindersOut(int start, int end) {
        return new Span(start, end, Style.NONE);
    }

    private void addHighlighting(ILoggingEvent event, String message, List<Span> spans) {
        if (place.highlights() != null) {
            spans.add(new Span(0, message.length(), Style.NONE, Highlights.Subject.MESSAGE));
            EventDyes dyes = place.dyes();
            if (dyes != null && Span.hasColour(dyes.loggerStyle(event.getLoggerName()))) {
                spans.add(keepingFindersOut(0, message.length()));
            }
        }
    }

    /** Even plain text needs the styled ones, since one may have several lines, or a role with affixes. */
    private void addArguments(ILoggingEvent event, String message, List<Span> spans) {
        Object[] arguments = event.getArgumentArray();
        Highlights highlights = message.length() <= MessageStyler.LIMIT ? place.highlights() : null;
        MessageStyler emphasis = highlights != null && highlights.styler.marksArguments() ? highlights.styler : null;
        if (arguments == null || (emphasis == null && !holdStyledText(arguments))) {
            return;
        }
        ArgumentPlaces places = ArgumentPlaces.of(event.getMessage(), arguments, message);
        for (int i = 0; i < places.count(); i++) {
            int start = places.start(i);
            if (arguments[i] instanceof StyledText styled) {
                addStyled(styled, start, message, spans);
            } else if (emphasis != null) {
                Style style = emphasis.emphasisOn(message, start, places.end(i));
                if (!style.isNone()) {
                    spans.add(new Span(start, places.end(i), style, Highlights.Subject.ARGUMENT));
                }
            }
        }
    }

    private void addStyled(StyledText argument, int start, String message, List<Span> spans) {
        if (!message.startsWith(argument.toString(), start)) {
            return;
        }
        int end = start + argument.toString().length();
        spans.add(keepingFindersOut(start, end));
        spans.addAll(Span.shifted(place.inTheme(argument).spans(), start));
        int firstLineEnd = place.styling().cleaning().newlines() == Newlines.INDENT ? message.indexOf('\n') : -1;
        if (start <= firstLineEnd && firstLineEnd < end) {
            spans.add(new Span(start, message.length(), Style.NONE, TextBlock.START));
        }
    }
}
