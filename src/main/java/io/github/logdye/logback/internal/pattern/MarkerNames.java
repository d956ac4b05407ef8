package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/** The names of an event's markers in the order of adding, each followed by those of the markers that it refers to. */
public final class MarkerNames {
    /** A marker of the user's own class may refer to itself. */
    private static final int MOST = 64;

    private MarkerNames() {}

    public static List<String> of(ILoggingEvent event) {
        List<Marker> markers = event.getMarkerList();
        if (markers == null || markers.isEmpty()) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        addAll(markers.iterator(), names);
        return names;
    }

    @SuppressWarnings("deprecation") // SLF4J discourages references between markers, but programs still have them.
    private static void addAll(Iterator<? extends @Nullable Marker> markers, List<String> names) {
        while (names.size() < MOST && markers.hasNext()) {
            Marker marker = markers.next();
            if (marker != null) {
                names.add(String.valueOf(marker.getName()));
                if (marker.hasReferences()) {
                    addAll(marker.iterator(), names);
                }
            }
        }
    }
}
