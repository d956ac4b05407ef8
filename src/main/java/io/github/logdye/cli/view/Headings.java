package io.github.logdye.cli.view;

import io.github.logdye.cli.read.EventField;
import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LogTime;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** Makes the line that stands above the events of one day, one zone and one process, for each program's log. */
final class Headings {
    /** Only a hash of the origin is kept, since the fields of hundreds of programs could fill the heap. */
    private record Headed(String date, String zone, int origin) {}

    private final ViewParts parts;
    private final BoundedCache<String, Headed> latest = new BoundedCache<>(1024);

    Headings(ViewParts parts) {
        this.parts = parts;
    }

    /** Returns null if the latest heading still holds, or there is nothing to say. */
    @Nullable
    StyledText before(FieldEvent event) {
        String program = event.place().input().label.concat(event.place().program());
        Headed last = latest.get(program);
        LogTime time = event.time();
        boolean hasDay = !time.date().isEmpty() || !time.zone().isEmpty();
        int origin = 0;
        for (EventField field : event.fields()) {
            origin = field.isOrigin() ? 31 * origin + field.value().hashCode() + 1 : origin;
        }
        if (last != null
                && origin == last.origin
                && (!hasDay || (time.date().equals(last.date) && time.zone().equals(last.zone)))) {
            return null;
        }
        latest.put(program, new Headed(time.date(), time.zone(), origin));
        return hasDay || origin != 0 ? heading(event) : null;
    }

    private StyledText heading(FieldEvent event) {
        String rule = parts.target.symbols().fit("──");
        String day = (event.time().date() + " " + event.time().zone()).strip();
        Canvas heading = new Canvas().append(rule, parts.punctuation);
        heading.append(day.isEmpty() ? "" : " " + day, parts.theme.dye("time").style());
        for (EventField field : event.fields()) {
            heading.append(field.isOrigin() ? " " + parts.searched.of(field, "") : "", parts.punctuation);
        }
        StyledText clean = parts.cleaning.with(LoggedText.Newlines.ESCAPE).clean(heading.toText());
        return clean.append(StyledText.of(System.lineSeparator()));
    }
}
