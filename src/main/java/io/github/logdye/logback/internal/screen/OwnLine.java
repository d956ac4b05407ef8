package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Theme;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.encode.EventFormat;
import io.github.logdye.logback.internal.encode.FieldCompiler;
import io.github.logdye.logback.internal.encode.PatternFormat;
import io.github.logdye.logback.internal.encode.Styling;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.logback.internal.trace.ProxyTraces;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an event whose line keeps its own order: that of a user's pattern, or of a layout. */
final class OwnLine implements EventReader {
    private static final int SOUGHT_CHARS = 16;
    private static final List<ProxyTraces> EITHER_ORDER = List.of(new ProxyTraces(false), new ProxyTraces(true));

    private final Field beforeMessage;
    private final Field fromMessage;
    private final Field time;
    private final TraceWords trace;
    private final LoggedText cleaning;

    /** The layout leaves the lines above the message's as they are, so their values come indented. */
    private final LoggedText cleaningBefore;
    /** Whether to look for the trace in the line's text, where it is under a mask around both. */
    private final boolean holdsTrace;
    /** Whether the message's word stands by itself, and not within another word or a layout. */
    private final boolean startsAtMessage;

    OwnLine(EventFormat written, ScreenRules rules, Styling styling, @Nullable Level level, LoggedText cleaning) {
        this.cleaning = cleaning;
        cleaningBefore =
                cleaning.newlines() == Newlines.KEEP ? new LoggedText(Newlines.INDENT, cleaning.escapes()) : cleaning;
        List<Word> line = new ArrayList<>();
        List<Word> traceWords = new ArrayList<>();
        boolean inLine = !(written instanceof PatternFormat);
        for (Word word : written instanceof PatternFormat pattern ? pattern.words() : List.<Word>of()) {
            (word.isOnlyTrace() ? traceWords : line).add(word);
            inLine |= word.holdsTrace() && !word.isOnlyTrace();
        }
        int message = Math.max(0, indexOfMessage(line));
        FieldCompiler compiler = new FieldCompiler(styling, level);
        beforeMessage = CachedField.whereverPossible(compiler.compile(line.subList(0, message)));
        fromMessage = CachedField.whereverPossible(
                written instanceof PatternFormat
                        ? compiler.compile(line.subList(message, line.size()))
                        : written.fields(styling, level));
        time = new Sequence(new FieldCompiler(styling.forColumnText(), level).compile(dateIn(line, styling.theme())));
        trace = new TraceWords(traceWords, styling, level);
        holdsTrace = inLine && rules.isWatched();
        startsAtMessage = !line.isEmpty() && line.get(message).children().size() <= 1;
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
        for (Word word : words) {
            boolean isOpen = SafeWords.onlyGroups(word, theme);
            List<Word> date =
                    word.kind() == WordKind.DATE ? List.of(word) : isOpen ? dateIn(word.children(), theme) : List.of();
            if (!date.isEmpty()) {
                return date;
            }
        }
        return List.of();
    }

    @Override
    public ReadEvent read(ILoggingEvent event, EventText text) {
        Canvas canvas = text.canvas();
        int start = canvas.length();
        int firstRange = canvas.ranges().size();
        text.cleanValuesAs(cleaningBefore);
        beforeMessage.write(event, text);
        text.cleanValuesAs(cleaning);
        int from = canvas.length();
        fromMessage.write(event, text);
        String logged = startsAtMessage && !holdsTrace ? "" : loggedMessage(event);
        String rest = logged.isEmpty() && !holdsTrace ? "" : canvas.text().substring(from);
        int message = startsAtMessage ? 0 : Math.max(0, rest.indexOf(openingOf(logged)));
        Trace read = trace.read(event, text);
        for (int i = 0; holdsTrace && read.isEmpty() && i < EITHER_ORDER.size(); i++) {
            Trace original = EITHER_ORDER.get(i).orNone(event);
            int traceStart = original.isEmpty() ? -1 : startOfTrace(rest, message, logged, original);
            if (traceStart >= 0) {
                read = PrefixedTraces.read(rest.substring(traceStart), original);
                canvas.cut(from + traceStart, firstRange);
            }
        }
        StyledText line = FieldText.takeEnd(text, start, firstRange);
        String shownTime = read.isEmpty() ? "" : time.textOf(event, text).strip();
        Head head = new Head(EventReader.millisOf(event), shownTime, null, "", "", false, "");
        // Within one word, a line end before the message may be a logged one.
        int messageStart = from - start + (rest.lastIndexOf('\n', message - 1) < 0 ? message : 0);
        return new ReadEvent(new ScreenEvent(head, List.of(), null, line, List.of(), read), messageStart);
    }

    private static String loggedMessage(ILoggingEvent event) {
        try {
            return Objects.requireNonNullElse(event.getFormattedMessage(), "");
        } catch (RuntimeException reportedByItsWord) {
            return "";
        }
    }

    /** A mask may have changed any part of a message, so only its first word is looked for. */
    private static String openingOf(String message) {
        int end = 0;
        while (end < Math.min(message.length(), SOUGHT_CHARS)
                && message.charAt(end) >= ' '
                && message.charAt(end) != '=') {
            end++;
        }
        return message.substring(0, end);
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
