package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;
import static io.github.logdye.cli.json.JsonTree.ROOT;

import io.github.logdye.cli.json.JsonTree.JsonType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the values of a JSON object by the use that its format gives them. One that has none, cannot serve it, or repeats
 * another's, is for the context. It goes by keys, types and nesting alone, so it holds for every object that shares those.
 */
final class FieldPlan {
    /** An object with a longer key is shown as JSON, since its key would be repeated before each of its entries. */
    private static final int LONGEST_PARENT_KEY = 64;

    private static final int USES = FieldUse.values().length;

    /**
     * A value, by its number in the tree, under the key that it is shown with.
     *
     * @param use null for an ordinary field
     */
    record PlannedField(String key, int value, @Nullable FieldUse use) {}

    final JsonFormat format;
    final List<PlannedField> context = new ArrayList<>();
    final List<PlannedField> partsOfTrace = new ArrayList<>();

    private final JsonTree tree;
    private final @Nullable PlannedField[] byUse = new PlannedField[USES];

    /** Takes a tree that has just read an object. */
    FieldPlan(JsonTree tree) {
        this.tree = tree;
        format = JsonFormat.of(tree);
        sort(ROOT, "");
    }

    /** Returns the field that has a use which only one can have. */
    @Nullable
    PlannedField fieldFor(FieldUse use) {
        return byUse[use.ordinal()];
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
                context.add(new PlannedField(format.shown(key), value, null));
            }
        }
    }

    /** Tells whether a value has the form that its use calls for, and is the first with that use. */
    private boolean take(FieldUse use, String key, int value) {
        JsonType type = tree.type(value);
        boolean isScalar = type != JsonType.OBJECT && type != JsonType.ARRAY;
        return switch (use) {
            case BOILERPLATE -> isScalar;
            case OPTIONAL, COPY -> !hasEntriesToShow(key, value) && context.add(field(use, key, value));
            case PART_OF_TRACE -> partsOfTrace.size() < 2 && partsOfTrace.add(field(use, key, value));
            case ORIGIN, ORIGIN_IN_PLACE -> {
                flatten(format.shown(key), value, use);
                yield true;
            }
            case MARKERS -> type != JsonType.OBJECT && isFirst(use, key, value) && context.add(field(use, key, value));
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
        boolean isFirst = fieldFor(use) == null;
        if (isFirst) {
            byUse[use.ordinal()] = field(use, key, value);
        }
        return isFirst;
    }

    private PlannedField field(FieldUse use, String key, int value) {
        return new PlannedField(format.shown(key), value, use);
    }

    private boolean isArrayOfStrings(int array) {
        for (int value = tree.first(array); value != NONE; value = tree.next(value)) {
            if (tree.type(value) != JsonType.STRING) {
                return false;
            }
        }
        return tree.type(array) == JsonType.ARRAY && tree.first(array) != NONE;
    }

    private boolean takeEntries(int container) {
        if (tree.type(container) == JsonType.OBJECT) {
            for (int value = tree.first(container); value != NONE; value = tree.next(value)) {
                flatten(tree.key(value), value, null);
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

    /** An empty object says nothing of an origin, and is dropped there. */
    private void flatten(String key, int value, @Nullable FieldUse origin) {
        if (hasEntriesToShow(key, value)) {
            for (int entry = tree.first(value); entry != NONE; entry = tree.next(entry)) {
                flatten(key + "." + tree.key(entry), entry, origin);
            }
        } else if (origin == null || tree.type(value) != JsonType.OBJECT || tree.first(value) != NONE) {
            context.add(new PlannedField(key, value, origin));
        }
    }

    private boolean hasEntriesToShow(String key, int value) {
        return tree.type(value) == JsonType.OBJECT && tree.first(value) != NONE && key.length() <= LONGEST_PARENT_KEY;
    }
}
