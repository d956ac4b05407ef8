package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields before the message in the first line of an event.
 *
 * @param level the one that the line names, if any
 * @param awaitsLevel whether this is the first of the two lines of java.util.logging, whose second has the level
 */
public record LineHead(
        String line, List<HeadField> fields, @Nullable Severity level, int messageStart, boolean awaitsLevel) {
    /** What a field is. Brackets, separators, process ids and the like are punctuation. */
    public enum FieldKind {
        TIME,
        LEVEL,
        THREAD,
        LOGGER,
        PUNCTUATION
    }

    /** A field, from {@code start} up to {@code end} in the line. */
    public record HeadField(FieldKind kind, int start, int end) {}

    /** Returns null unless the line, from an index on, starts with a time or has a level among its first fields. */
    static @Nullable LineHead of(String line, int start) {
        return new HeadParser(line, start).parse();
    }

    private @Nullable HeadField field(FieldKind kind) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).kind == kind) {
                return fields.get(i);
            }
        }
        return null;
    }

    boolean has(FieldKind kind) {
        return field(kind) != null;
    }

    /** Returns the text of the first field of a kind, or "". */
    public String textOf(FieldKind kind) {
        HeadField field = field(kind);
        return field == null ? "" : line.substring(field.start, field.end);
    }

    /** Tells whether the head is a level with no time or logger, as a line of a message may start too. */
    public boolean isBare() {
        return !has(FieldKind.TIME) && !has(FieldKind.LOGGER);
    }
}
