package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Theme;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.trace.PrefixedTraces;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceReader;
import io.github.logdye.logback.internal.pattern.EventFormat;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.FieldCompiler;
import io.github.logdye.logback.internal.pattern.ForeignLine;
import io.github.logdye.logback.internal.pattern.PatternFormat;
import io.github.logdye.logback.internal.pattern.ProxyTraces;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an event whose line keeps its own order: that of a user's pattern, or of a layout. Thread-safe. */
final class OwnLine {
    private static final List<ProxyTraces> EITHER_ORDER = List.of(new ProxyTraces(false), new ProxyTraces(true));

    /** A line around the event's message. What comes after has the line end. */
    record SplitLine(StyledText before, ScreenEvent event, StyledText after) {}

    private final Field beforeMessage;
    private final Field message;
    private final Field afterMessage;
    private final Field time;
    private final TraceWords trace;
    private final @Nullable Severity severity;

    /** Whether to look for the trace in the line's text, where it is under a mask around both. */
    private final boolean holdsTrace;

    /** Whether the message's word stands by itself, and not within another word or a layout. */
    private final boolean standsAlone;

    OwnLine(EventFormat written, ScreenRules rules, Styling styling, @Nullable Level level) {
        List<Word> line = new ArrayList<>();
        List<Word> traceWords = new ArrayList<>();
        boolean inLine = !(written instanceof PatternFormat);
        for (Word word : written instanceof PatternFormat pattern ? pattern.words() : List.<Word>of()) {
            (word.isOnlyTrace() ? traceWords : line).add(word);
            inLine |= word.holdsTrace() && !word.isOnlyTrace();
        }
        int start = Math.max(0, indexOfMessage(line));
        standsAlone = !inLine && !line.isEmpty() && line.get(start).children().size() <= 1;
        int end = standsAlone ? start + 1 : line.size();
        // The layout leaves the lines above the message's as they are, so their values come indented.
        LoggedText cleaning = styling.cleaning();
        Styling above = styling.with(cleaning.newlines() == Newlines.KEEP ? cleaning.with(Newlines.INDENT) : cleaning);
        FieldCompiler compiler = new FieldCompiler(styling, level);
        beforeMessage = new FieldCompiler(above, level).compile(line.subList(0, start));
        message = written instanceof PatternFormat
                ? compiler.compile(line.subList(start, end))
                : written.compile(styling, level);
        afterMessage = compiler.compile(line.subList(end, line.size()));
        time = new FieldCompiler(styling.withoutTheme(), level).compile(dateIn(line, styling.theme()));
        trace = new TraceWords(traceWords, styling, level);
        severity = Severity.named(String.valueOf(level));
        holdsTrace = inLine && rules.isWatched();
    }

    static int indexOfMessage(List<Word> words) {
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).holdsMessage()) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the stock date word, unless a mask is around it. */
    private static List<Word> dateIn(List<Word> words, Theme theme) {
        for (Word word : SafeWords.ungrouped(words, theme)) {
            if (word.kind() == WordKind.DATE) {
                return List.of(word);
            }
        }
        return List.of();
    }

    SplitLine read(ILoggingEvent event) {
        StyledText before = beforeMessage.of(event);
        StyledText text = message.of(event);
        Trace read = trace.read(event);
        if (standsAlone) {
            return new SplitLine(before, eventOf(event, text, read), afterMessage.of(event));
        }
        String plain = text.toString();
        String logged = Objects.requireNonNullElse(event.getFormattedMessage(), "");
        int found = Math.max(0, ForeignLine.messageStart(plain, event));
        int end = plain.length();
        for (int i = 0; holdsTrace && read.isEmpty() && i < EITHER_ORDER.size(); i++) {
            Trace original = EITHER_ORDER.get(i).orNone(event);
            int traceStart = original.isEmpty() ? -1 : startOfTrace(plain, found, logged, original);
            if (traceStart >= 0) {
                read = TraceReader.read(plain.substring(traceStart), original);
                end = traceStart;
            }
        }
        // Within one word, a line end before the message may be a logged one.
        int start = plain.lastIndexOf('\n', found - 1) < 0 ? found : 0;
        int lineEnd = Math.max(
                start, plain.startsWith("\r\n", end - 2) ? end - 2 : plain.startsWith("\n", end - 1) ? end - 1 : end);
        return new SplitLine(
                Canvas.join(before, Canvas.part(text, 0, start)),
                eventOf(event, Canvas.part(text, start, lineEnd), read),
                StyledText.of(plain.substring(lineEnd, end)));
    }

    /** The head serves only to know a repeat, and to point to it. */
    private ScreenEvent eventOf(ILoggingEvent event, StyledText text, Trace read) {
        String shownTime = time.of(event).toString().strip();
        Head head = new Head(
                event.getTimeStamp(), shownTime, severity, "", "", false, "", String.valueOf(event.getLoggerName()));
        return new ScreenEvent(head, List.of(), null, text, List.of(), read);
    }

    /** Returns the first line after the message's own that starts with the exception's type, or -1. */
    private static int startOfTrace(String text, int messageStart, String message, Trace original) {
        int feed = text.indexOf('\n', messageStart);
        for (int i = message.indexOf('\n'); i >= 0 && feed >= 0; i = message.indexOf('\n', i + 1)) {
            feed = text.indexOf('\n', feed + 1);
        }
        String type = original.chain().get(0).type();
        if (type.isEmpty()) {
            return -1;
        }
        while (feed >= 0
                && !text.startsWith(type, feed + 1)
                && !text.startsWith(PrefixedTraces.PREFIX + type, feed + 1)) {
            feed = text.indexOf('\n', feed + 1);
        }
        return feed < 0 ? -1 : feed + 1;
    }
}
