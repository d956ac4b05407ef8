package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.logback.internal.pattern.EventPart;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.FieldCompiler;
import io.github.logdye.logback.internal.pattern.MarkerNames;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the events of one level for the screen's columns, through the pattern's own words. Thread-safe. */
final class ColumnReader {
    private final Field time;
    private final Field level;
    private final Field logger;
    private final Field thread;
    private final Field message;
    private final @Nullable Severity severity;
    private final Styling styling;
    private final ScreenRules rules;
    private final ContextReader context;
    private final TraceWords trace;

    ColumnReader(ColumnWords words, ScreenRules rules, Styling styling, @Nullable Level eventLevel) {
        FieldCompiler styled = new FieldCompiler(styling, eventLevel);
        FieldCompiler bare = new FieldCompiler(styling.withoutTheme(), eventLevel);
        time = bare.compile(words.of(EventPart.TIME));
        level = bare.compile(words.of(EventPart.LEVEL));
        logger = bare.compile(words.of(EventPart.LOGGER));
        thread = bare.compile(words.of(EventPart.THREAD));
        message = styled.compile(words.of(EventPart.MESSAGE));
        severity = Severity.named(String.valueOf(eventLevel));
        this.styling = styling;
        this.rules = rules;
        context = new ContextReader(words.details, rules, styled, bare, styling.theme());
        trace = new TraceWords(words.trace, styling, eventLevel);
    }

    ScreenEvent read(ILoggingEvent event) {
        String loggerName = event.getLoggerName();
        Head head = new Head(
                event.getTimeStamp(),
                time.of(event).toString(),
                severity,
                level.of(event).toString().strip(),
                logger.of(event).toString(),
                loggerName != null && styling.ownership().isApp(loggerName),
                thread.of(event).toString(),
                Objects.requireNonNullElse(loggerName, ""));
        List<String> markers = List.of();
        ContextEntry request = null;
        List<ContextEntry> entries = new ArrayList<>();
        try {
            markers = rules.addsMarkers() ? MarkerNames.of(event) : markers;
            request = context.request(event);
            context.addTo(entries, request, event);
        } catch (RuntimeException failure) {
            styling.failures().report("Reading the event's context", failure);
            entries.add(ContextEntry.finished(StyledText.of("[context failed]")));
        }
        return new ScreenEvent(
                head, markers, rules.showsTags() ? request : null, message.of(event), entries, trace.read(event));
    }
}
