package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;
import static io.github.logdye.cli.json.JsonTree.ROOT;

import io.github.logdye.cli.json.JsonTree.JsonType;
import io.github.logdye.screen.event.ContextEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one JSON object, sorted by the use that its format gives them. A field that has none, cannot serve it,
 * or repeats another's, goes into the context as a key and a value. Used once.
 */
final class JsonFields {
    /** An object with a longer key is shown as JSON, since its key would be repeated before each of its entries. */
    private static final int LONGEST_PARENT_KEY = 64;

    private static final Set<String> UNSET = Set.of("0", "", "{}");
    private static final int USES = FieldUse.values().length;

    private record Found(String key, int value) {}

    final JsonFormat format;
    final List<ContextEntry> origin = new ArrayList<>();
    List<String> markers = List.of();

    @Nullable
    ContextEntry markersEntry;

    private final JsonTree tree;

    /** The value that has each use. The root is nobody's, so its number stands for none. */
    private final int[] found = new int[USES];

    private final String[] foundKeys = new String[USES];
    private final List<Found> partsOfTrace = new ArrayList<>();
    private final List<ContextEntry> fields = new ArrayList<>();
    private final List<ContextEntry> lastFields = new ArrayList<>();

    /** Takes a tree that has just read an object. */
    JsonFields(JsonTree tree) {
        this.tree = tree;
        format = JsonFormat.of(tree);
        sort(ROOT, "");
    }

    boolean has(FieldUse use) {
        return found[use.ordinal()] != ROOT;
    }

    /** Returns the value that has a use, or {@link JsonTree#NONE}. */
    int value(FieldUse use) {
        return has(use) ? found[use.ordinal()] : NONE;
    }

    /** Returns "" if no field has that use. */
    String text(FieldUse use) {
        int value = value(use);
        return value == NONE ? "" : tree.text(value);
    }

    /** A tool that has rewritten the log may have made 3.0 of 3. */
    String wholeNumber(FieldUse use) {
        String number = text(use);
        return number.endsWith(".0") ? number.substring(0, number.length() - ".0".length()) : number;
    }

    /** Moves a field that could not serve its use after all to the context. */
    void keep(FieldUse use) {
        if (has(use)) {
            keep(new Found(foundKeys[use.ordinal()], value(use)));
        }
    }

    void keep(String key, int value) {
        fields.add(field(key, value));
    }

    /** Keeps an exception's type and message, unless its trace has them. */
    void keepPartsNotIn(String trace) {
        for (int i = 0; i < partsOfTrace.size(); i++) {
            Found part = partsOfTrace.get(i);
            if (trace.isEmpty() || !(tree.is(part.value, JsonType.NULL) || isInFirstLines(part, trace))) {
                keep(part);
            }
        }
    }

    /** Returns the context, once nothing more is to be kept. */
    List<ContextEntry> context() {
        if (!lastFields.isEmpty()) {
            fields.addAll(lastFields);
        }
        return fields;
    }

    /** Puts each entry of an object in its place. */
    private void sort(int object, String parentKey) {
        for (int value = tree.first(object); value != NONE; value = tree.next(value)) {
            String key = parentKey.isEmpty() ? tree.key(value) : parentKey + "." + tree.key(value);
            FieldUse use = format.useOf(key);
            if (use != null && take(use, key, value)) {
                continue;
            }
            if (hasEntriesToShow(key, value)) {
                sort(value, key);
            } else {
                fields.add(field(format.shown(key), value));
            }
        }
    }

    /** Tells whether a value has the form that its use calls for, and is the first with that use. */
    private boolean take(FieldUse use, String key, int value) {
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
        boolean isFirst = !has(use);
        if (isFirst) {
            found[use.ordinal()] = value;
            foundKeys[use.ordinal()] = key;
        }
        return isFirst;
    }

    private boolean isArrayOfStrings(int array) {
        for (int value = tree.first(array); value != NONE; value = tree.next(value)) {
            if (tree.type(value) != JsonType.STRING) {
                return false;
            }
        }
        return tree.type(array) == JsonType.ARRAY && tree.first(array) != NONE;
    }

    /** Returns the items of an array, or any other value alone. */
    List<String> strings(int value) {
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
        markers = strings(value);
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

    private void keep(Found unused) {
        keep(format.shown(unused.key), unused.value);
    }

    /** Looks only where a type or message stands in a trace, since a search would take quadratic time. */
    private boolean isInFirstLines(Found part, String trace) {
        String text = tree.text(part.value);
        return trace.startsWith(text) || trace.startsWith(text, trace.indexOf(": ") + ": ".length());
    }
}
