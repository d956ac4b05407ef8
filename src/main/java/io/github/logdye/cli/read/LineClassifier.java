package io.github.logdye.cli.read;

import io.github.logdye.cli.json.JsonEvent;
import io.github.logdye.cli.json.JsonEventReader;
import io.github.logdye.internal.read.LogCursor;
import io.github.logdye.internal.read.LogEntry;
import io.github.logdye.internal.read.LogLine;
import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.read.TextEvent;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.text.StyledText;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Tells what each line is, a JSON event or text, and which event of which program it belongs to. */
final class LineClassifier {
    private static final int LONGEST_PREFIX = 256;

    /** Where Elastic's encoders write a trace as an array, each of its strings has a line. */
    private static final String TRACE_ARRAY = "\"error.stack_trace\":[";

    private final JsonEventReader json;
    private final EventQueue queue;
    private final Programs programs = new Programs();
    private final LogCursor probe = new LogCursor();
    private Canvas canvas = new Canvas();
    private @Nullable OpenEvent latest;

    LineClassifier(EntryReceiver receiver) {
        json = new JsonEventReader(ZoneId.systemDefault(), receiver.takesUnknownLevels());
        queue = new EventQueue(receiver, this::spreadJson);
    }

    EventQueue queue() {
        return queue;
    }

    void read(ContainerLines.ProgramLine line) {
        if (line.isRest() || !readsJson(line)) {
            readText(line);
        }
    }

    /** Tells that the latest line goes on, and so cannot be held. */
    void cutLine() {
        if (latest != null) {
            latest.isOversized = true;
        }
        queue.releaseAll();
    }

    private boolean readsJson(ContainerLines.ProgramLine line) {
        String text = line.text();
        int brace = text.indexOf('{');
        if (brace < 0 || brace > LONGEST_PREFIX || !text.stripTrailing().endsWith("}")) {
            return false;
        }
        JsonEvent event = json.read(text, brace);
        if (event == null) {
            return false;
        }
        StyledText prefix = brace == 0 ? StyledText.EMPTY : cleaned(text.substring(0, brace));
        ProgramLog program = brace == 0
                ? programs.withNoPrefix(line.stream())
                : programs.find(canvas.text().toString(), line.stream(), true);
        if (brace > 0 && programs.prefixEnd() < canvas.length() && isPayload(program)) {
            return false;
        }
        program.inTextEvent = false;
        program.open = null;
        program.cursor.startEvent(null);
        latest = null;
        queue.add(event.at(new LogEntry.LogPlace(program.name, line.number()), prefix), text.length());
        return true;
    }

    /** Tells JSON that a text event quotes, on its first line or indented below, from JSON after an unknown prefix. */
    private boolean isPayload(ProgramLog program) {
        if (canvas.text().toString().substring(programs.prefixEnd()).isBlank()) {
            return program.inTextEvent;
        }
        probe.startEvent(null);
        return probe.read(canvas.text().toString(), programs.prefixEnd(), canvas.length()) && probe.level() != null;
    }

    private void readText(ContainerLines.ProgramLine written) {
        StyledText text = cleaned(written.text());
        ProgramLog program = programs.find(canvas.text().toString(), written.stream(), false);
        int start = programs.prefixEnd();
        boolean opensJson = !written.isRest() && opensJson(text.toString(), start, program);
        if (opensJson || written.isRest()) {
            // The rest of a line is not judged by what it happens to start with, and so has no level.
            program.cursor.startEvent(null);
            program.cursor.readWithinEvent(canvas.text().toString(), start, canvas.length());
            program.inTextEvent = false;
            program.open = null;
        } else if (program.cursor.read(canvas.text().toString(), start, canvas.length())) {
            program.inTextEvent = true;
            program.open = null;
        }
        LogLine line = new LogLine(text, start, written.lineEnd(), program.cursor.shape());
        OpenEvent event = program.open;
        if (event == null || !(program.inTextEvent || line.goesOnFromAbove())) {
            LogEntry.LogPlace place = new LogEntry.LogPlace(program.name, written.number());
            event = new OpenEvent(place, program, line.shape().level(), opensJson);
        }
        event.isOversized |= written.isRest() || written.goesOn();
        program.open = event.isJson && closesJson(line.ownText()) ? null : event;
        latest = event;
        queue.add(event, line);
    }

    private static boolean opensJson(String line, int start, ProgramLog program) {
        return line.startsWith("{", start)
                && (line.length() == start + 1 ? !program.inTextEvent : line.endsWith(TRACE_ARRAY));
    }

    private static boolean closesJson(String line) {
        return line.equals("}") || line.endsWith("\"]}");
    }

    /** Other JSON of several lines, such as an error's body, may have a level and a message too, but has no logger. */
    private @Nullable ParsedEvent spreadJson(TextEvent lines) {
        StringBuilder joined = new StringBuilder();
        for (LogLine line : lines.lines()) {
            joined.append(line.ownText()).append('\n');
        }
        JsonEvent event = json.read(joined.toString(), 0);
        return event == null || event.event().head().logger().isEmpty()
                ? null
                : event.at(lines.place(), lines.lines().get(0).prefix());
    }

    /** Leaves the cleaned text on the canvas too. */
    private StyledText cleaned(String text) {
        StyledText clean = LoggedText.KEEPING_LINES.clean(text);
        canvas = new Canvas().append(clean.toString());
        return clean;
    }
}
