package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;
import static io.github.logdye.cli.json.JsonTree.ROOT;

import io.github.logdye.cli.json.JsonTree.JsonType;
import io.github.logdye.highlight.internal.Template;
import io.github.logdye.screen.event.ContextEntry;
import io.github.logdye.screen.event.ScreenEvent;
import io.github.logdye.screen.event.Severity;
import io.github.logdye.screen.event.Thrown;
import io.github.logdye.screen.event.Trace;
import io.github.logdye.screen.read.Dateline;
import io.github.logdye.text.StyledText;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the event in a line of JSON: an object with a level and a message. A field that cannot serve its use, or that
 * repeats another's, is kept as a key and a value. Reusable, and not thread-safe.
 */
public final class JsonEventReader {
    /** An object with a longer key is shown as JSON, since its key would be repeated before each of its entries. */
    private static final int LONGEST_PARENT_KEY = 64;

    // Each line is indented and each field gets its parent's key, so very many could outgrow the heap.
    public static final int MOST_LINES = 5_000;
    private static final int MOST_FIELDS = 1_000;

    private static final int LONGEST_LEVEL_NAME = 16;

    private static final Set<String> UNSET = Set.of("0", "", "{}");

    private record Found(String key, int value) {}

    private final JsonTree tree = new JsonTree();
    private final JsonTimes times;
    private final Map<FieldUse, Found> found = new EnumMap<>(FieldUse.class);
    private final List<Found> partsOfTrace = new ArrayList<>();
    private final List<ContextEntry> fields = new ArrayList<>();
    private final List<ContextEntry> lastFields = new ArrayList<>();
    private final List<ContextEntry> origin = new ArrayList<>();
    private final List<String> markers = new ArrayList<>();
    private final boolean takesUnknownLevels;
    private @Nullable ContextEntry markersEntry;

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
        found.clear();
        partsOfTrace.clear();
        fields.clear();
        lastFields.clear();
        origin.clear();
        markers.clear();
        markersEntry = null;
        JsonFormat format = JsonFormat.of(tree);
        sort(ROOT, "", format);

