package io.github.logdye.cli.view;

import io.github.logdye.cli.json.JsonEvent;
import io.github.logdye.cli.json.JsonEventReader;
import io.github.logdye.screen.read.LinePrefix;
import io.github.logdye.screen.read.LogCursor;
import io.github.logdye.screen.read.LogCursor.LineKind;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.LoggedText;
import io.github.logdye.text.internal.TextBuffer;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells what each line of an input is, a JSON event or text, and which program wrote it. */
public final class LineClassifier {
    private static final int LONGEST_PREFIX = 256;
    private static final int MOST_PROGRAMS = 1024;

    // Each line is indented and each field gets its parent's key, so very many could outgrow the heap.
    private static final int MOST_FIELDS_IN_EVENT = 1_000;
    static final int MOST_LINES_IN_EVENT = 5_000;

    private final JsonEventReader json = new JsonEventReader(ZoneId.systemDefault());
    private final Canvas canvas = new Canvas();
    private final LinePrefix prefix = new LinePrefix();
    private final LogCursor probe = new LogCursor();
    private final ProgramLog unnamed = new ProgramLog();
    private final Map<String, ProgramLog> programs = new HashMap<>();

    private ProgramLog program = unnamed;
    private int prefixEnd;
    private boolean startsEvent;

    /** Stands before an input's first line. */
    public LineClassifier() {}

    /** Tells whether a line shows that its input is a log: it starts an event, or is part of a stack trace. */
    public boolean isOfALog(String line) {
        return classify(line) != null || startsEvent || program.cursor.kind() == LineKind.TRACE;
    }

    /** Reads the next line, and returns its event if it is JSON. Otherwise the program's cursor has read it. */
    @Nullable
    JsonEvent classify(String line) {
        JsonEvent event = jsonEvent(line);
        if (event != null) {
            program.inTextEvent = false;
            program.cursor.startEvent(null);
            return event;
        }
        putOnCanvas(line);
        findProgram(false);
        LogCursor cursor = program.cursor;
        startsEvent = cursor.read(canvas.text(), prefixEnd, canvas.length());
        program.inTextEvent |= startsEvent;
        return null;
    }

    /** Holds the cleaned line; of a JSON event, only what stood before the JSON. */
    Canvas canvas() {
        return canvas;
    }

    ProgramLog program() {
        return program;
    }

    /** Returns where the program's own text starts in a line of text. */
    int prefixEnd() {
        return prefixEnd;
    }

    /** Tells whether a line of text starts an event. */
    boolean startsEvent() {
        return startsEvent;
    }

    private @Nullable JsonEvent jsonEvent(String line) {
        int brace = line.indexOf('{');
        if (brace < 0 || brace > LONGEST_PREFIX || !line.stripTrailing().endsWith("}")) {
            return null;
        }
        JsonEvent event = json.read(line, brace);
        if (event == null || isTooLarge(event)) {
            return null;
        }
        putOnCanvas(line.substring(0, brace));
        findProgram(true);
        return prefixEnd < canvas.length() && isPayload() ? null : event;
    }

    /** Tells JSON that a text event quotes, on its first line or indented below, from JSON after an unknown prefix. */
    private boolean isPayload() {
        if (canvas.text().substring(prefixEnd).isBlank()) {
            return program.inTextEvent;
        }
        return probe.read(canvas.text(), prefixEnd, canvas.length()) && probe.level() != null;
    }

    private static boolean isTooLarge(JsonEvent event) {
        return event.fields().size() + event.origin().size() > MOST_FIELDS_IN_EVENT
                || lineEnds(event.message()) + lineEnds(event.trace()) > MOST_LINES_IN_EVENT;
    }

    private static int lineEnds(String text) {
        int count = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }

    private void putOnCanvas(String text) {
        canvas.clear();
        canvas.append(text);
        LoggedText.KEEPING_LINES.clean(canvas, 0, 0);
    }

    private void findProgram(boolean hasJson) {
        TextBuffer text = canvas.text();
        prefix.read(text, 0, text.length());
        prefixEnd = prefix.end();
        String name = prefix.source(text);
        ProgramLog known = name.isEmpty() ? unnamed : programs.get(name);
        if (known != null) {
            program = known;
        } else if (hasJson || prefix.isCertain() || probe.read(text, prefixEnd, text.length())) {
            if (programs.size() == MOST_PROGRAMS) {
                programs.clear();
            }
            program = new ProgramLog();
            programs.put(name, program);
        } else {
            program = unnamed;
            prefixEnd = 0;
        }
    }
}
