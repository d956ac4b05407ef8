package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.pattern.KeyValuePairConverter;
import ch.qos.logback.classic.pattern.MDCConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.IdentityCompositeConverter;
import io.github.logdye.internal.theme.Decoration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a word that the theme formats, within a user's composite. That composite runs its children itself, and
 * would otherwise get the text without the format, which may be a mask.
 */
final class FormatTap {
    /** The field of each tap, while the composite around them runs on this thread. */
    static final ThreadLocal<@Nullable Map<Converter<?>, Field>> FIELDS = new ThreadLocal<>();

    private FormatTap() {}

    private static String textOf(Converter<?> tap, ILoggingEvent event) {
        Map<Converter<?>, Field> fields = FIELDS.get();
        return fields == null
                ? Decoration.WITHHELD
                : Objects.requireNonNull(fields.get(tap)).of(event).toString();
    }

    /** A composite that masks the MDC or the key-values may know them by their classes, so their taps keep those. */
    static DynamicConverter<ILoggingEvent> of(Word tapped) {
        if (tapped.kind() == WordKind.MDC) {
            return new MDCConverter() {
                @Override
                public String convert(ILoggingEvent event) {
                    return textOf(this, event);
                }
            };
        }
        if (tapped.kind() == WordKind.KEY_VALUES) {
            return new KeyValuePairConverter() {
                @Override
                public String convert(ILoggingEvent event) {
                    return textOf(this, event);
                }
            };
        }
        IdentityCompositeConverter<ILoggingEvent> any = new IdentityCompositeConverter<>() {
            @Override
            public String convert(ILoggingEvent event) {
                return textOf(this, event);
            }
        };
        // As its child, a stack trace within the word is still seen by Logback.
        any.setChildConverter(tapped.converter());
        return any;
    }
}
