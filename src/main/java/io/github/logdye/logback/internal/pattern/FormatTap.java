package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.pattern.KeyValuePairConverter;
import ch.qos.logback.classic.pattern.MDCConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.IdentityCompositeConverter;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a word that the theme formats, within a user's composite. That composite runs its children itself, and
 * would otherwise get the text without the format, which may be a mask.
 */
interface FormatTap {
    /** Gives a tap's text, while a field runs the composite on this thread. */
    ThreadLocal<@Nullable BiFunction<FormatTap, ILoggingEvent, String>> TEXT = new ThreadLocal<>();

    /** Returns the converter of the word. */
    Converter<ILoggingEvent> tapped();

    private String text(ILoggingEvent event) {
        BiFunction<FormatTap, ILoggingEvent, String> text = TEXT.get();
        return text == null ? "[withheld]" : text.apply(this, event);
    }

    /** A composite that masks the MDC or the key-values may know them by their classes, so their taps keep those. */
    static Converter<ILoggingEvent> of(WordKind kind, Converter<ILoggingEvent> tapped, List<String> options) {
        DynamicConverter<ILoggingEvent> tap = kind == WordKind.MDC
                ? new OfMdc(tapped)
                : kind == WordKind.KEY_VALUES ? new OfKeyValues(tapped) : new OfAny(tapped);
        tap.setOptionList(options);
        return tap;
    }

    /** The tap for {@code %X} and {@code %mdc}. */
    final class OfMdc extends MDCConverter implements FormatTap {
        private final Converter<ILoggingEvent> tapped;

        OfMdc(Converter<ILoggingEvent> tapped) {
            this.tapped = tapped;
        }

        @Override
        public Converter<ILoggingEvent> tapped() {
            return tapped;
        }

        @Override
        public String convert(ILoggingEvent event) {
            return ((FormatTap) this).text(event);
        }
    }

    /** The tap for {@code %kvp}. */
    final class OfKeyValues extends KeyValuePairConverter implements FormatTap {
        private final Converter<ILoggingEvent> tapped;

        OfKeyValues(Converter<ILoggingEvent> tapped) {
            this.tapped = tapped;
        }

        @Override
        public Converter<ILoggingEvent> tapped() {
            return tapped;
        }

        @Override
        public String convert(ILoggingEvent event) {
            return ((FormatTap) this).text(event);
        }
    }

    /** The tap for any other word. As its child, a stack trace within that word is still seen by Logback. */
    final class OfAny extends IdentityCompositeConverter<ILoggingEvent> implements FormatTap {
        OfAny(Converter<ILoggingEvent> tapped) {
            setChildConverter(tapped);
        }

        @Override
        public Converter<ILoggingEvent> tapped() {
            return getChildConverter();
        }

        @Override
        public String convert(ILoggingEvent event) {
            return ((FormatTap) this).text(event);
        }
    }
}
