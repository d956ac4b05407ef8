package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.ROOT;

import io.github.logdye.cli.json.JsonTree.JsonType;
import io.github.logdye.internal.read.Dateline;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.text.StyledText;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the event in a line of JSON: an object with a level and a message. Reusable, and not thread-safe. */
public final class JsonEventReader {
    // Each line is indented and each field gets its parent's key, so very many could outgrow the heap.
    public static final int MOST_LINES = 5_000;
    private static final int MOST_FIELDS = 1_000;

    private static final int LONGEST_LEVEL_NAME = 16;

    private final JsonTree tree = new JsonTree();
    private final RecentPlans plans = new RecentPlans();
    private final RecurringTexts names = new RecurringTexts();
    private final JsonTimes times;
    private final boolean takesUnknownLevels;

    /**
     * Takes the zone in which to show times.
     *
     * @param takesUnknownLevels whether an object with a time and a level of its own, such as AUDIT, is an event
     */
    public JsonEventReader(ZoneId zone, boolean takesUnknownLevels) {
        times = new JsonTimes(zone);
        this.takesUnknownLevels = takesUnknownLevels;
    }

    /** Returns the event that a line holds from an index on, or null if that is not valid JSON within the limits, or is no event. */
    public @Nullable JsonEvent read(String line, int start) {
        if (!tree.read(line, start) || tree.type(ROOT) != JsonType.OBJECT) {
            return null;
        }
        JsonFields fields = new JsonFields(tree, plans.of(tree));
        String levelName = levelName(fields);
        Severity level = Severity.named(levelName);
        if (!JsonMessages.isIn(fields) || (level == null && !isOwnLevel(levelName, fields))) {
            return null;
        }
        MessageAndTrace texts = JsonMessages.of(fields, tree);
        Trace built = fields.has(FieldUse.THROWABLE) ? builtTrace(fields) : Trace.NONE;
        if (line.length() > MOST_LINES
                && lineEnds(texts.message()) + Math.max(lineEnds(texts.trace()), lines(built)) > MOST_LINES) {
            return null;
        }
        fields.keepPartsNotIn(texts.trace());
        JsonTimes.ShownTime time = time(fields);
        List<ContextEntry> context = fields.context();
        if (context.size() > MOST_FIELDS) {
            return null;
        }
        ScreenEvent.Head head = new ScreenEvent.Head(
                time.millis(),
                time.clock(),
                level,
                level == null ? levelName : level.shownAs(levelName),
                fields.name(FieldUse.LOGGER, names),
                false,
                fields.name(FieldUse.THREAD, names));
        Trace trace = built.isEmpty() && !texts.trace().isEmpty() ? JsonTraces.ofText(texts.trace()) : built;
        return new JsonEvent(
                new Dateline(time.date(), time.zone(), fields.origin),
                new ScreenEvent(head, fields.markers, null, StyledText.of(texts.message()), context, trace),
                fields.markersEntry);
    }

    private String levelName(JsonFields fields) {
        if (fields.has(FieldUse.LEVEL)) {
            return fields.name(FieldUse.LEVEL, names).strip();
        }
        // A number says less than a name that this is a log, so it needs a time beside it.
        return fields.has(FieldUse.LEVEL_IN_TENS) && fields.has(FieldUse.TIME)
                ? LevelNumbers.inTens(fields.wholeNumber(FieldUse.LEVEL_IN_TENS))
                : LevelNumbers.ofSyslog(fields.wholeNumber(FieldUse.SYSLOG_LEVEL));
    }

    private boolean isOwnLevel(String name, JsonFields fields) {
        return takesUnknownLevels
                && !name.isEmpty()
                && name.length() <= LONGEST_LEVEL_NAME
                && (fields.has(FieldUse.TIME) || fields.has(FieldUse.SECONDS));
    }

    private JsonTimes.ShownTime time(JsonFields fields) {
        JsonTimes.ShownTime time = times.local(fields.text(FieldUse.TIME));
        if (time == null) {
            fields.keep(FieldUse.TIME);
            time = times.local(
                    fields.wholeNumber(FieldUse.SECONDS),
                    fields.has(FieldUse.NANOS) ? fields.wholeNumber(FieldUse.NANOS) : "0");
            if (time != null) {
                return time;
            }
        }
        fields.keep(FieldUse.SECONDS);
        fields.keep(FieldUse.NANOS);
        return time == null ? JsonTimes.ShownTime.NONE : time;
    }

    private Trace builtTrace(JsonFields fields) {
        Trace trace = JsonTraces.read(tree, fields.value(FieldUse.THROWABLE), fields.format.traceKeys());
        if (trace == null) {
            fields.keep(FieldUse.THROWABLE);
        }
        return trace == null ? Trace.NONE : trace;
    }

    private static int lines(Trace trace) {
        int count = 0;
        for (Thrown thrown : trace.all()) {
            count += 1 + lineEnds(thrown.message()) + thrown.entries().size();
        }
        return count;
    }

    private static int lineEnds(String text) {
        int count = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }
}