        String levelName = levelName();
        Severity level = Severity.named(levelName);
        boolean hasMessage = found.containsKey(FieldUse.MESSAGE)
                || found.containsKey(FieldUse.TEMPLATE)
                || found.containsKey(FieldUse.MESSAGE_AND_TRACE);
        if (!hasMessage || (level == null && !isOwnLevel(levelName))) {
            return null;
        }
        MessageAndTrace texts = messageAndTrace(format);
        Trace built = builtTrace(format);
        if (lineEnds(texts.message()) + lineEnds(texts.trace()) > MOST_LINES) {
            return null;
        }
        keepPartsNotIn(texts.trace(), format);
        JsonTimes.ShownTime time = time(format);
        fields.addAll(lastFields);
        if (fields.size() > MOST_FIELDS || (!built.isEmpty() && lines(built) > MOST_LINES)) {
            return null;
        }
        ScreenEvent.Head head = new ScreenEvent.Head(
                time.millis(),
                time.clock(),
                level,
                level == null ? levelName : level.shownAs(levelName),
                text(FieldUse.LOGGER),
                false,
                text(FieldUse.THREAD));
        Trace trace = built.isEmpty() ? JsonTraces.ofText(texts.trace()) : built;
        return new JsonEvent(
                new Dateline(time.date(), time.zone(), origin),
                new ScreenEvent(head, markers, null, StyledText.of(texts.message()), fields, trace),
                markersEntry);
    }

    /** Puts each entry of an object in its place. */
    private void sort(int object, String parentKey, JsonFormat format) {
        for (int value = tree.first(object); value != NONE; value = tree.next(value)) {
            String key = parentKey.isEmpty() ? tree.key(value) : parentKey + "." + tree.key(value);
            FieldUse use = format.useOf(key);
            if (use != null && take(use, key, value, format)) {
                continue;
            }
            if (hasEntriesToShow(key, value)) {
                sort(value, key, format);
            } else {
                fields.add(field(format.shown(key), value));
            }
        }
    }

    /** Tells whether a value has the form that its use calls for, and is the first with that use. */
    private boolean take(FieldUse use, String key, int value, JsonFormat format) {
        JsonType type = tree.type(value);
        boolean isScalar = type != JsonType.OBJECT && type != JsonType.ARRAY;
        return switch (use) {
            case BOILERPLATE -> isScalar;
            case OPTIONAL -> UNSET.contains(tree.text(value));
            case COPY ->
                fields.stream().anyMatch(field -> field.value().toString().equals(tree.text(value)));
            case PART_OF_TRACE -> partsOfTrace.size() < 2 && partsOfTrace.add(new Found(key, value));
            case ORIGIN, ORIGIN_IN_PLACE -> {
                List<ContextEntry> into = use == FieldUse.ORIGIN ? lastFields : fields;
                int first = into.size();
                flatten(format.shown(key), value, into, true);
                origin.addAll(into.subList(first, into.size()));
                yield true;
            }
            case MARKERS -> type != JsonType.OBJECT && takeMarkers(key, value);
            case ENTRIES -> takeEntries(value);
            case THROWABLE -> type == JsonType.NULL || (type == JsonType.OBJECT && isFirst(use, key, value));
            case ARGUMENTS -> type == JsonType.ARRAY && isFirst(use, key, value);
            case TRACE -> (type == JsonType.STRING || isArrayOfStrings(value)) && isFirst(use, key, value);
            case LOGGER, THREAD, FULL_MESSAGE -> type == JsonType.STRING && isFirst(use, key, value);
            case TIME, SECONDS, NANOS, LEVEL, LEVEL_IN_TENS, SYSLOG_LEVEL, MESSAGE, MESSAGE_AND_TRACE, TEMPLATE ->
                isScalar && isFirst(use, key, value);
        };
    }

    private boolean isFirst(FieldUse use, String key, int value) {
        return found.putIfAbsent(use, new Found(key, value)) == null;
    }

    private boolean isArrayOfStrings(int array) {
        for (int value = tree.first(array); value != NONE; value = tree.next(value)) {
            if (tree.type(value) != JsonType.STRING) {
                return false;
            }
        }
        return tree.type(array) == JsonType.ARRAY && tree.first(array) != NONE;
    }

    private List<String> strings(int value) {
        if (tree.type(value) != JsonType.ARRAY) {
            return List.of(tree.text(value));
        }
        List<String> strings = new ArrayList<>();
        for (int item = tree.first(value); item != NONE; item = tree.next(item)) {
            strings.add(tree.text(item));
        }
        return strings;
    }

    private boolean takeMarkers(String key, int value) {
        if (markersEntry != null) {
            return false;
        }
        markers.addAll(strings(value));
        markersEntry = field(key, value);
        return fields.add(markersEntry);
    }

    private boolean takeEntries(int container) {
        if (tree.type(container) == JsonType.OBJECT) {
            for (int value = tree.first(container); value != NONE; value = tree.next(value)) {
                flatten(tree.key(value), value, fields, false);
            }
            return true;
        }
        for (int value = tree.first(container); value != NONE; value = tree.next(value)) {
            if (tree.type(value) != JsonType.OBJECT) {
                return false;
            }
        }
        for (int value = tree.first(container); value != NONE; value = tree.next(value)) {
            takeEntries(value);
        }
        return tree.type(container) == JsonType.ARRAY;
    }

    private void flatten(String key, int value, List<ContextEntry> into, boolean dropsEmptyObjects) {
        if (hasEntriesToShow(key, value)) {
            for (int entry = tree.first(value); entry != NONE; entry = tree.next(entry)) {
                flatten(key + "." + tree.key(entry), entry, into, dropsEmptyObjects);
            }
        } else if (!dropsEmptyObjects || tree.type(value) != JsonType.OBJECT || tree.first(value) != NONE) {
            into.add(field(key, value));
        }
    }

    private boolean hasEntriesToShow(String key, int value) {
        return tree.type(value) == JsonType.OBJECT && tree.first(value) != NONE && key.length() <= LONGEST_PARENT_KEY;
    }

    private ContextEntry field(String key, int value) {
        return tree.type(value) == JsonType.STRING
                ? ContextEntry.text(key, tree.text(value))
                : ContextEntry.literal(key, tree.text(value));
    }

    private void keep(@Nullable Found unused, JsonFormat format) {
        if (unused != null) {
            fields.add(field(format.shown(unused.key), unused.value));
        }
    }

    private String text(FieldUse use) {
        Found field = found.get(use);
        return field == null ? "" : tree.text(field.value);
    }

    private String levelName() {
        if (found.containsKey(FieldUse.LEVEL)) {
            return text(FieldUse.LEVEL).strip();
        }
        // A number says less than a name that this is a log, so it needs a time beside it.
        return found.containsKey(FieldUse.LEVEL_IN_TENS) && found.containsKey(FieldUse.TIME)
                ? LevelNumbers.inTens(text(FieldUse.LEVEL_IN_TENS))
                : LevelNumbers.ofSyslog(text(FieldUse.SYSLOG_LEVEL));
    }

    private boolean isOwnLevel(String name) {
        return takesUnknownLevels
                && !name.isEmpty()
                && name.length() <= LONGEST_LEVEL_NAME
                && (found.containsKey(FieldUse.TIME) || found.containsKey(FieldUse.SECONDS));
    }

    private JsonTimes.ShownTime time(JsonFormat format) {
        JsonTimes.ShownTime ofOne = times.local(text(FieldUse.TIME));
        JsonTimes.ShownTime ofTwo = ofOne != null
                ? null
                : times.local(text(FieldUse.SECONDS), found.containsKey(FieldUse.NANOS) ? text(FieldUse.NANOS) : "0");
        if (ofOne == null) {
            keep(found.get(FieldUse.TIME), format);
        }
        if (ofTwo == null) {
            keep(found.get(FieldUse.SECONDS), format);
            keep(found.get(FieldUse.NANOS), format);
        }
        return ofOne != null ? ofOne : ofTwo != null ? ofTwo : JsonTimes.ShownTime.NONE;
    }

    private Trace builtTrace(JsonFormat format) {
        Found throwable = found.get(FieldUse.THROWABLE);
        Trace trace = throwable == null ? Trace.NONE : JsonTraces.read(tree, throwable.value, format.traceKeys());
        if (trace == null) {
            keep(throwable, format);
        }
        return trace == null ? Trace.NONE : trace;
    }

    private MessageAndTrace messageAndTrace(JsonFormat format) {
        Found printed = found.get(FieldUse.TRACE);
        String trace = printed == null ? "" : String.join("\n", strings(printed.value));
        // JBoss starts it as if it followed the message.
        trace = trace.startsWith(": ") ? trace.substring(": ".length()) : trace;
        if (found.containsKey(FieldUse.MESSAGE_AND_TRACE)) {
            return MessageAndTrace.split(text(FieldUse.MESSAGE_AND_TRACE), trace);
        }
        String message = message();
        if (!found.containsKey(FieldUse.FULL_MESSAGE)) {
            return new MessageAndTrace(message, trace);
        }
        String full = text(FieldUse.FULL_MESSAGE);
        String rest = full.startsWith(message) ? full.substring(message.length()) : null;
        if (trace.isEmpty() && MessageAndTrace.traceStart(full) == 0) {
            return new MessageAndTrace(message, full);
        }
        if (trace.isEmpty() && rest != null) {
            return rest.contains("\n\tat ")
                    ? new MessageAndTrace(message, rest.stripLeading())
                    : new MessageAndTrace(full, "");
        }
        if (rest == null || !rest.strip().equals(trace.strip())) {
            keep(found.get(FieldUse.FULL_MESSAGE), format);
        }
        return new MessageAndTrace(message, trace);
    }

    /** Fills a template as SLF4J does. An argument that is left over becomes a field. */
    private String message() {
        if (found.containsKey(FieldUse.MESSAGE)) {
            return text(FieldUse.MESSAGE);
        }
        Found arguments = found.get(FieldUse.ARGUMENTS);
        Template parts = Template.of(
                text(FieldUse.TEMPLATE),
                arguments == null ? 0 : strings(arguments.value).size());
        StringBuilder message = new StringBuilder(parts.literal(0));
        int argument = arguments == null ? NONE : tree.first(arguments.value);
        for (int i = 1; argument != NONE; i++, argument = tree.next(argument)) {
            if (i <= parts.shownArguments()) {
                message.append(tree.text(argument)).append(parts.literal(i));
            } else {
                fields.add(field("argument", argument));
            }
        }
        return message.toString();
    }

    private void keepPartsNotIn(String trace, JsonFormat format) {
        for (Found part : partsOfTrace) {
            if (trace.isEmpty() || !(tree.is(part.value, JsonType.NULL) || isInFirstLines(part, trace))) {
                keep(part, format);
            }
        }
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

    /** Looks only where a type or message stands in a trace, since a search would take quadratic time. */
    private boolean isInFirstLines(Found part, String trace) {
        String text = tree.text(part.value);
        return trace.startsWith(text) || trace.startsWith(text, trace.indexOf(": ") + ": ".length());
    }
}
