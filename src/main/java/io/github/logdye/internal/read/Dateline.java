package io.github.logdye.internal.read;

import io.github.logdye.internal.screen.ContextEntry;
import java.util.List;

/**
 * What stays the same from event to event, and so can stand in a heading. Each part may be empty.
 *
 * @param zone that of the times as they are shown
 * @param origin the entries of the event's context that say which process wrote it
 */
public record Dateline(String date, String zone, List<ContextEntry> origin) {
    public Dateline {
        origin = origin.isEmpty() ? List.of() : List.copyOf(origin);
    }

    /** Names the zone of an offset as ISO 8601 writes it. Any other text is a name already. */
    public static String zoneNamed(String offset) {
        return offset.equals("Z") ? "UTC" : offset.startsWith("+") || offset.startsWith("-") ? "UTC" + offset : offset;
    }
}
