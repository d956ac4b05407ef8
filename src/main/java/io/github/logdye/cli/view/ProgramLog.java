package io.github.logdye.cli.view;

import io.github.logdye.cli.json.JsonEvent.JsonField;
import io.github.logdye.screen.read.LogCursor;
import java.util.List;

/** Where one program's log stands. A collector mixes the lines of several, and tells them apart by a prefix. */
final class ProgramLog {
    final LogCursor cursor = new LogCursor();

    /** Whether the latest event was text, and so may go on in the next line. */
    boolean inTextEvent;

    private String headedDate = "";
    private int headedOrigin;

    /** Tells whether the latest heading said something else, and takes it that this will be the next. */
    boolean needsHeading(String date, List<JsonField> origin) {
        // Only a hash is kept, since the fields of hundreds of programs could fill the heap.
        int hash = 0;
        for (JsonField field : origin) {
            hash = (hash * 31 + field.key().hashCode()) * 1_000_003
                    + field.value().hashCode();
        }
        boolean differs = hash != headedOrigin || !(date.isEmpty() || date.equals(headedDate));
        headedDate = date.isEmpty() ? headedDate : date;
        headedOrigin = hash;
        return differs && !(date.isEmpty() && origin.isEmpty());
    }
}
