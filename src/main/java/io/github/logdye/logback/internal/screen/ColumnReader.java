package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.encode.FieldCompiler;
import io.github.logdye.logback.internal.encode.Styling;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.Dependency;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.MarkerNames;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an event for the screen's columns, through the pattern's own words. */
final class ColumnReader implements EventReader {
    private final ColumnText time;
    private final ColumnText level;
    private final ColumnText logger;
    private final ColumnText thread;
    private final Field message;
    private final @Nullable Severity severity;
    private final Ownership ownership;
    private final ScreenRules rules;
    private final ContextReader context;
    private final TraceWords trace;

    ColumnReader(ColumnWords words, ScreenRules rules, Styling styling, @Nullable Level eventLevel) {
        FieldCompiler styled = new FieldCompiler(styling, eventLevel);
        FieldCompiler bare = new FieldCompiler(styling.forColumnText(), eventLevel);
        time = new ColumnText(fieldsOf(HeadColumn.TIME, words, bare));
        level = new ColumnText(fieldsOf(HeadColumn.LEVEL, words, bare));
        logger = new ColumnText(fieldsOf(HeadColumn.LOGGER, words, bare));
        thread = new ColumnText(fieldsOf(HeadColumn.THREAD, words, bare));
        message = new Sequence(styled.compile(List.of(words.message())));
        severity = Severity.named(String.valueOf(eventLevel));
        ownership = styling.ownership();
        this.rules = rules;
        context = new ContextReader(words.details(), rules, styling, eventLevel);
        trace = new TraceWords(words.trace(), styling, eventLevel);
    }

    private static List<Field> fieldsOf(HeadColumn column, ColumnWords words, FieldCompiler compiler) {
        Word word = words.columns().get(column);
        return word == null ? List.of() : compiler.compile(List.of(word));
    }

    @Override
    public ReadEvent read(ILoggingEvent event, EventText text) {
        String loggerName = CachedField.nameIn(event, Dependency.LOGGER);
        Head head = new Head(
                EventReader.millisOf(event),
                time.of(event, text),
                severity,
                level.of(event, text).strip(),
                logger.of(event, text),
                loggerName != null && ownership.isApp(loggerName),
                thread.of(event, text),
                loggerName == null ? "" : loggerName);
        StyledText styled = FieldText.styledOf(message, event, text);
        List<String> markers = List.of();
        ContextEntry request = null;
        List<ContextEntry> entries = new ArrayList<>();
        try {
            markers = rules.addsMarkers() ? MarkerNames.of(event) : markers;
            request = context.request(event);
            context.addTo(entries, request, event, text);
        } catch (RuntimeException failure) {
            text.fail("Reading the event's context", failure);
            entries.add(ContextEntry.finished(StyledText.of("[context failed]")));
        }
        return new ReadEvent(
                new ScreenEvent(
                        head, markers, rules.showsTags() ? request : null, styled, entries, trace.read(event, text)),
                -1);
    }
}
