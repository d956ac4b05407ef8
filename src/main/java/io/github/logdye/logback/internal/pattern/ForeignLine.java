package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.trace.PackageNames;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Styles an event's whole text, as a user's layout or composite has written it. Nothing tells which part is which, so the
 * event's time, level, thread and logger are looked for before its message. Thread-safe.
 */
public record ForeignLine(Place place) {
    private static final int LONGEST_HEAD = 512;
    private static final int SOUGHT_CHARS = 16;
    private static final Pattern TIME = Pattern.compile("(?:\\d[\\d/-]{7,9}[ T])?\\d\\d?:\\d\\d[\\d:.,+Z-]*+");

    /**
     * Returns where an event's message starts in its text, or -1. A mask may have changed it, so its opening will do. A
     * short one may also be spelled by the fields before it, so a place where it ends the line is preferred.
     */
    public static int messageStart(String text, ILoggingEvent event) {
        String message = Objects.requireNonNullElse(event.getFormattedMessage(), "");
        int end = 0;
        while (end < Math.min(message.length(), SOUGHT_CHARS)
                && message.charAt(end) >= ' '
                && message.charAt(end) != '=') {
            end++;
        }
        int opening = text.indexOf(message.substring(0, end));
        int length = Lines.endOf(message, 0, message.length());
        int endingLine = opening < 0 ? -1 : Lines.endOf(text, opening, text.length()) - length;
        if (endingLine >= opening && text.regionMatches(endingLine, message, 0, length)) {
            return endingLine;
        }
        return end > 0 ? opening : -1;
    }

    StyledText styled(String text, ILoggingEvent event) {
        EventDyes dyes = place.dyes();
        if (dyes == null || place.colours() != Place.Colours.ALL || Escapes.next(text, 0) >= 0) {
            // Text that brings colours of its own keeps them.
            return Place.marked(StyledText.of(text), Highlights.Subject.MESSAGE);
        }
        int lineEnd = Lines.endOf(text, 0, Math.min(text.length(), LONGEST_HEAD));
        int found = messageStart(text, event);
        String head = text.substring(0, found >= 0 && found <= lineEnd ? found : lineEnd);
        String logger = Objects.requireNonNullElse(event.getLoggerName(), "");
        Style source = dyes.loggerStyle(logger);
        List<Span> spans = new ArrayList<>();
        Matcher time = TIME.matcher(head);
        if (time.find()) {
            spans.add(span(head, time.start(), time.end(), place.style("time")));
        }
        addName(head, String.valueOf(place.level()), place.style(place.ofLevel("level")), spans);
        addName(head, Objects.requireNonNullElse(event.getThreadName(), ""), place.style("thread"), spans);
        Style loggers = place.style(place.styling().ownership().isApp(logger) ? "logger.app" : "logger");
        addName(head, logger.substring(logger.lastIndexOf('.') + 1), source.over(loggers), spans);
        int start = head.length() == found
                ? found
                : spans.stream().mapToInt(Span::end).max().orElse(0);
        Style message = source.over(place.style(place.ofLevel("message")));
        spans.add(span(text, start, start < lineEnd ? Lines.endOf(text, start, text.length()) : start, message));
        spans.add(new Span(start, text.length(), Style.NONE, Highlights.Subject.MESSAGE));
        return StyledText.ofSpans(text, spans);
    }

    /** Marks the first place where a name stands as a word, with any packages before it. */
    private static void addName(String head, String name, Style style, List<Span> spans) {
        for (int at = name.isEmpty() ? -1 : head.indexOf(name); at >= 0; at = head.indexOf(name, at + 1)) {
            int end = at + name.length();
            boolean isPackage = head.startsWith(".", end) && isInName(head, end + 1);
            if (!isInName(head, at - 1) && !isInName(head, end) && !isPackage) {
                int start = at;
                while (isInName(head, start - 1) || head.startsWith(".", start - 1)) {
                    start--;
                }
                spans.add(span(head, start, end, style));
                return;
            }
        }
    }

    private static boolean isInName(String head, int index) {
        return index >= 0 && index < head.length() && PackageNames.isNamePart(head.charAt(index));
    }

    private static Span span(String text, int start, int end, Style style) {
        return new Span(start, end, style.forValue(text.subSequence(start, end)));
    }
}
