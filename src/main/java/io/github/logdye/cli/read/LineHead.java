package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields before the message in the first line of an event. The indexes are those of the text that was read.
 *
 * @param level the one that the line names, if any
 * @param awaitsLevel whether this is the first of the two lines of java.util.logging, whose second has the level
 */
public record LineHead(List<HeadField> fields, @Nullable Severity level, int messageStart, boolean awaitsLevel) {
    /**
     * Reads a line of an unknown pattern, and returns null unless it starts with a time or has a level among its first
     * fields. Any indentation is passed over.
     *
     * @param known the event's level, if the caller knows it: the name of another is then part of the message
     */
    public static @Nullable LineHead of(String text, int start, int end, @Nullable Severity known) {
        return new HeadParser(text, start, end, known).parse();
    }

    /** Returns the first field of a kind. */
    public @Nullable HeadField field(HeadField.FieldKind kind) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).kind() == kind) {
                return fields.get(i);
            }
        }
        return null;
    }

    public boolean has(HeadField.FieldKind kind) {
        return field(kind) != null;
    }

    /** Returns the text of the first field of a kind, or "". */
    public String textOf(HeadField.FieldKind kind, String line) {
        HeadField field = field(kind);
        return field == null ? "" : line.substring(field.start(), field.end());
    }

    /** Tells whether the head is a level with no time or logger, as a line of a message may start too. */
    public boolean isBare() {
        return !has(HeadField.FieldKind.TIME) && !has(HeadField.FieldKind.LOGGER);
    }
}
