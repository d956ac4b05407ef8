package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.FieldLook;
import io.github.logdye.logback.internal.compose.NamedLooks;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.style.Style;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/** {@code %marker}. A marker that has a role of its own, {@code marker.<NAME>}, takes that look. */
public final class MarkerField implements Field {
    private final Field names;
    private final NamedLooks alone;
    private final FieldLook aroundSeveral;
    private final NamedLooks amongSeveral;

    public MarkerField(Field names, @Nullable FormatInfo width, RoleLooks roles) {
        this.names = names;
        alone = new NamedLooks("marker", width, roles);
        aroundSeveral = roles.plain(width);
        amongSeveral = new NamedLooks("marker", null, roles.inner());
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        List<Marker> markers = Objects.requireNonNullElse(event.getMarkerList(), List.of());
        FieldLook look = alone.usual();
        for (int i = 0; i < markers.size() && look == alone.usual(); i++) {
            look = markers.get(i) == null ? look : alone.of(markers.get(i).getName());
        }
        if (look != alone.usual() && markers.size() > 1) {
            writeEach(markers, text);
            return;
        }
        int opened = look.open(text);
        names.write(event, text);
        look.close(opened, text);
    }

    private void writeEach(List<Marker> markers, EventText text) {
        int all = aroundSeveral.open(text);
        for (int i = 0; i < markers.size(); i++) {
            text.literal(i == 0 ? "" : " ", Style.NONE);
            FieldLook look = amongSeveral.of(markers.get(i).getName());
            int opened = look.open(text);
            text.value(markers.get(i).toString());
            look.close(opened, text);
        }
        aroundSeveral.close(all, text);
    }
}
