package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;

import io.github.logdye.cli.json.FieldPlan.PlannedField;
import io.github.logdye.cli.json.JsonTree.JsonType;
import io.github.logdye.internal.screen.ContextEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The texts of one JSON object's fields, by the uses that its {@link FieldPlan} gives them. Used once. */
final class JsonFields {
    private static final Set<String> UNSET = Set.of("0", "", "{}");

    final JsonFormat format;
    final List<ContextEntry> origin = new ArrayList<>();
    List<String> markers = List.of();

    @Nullable
    ContextEntry markersEntry;

    private final JsonTree tree;
    private final FieldPlan plan;
    private final List<ContextEntry> fields = new ArrayList<>();
    private final List<ContextEntry> lastFields = new ArrayList<>();

    /** Takes a tree that has just read an object, and the plan for that. */
    JsonFields(JsonTree tree, FieldPlan plan) {
        this.tree = tree;
        this.plan = plan;
        format = plan.format;
        for (int i = 0; i < plan.context.size(); i++) {
            add(plan.context.get(i));
        }
    }

    private void add(PlannedField field) {
        ContextEntry entry = entry(field.key(), field.value());
        FieldUse use = field.use();
        if ((use == FieldUse.OPTIONAL && UNSET.contains(entry.value().toString()))
                || (use == FieldUse.COPY
                        && fields.stream().anyMatch(other -> other.value().equals(entry.value())))) {
            return;
        }
        (use == FieldUse.ORIGIN ? lastFields : fields).add(entry);
        if (use == FieldUse.ORIGIN || use == FieldUse.ORIGIN_IN_PLACE) {
            origin.add(entry);
        } else if (use == FieldUse.MARKERS) {
            markers = strings(field.value());
            markersEntry = entry;
        }
    }

    boolean has(FieldUse use) {
        return plan.fieldFor(use) != null;
    }

    /** Returns the value that has a use, or {@link JsonTree#NONE}. */
    int value(FieldUse use) {
        PlannedField field = plan.fieldFor(use);
        return field == null ? NONE : field.value();
    }

    /** Returns "" if no field has that use. */
    String text(FieldUse use) {
        int value = value(use);
        return value == NONE ? "" : tree.text(value);
    }

    /** The same for a text that is likely to come again. */
    String name(FieldUse use, RecurringTexts names) {
        int value = value(use);
        return value == NONE ? "" : tree.name(value, names);
    }

    /** A tool that has rewritten the log may have made 3.0 of 3. */
    String wholeNumber(FieldUse use) {
        String number = text(use);
        return number.endsWith(".0") ? number.substring(0, number.length() - ".0".length()) : number;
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

    /** Moves a field that could not serve its use after all to the context. */
    void keep(FieldUse use) {
        PlannedField field = plan.fieldFor(use);
        if (field != null) {
            keep(field.key(), field.value());
        }
    }

    void keep(String key, int value) {
        fields.add(entry(key, value));
    }

    /** Keeps an exception's type and message, unless its trace has them. */
    void keepPartsNotIn(String trace) {
        for (int i = 0; i < plan.partsOfTrace.size(); i++) {
            PlannedField part = plan.partsOfTrace.get(i);
            if (trace.isEmpty() || !(tree.is(part.value(), JsonType.NULL) || isInFirstLines(part, trace))) {
                keep(part.key(), part.value());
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

    private ContextEntry entry(String key, int value) {
        String text = tree.text(value);
        return tree.type(value) == JsonType.STRING ? ContextEntry.text(key, text) : ContextEntry.literal(key, text);
    }

    /** Looks only where a type or message stands in a trace, since a search would take quadratic time. */
    private boolean isInFirstLines(PlannedField part, String trace) {
        String text = tree.text(part.value());
        return trace.startsWith(text) || trace.startsWith(text, trace.indexOf(": ") + ": ".length());
    }
}
