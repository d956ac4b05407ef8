package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;
import static io.github.logdye.cli.json.JsonTree.ROOT;

import io.github.logdye.cli.json.JsonEvent.JsonField;
import io.github.logdye.cli.json.JsonTree.JsonType;
import io.github.logdye.screen.event.Severity;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the event in a line of JSON: an object with a level and a message. A field that cannot serve its use, or that
 * repeats another's, is kept as a key and a value. Reusable, and not thread-safe.
 */
public final class JsonEventReader {
    /** An object with a longer key is shown as JSON, since its key would be repeated before each of its entries. */
    private static final int LONGEST_PARENT_KEY = 64;

    private static final int LONGEST_LEVEL_NAME = 5;

    private record Found(String key, int value) {}

    private final JsonTree tree = new JsonTree();
    private final JsonTimes times;
    private final Map<FieldUse, Found> found = new EnumMap<>(FieldUse.class);
    private final List<Found> partsOfTrace = new ArrayList<>();
    private List<JsonField> fields = new ArrayList<>();
    private List<JsonField> origin = new ArrayList<>();

    /** Takes the zone in which to show times. */
    public JsonEventReader(ZoneId zone) {
        times = new JsonTimes(zone);
    }

    /** Returns the event that a line holds from an index on, or null if that is not valid JSON within the limits, or is no event. */
    public @Nullable JsonEvent read(String line, int start) {
        if (!tree.read(line, start) || tree.type(ROOT) != JsonType.OBJECT) {
            return null;
        }
        found.clear();
        partsOfTrace.clear();
        fields = new ArrayList<>();
        origin = new ArrayList<>();
        JsonFormat format = JsonFormat.of(tree);
        sort(ROOT, "", format);

        String levelName =
                found.containsKey(FieldUse.LEVEL) ? text(FieldUse.LEVEL).strip() : syslogLevel();
        Severity level = Severity.named(levelName);
        if (level == null || !(found.containsKey(FieldUse.MESSAGE) || found.containsKey(FieldUse.TEMPLATE))) {
            return null;
        }
        levelName = levelName.length() > LONGEST_LEVEL_NAME ? level.name() : levelName.toUpperCase(Locale.ROOT);
        String message = message();
        String trace = trace();
        String full = text(FieldUse.FULL_MESSAGE);
        String rest = full.startsWith(message) ? full.substring(message.length()) : null;
        if (rest != null && trace.isEmpty() && rest.contains("\n\tat ")) {
            trace = rest.stripLeading();
        } else if (rest != null && trace.isEmpty()) {
            message = full;
        } else if (rest == null || !rest.strip().equals(trace.strip())) {
            keep(found.get(FieldUse.FULL_MESSAGE), format);
        }
        for (Found part : partsOfTrace) {
            if (trace.isEmpty() || !(tree.is(part.value, JsonType.NULL) || isInFirstLines(part, trace))) {
                keep(part, format);
            }
        }
        return new JsonEvent(
                time(format),
                level,
                levelName,
                text(FieldUse.LOGGER),
                text(FieldUse.THREAD),
                message,
                trace,
                fields,
                origin);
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
            case SEQUENCE_NUMBER -> tree.text(value).equals("0");
            case PART_OF_TRACE -> partsOfTrace.size() < 2 && partsOfTrace.add(new Found(key, value));
            case ORIGIN -> {
                flatten(format.shown(key), value, origin, true);
                yield true;
            }
            case ENTRIES -> takeEntries(value);
            case THROWABLE -> type == JsonType.NULL || (type == JsonType.OBJECT && isFirst(use, key, value));
            case ARGUMENTS -> type == JsonType.ARRAY && isFirst(use, key, value);
            case LOGGER, THREAD, TRACE, FULL_MESSAGE -> type == JsonType.STRING && isFirst(use, key, value);
            case TIME, LEVEL, SYSLOG_LEVEL, MESSAGE, TEMPLATE -> isScalar && isFirst(use, key, value);
        };
    }

    private boolean isFirst(FieldUse use, String key, int value) {
        return found.putIfAbsent(use, new Found(key, value)) == null;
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

    private void flatten(String key, int value, List<JsonField> into, boolean dropsEmptyObjects) {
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

    private JsonField field(String key, int value) {
        return new JsonField(key, tree.text(value), tree.type(value) == JsonType.STRING);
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

    private String syslogLevel() {
        return switch (text(FieldUse.SYSLOG_LEVEL)) {
            case "0", "1", "2", "3" -> "ERROR";
            case "4" -> "WARN";
            case "5", "6" -> "INFO";
            case "7" -> "DEBUG";
            default -> "";
        };
    }

    private String time(JsonFormat format) {
        String time = times.local(text(FieldUse.TIME));
        if (time == null) {
            keep(found.get(FieldUse.TIME), format);
        }
        return time == null ? "" : time;
    }

    private String message() {
        if (found.containsKey(FieldUse.MESSAGE)) {
            return text(FieldUse.MESSAGE);
        }
        Found arguments = found.get(FieldUse.ARGUMENTS);
        StringBuilder message = new StringBuilder();
        int first = arguments == null ? NONE : tree.first(arguments.value);
        for (int rest = LogbackJson.fill(text(FieldUse.TEMPLATE), tree, first, message); rest != NONE; ) {
            fields.add(field("argument", rest));
            rest = tree.next(rest);
        }
        return message.toString();
    }

    private String trace() {
        Found throwable = found.get(FieldUse.THROWABLE);
        String trace = throwable == null ? text(FieldUse.TRACE) : LogbackJson.trace(tree, throwable.value);
        if (throwable != null && trace == null) {
            fields.add(field(throwable.key, throwable.value));
        }
        return trace == null ? "" : trace;
    }

    /** Looks only where a type or message stands in a trace, since a search would take quadratic time. */
    private boolean isInFirstLines(Found part, String trace) {
        String text = tree.text(part.value);
        return trace.startsWith(text) || trace.startsWith(text, trace.indexOf(": ") + ": ".length());
    }
}
