package io.github.logdye.logback.internal.pairs;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.FieldLook;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.logback.internal.field.ConverterText;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Spring Boot's {@code %correlationId}, which joins MDC values as {@code [traceId-spanId]}. Each takes the style of its
 * {@code value.<key>}, and the format function, which may be a mask. It takes no affixes, so the text stays Boot's.
 */
public final class CorrelationField implements Field {
    private static final String CONVERTER = "org.springframework.boot.logging.logback.CorrelationIdConverter";
    private static final List<String> DEFAULT_KEYS = List.of("traceId", "spanId");

    private record Id(String key, FieldLook look) {}

    private final Word word;
    private final ConverterText converter;
    private final List<Id> ids;

    private CorrelationField(Word word, List<Id> ids) {
        this.word = word;
        this.converter = new ConverterText(word);
        this.ids = ids;
    }

    /** Returns null for any other word, and where the theme has nothing to say about the ids. */
    public static @Nullable Field of(Word word, RoleLooks roles, boolean styled) {
        List<Id> ids = new ArrayList<>();
        boolean changes = false;
        for (String key : keysOf(word)) {
            String role = "value." + key;
            Style style =
                    styled && roles.namesKey(role) ? roles.theme().dye(role).style() : Style.NONE;
            Decoration mask = new Decoration(
                    null, null, Decoration.of(roles.theme().dye(role)).format());
            FieldLook look = new FieldLook(role, Style.NONE, style, mask, null, true);
            changes |= !look.changesNothing();
            ids.add(new Id(key, look));
        }
        return changes ? new CorrelationField(word, ids) : null;
    }

    /** Returns the MDC keys that a word joins, or none if it is any other word. */
    public static List<String> keysOf(Word word) {
        List<String> keys = new ArrayList<>();
        if (word.converter().getClass().getName().equals(CONVERTER)) {
            for (String option : word.options().isEmpty() ? DEFAULT_KEYS : word.options()) {
                // An option is a key and its width, as in traceId(32).
                keys.add(option.strip().replaceFirst("\\(\\d+\\)$", ""));
            }
        }
        return keys;
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        Map<String, String> mdc = Objects.requireNonNullElse(event.getMDCPropertyMap(), Map.of());
        // Boot's converter keeps no state, so unlike an unknown one it can run in a rehearsal too.
        String joined = text.isRehearsal() ? word.converter().convert(event) : converter.of(event, text);
        int written = 0;
        for (Id id : ids) {
            String value = Objects.requireNonNullElse(mdc.get(id.key), "");
            // A bracket or a hyphen stands before each.
            int start = value.isEmpty() ? -1 : joined.indexOf(value, written + 1);
            if (start >= 0) {
                text.value(joined.substring(written, start));
                int opened = id.look.open(text);
                text.value(value);
                id.look.close(opened, text);
                written = start + value.length();
            }
        }
        text.value(joined.substring(written));
    }
}
