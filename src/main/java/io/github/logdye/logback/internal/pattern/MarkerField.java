package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.theme.NamedLooks;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/** {@code %marker}. A marker that has a role of its own, {@code marker.<NAME>}, takes that look. */
final class MarkerField implements Field {
    private final Field names;
    private final Place place;
    private final FieldLook usual;
    private final NamedLooks<FieldLook> alone;
    private final FieldLook aroundSeveral;
    private final NamedLooks<FieldLook> amongSeveral;

    MarkerField(Field names, @Nullable FormatInfo width, Place place) {
        this.names = names;
        this.place = place;
        usual = place.look("marker", width);
        alone = place.looks("marker", width);
        aroundSeveral = place.plainLook(width);
        amongSeveral = place.looks("marker", null);
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        List<Marker> markers = Objects.requireNonNullElse(event.getMarkerList(), List.of());
        FieldLook own = null;
        for (int i = 0; i < markers.size() && own == null; i++) {
            own = markers.get(i) == null ? null : alone.ownOf(markers.get(i).getName());
        }
        if (own == null || markers.size() == 1) {
            return (own == null ? usual : own).around(names.of(event));
        }
        Canvas canvas = new Canvas();
        for (int i = 0; i < markers.size(); i++) {
            Marker marker = markers.get(i);
            canvas.append(i == 0 ? "" : " ")
                    .append(amongSeveral.of(marker.getName()).around(place.value(marker.toString())));
        }
        return aroundSeveral.around(canvas.toText());
    }
}
