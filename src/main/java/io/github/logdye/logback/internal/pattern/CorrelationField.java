package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Spring Boot's {@code %correlationId}, which joins MDC values as {@code [traceId-spanId]}. Each takes the style of its
 * {@code value.<key>}, and the format function, which may be a mask. It takes no affixes, so the text stays Boot's.
 */
final class CorrelationField implements Field {
    private record KeyLook(String key, FieldLook look) {}

    private final ConverterText converter;
    private final Place place;
    private final List<KeyLook> ids = new ArrayList<>();

    CorrelationField(Word word, Place place) {
        this.place = place;
        converter = new ConverterText(word, place);
        for (String key : word.correlationKeys()) {
            String role = "value." + key;
            Dye dye = place.theme().dye(role);
            Decoration mask = new Decoration(null, null, Decoration.of(dye).format());
            ids.add(new KeyLook(
                    key, place.look(role, place.namesKey(role) ? dye.style() : Style.NONE, mask, null, true)));
        }
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        Map<String, String> mdc = Objects.requireNonNullElse(event.getMDCPropertyMap(), Map.of());
        String joined = converter.of(event);
        Canvas canvas = new Canvas();
        int written = 0;
        for (KeyLook id : ids) {
            String value = Objects.requireNonNullElse(mdc.get(id.key), "");
            // A bracket or a hyphen stands before each.
            int start = value.isEmpty() ? -1 : joined.indexOf(value, written + 1);
            if (start >= 0) {
                canvas.append(place.value(joined.substring(written, start))).append(id.look.around(place.value(value)));
                written = start + value.length();
            }
        }
        return canvas.append(place.value(joined.substring(written))).toText();
    }
}
