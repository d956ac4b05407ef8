package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.StyleBits;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.ConverterText;
import io.github.logdye.logback.internal.field.DecoratedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.ValueField;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/** Logback's {@code %X{key}} or {@code %thread} in one fixed style, for a value with nothing to clean. */
final class ValueShortcut extends Shortcut {
    private final ConverterText converter;
    private final long style;

    private ValueShortcut(ConverterText converter, long style) {
        this.converter = converter;
        this.style = style;
    }

    /** Returns null for any other field. */
    static @Nullable Shortcut of(Field field) {
        Field content = field instanceof DecoratedField decorated ? decorated.content() : field;
        Style style =
                field instanceof DecoratedField decorated ? decorated.look().bare() : Style.NONE;
        if (content instanceof ValueField value && style != null && style.link() == null) {
            WordKind kind = value.converter().kind();
            if (kind == WordKind.MDC || kind == WordKind.THREAD) {
                return new ValueShortcut(value.converter(), PackedStyles.bitsOf(style));
            }
        }
        return null;
    }

    @Override
    boolean print(ILoggingEvent event, EventText text) {
        return text.printer().printIfClean(converter.unguarded(event), style, false);
    }

    @Override
    boolean givesBareText() {
        return style == StyleBits.NONE;
    }

    @Override
    String bareText(ILoggingEvent event) {
        return converter.unguarded(event);
    }
}
