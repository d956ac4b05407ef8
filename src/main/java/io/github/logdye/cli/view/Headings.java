package io.github.logdye.cli.view;

import io.github.logdye.cli.read.EventField;
import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LogTime;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the line that stands above the events of one day, one zone and one process, for one program's log. */
final class Headings {
    private final ViewParts parts;
    private String headedDate = "";
    private String headedZone = "";

    /** Only a hash is kept, since the fields of hundreds of programs could fill the heap. */
    private int headedOrigin;

    Headings(ViewParts parts) {
        this.parts = parts;
    }

    /** Returns null if the latest heading still holds, or there is nothing to say. */
    @Nullable
    StyledText before(FieldEvent event) {
        LogTime time = event.time();
        boolean hasDay = !time.date().isEmpty() || !time.zone().isEmpty();
        int origin = 0;
        for (EventField field : event.fields()) {
            origin = field.isOrigin()
                    ? 31 * (31 * origin + field.key().hashCode())
                            + field.value().hashCode()
                            + 1
                    : origin;
        }
        boolean differs = origin != headedOrigin
                || (hasDay && !(time.date().equals(headedDate) && time.zone().equals(headedZone)));
        headedOrigin = origin;
        headedDate = hasDay ? time.date() : headedDate;
        headedZone = hasDay ? time.zone() : headedZone;
        return differs && (hasDay || origin != 0) ? heading(event) : null;
    }

    private StyledText heading(FieldEvent event) {
        Canvas heading = new Canvas()
                .append(parts.target.symbols().newEncoder().canEncode('─') ? "──" : "--", parts.punctuation);
        for (String part : List.of(event.time().date(), event.time().zone())) {
            heading.append(
                    part.isEmpty() ? "" : " " + part, parts.theme.dye("time").style());
        }
        for (EventField field : event.fields()) {
            heading.append(field.isOrigin() ? " " + parts.searched.of(field, "") : "", parts.punctuation);
        }
        return parts.cleaning
                .with(LoggedText.Newlines.ESCAPE)
                .clean(heading.toText())
                .append(StyledText.of(System.lineSeparator()));
    }
}
