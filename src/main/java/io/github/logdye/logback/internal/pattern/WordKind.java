package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.core.pattern.Converter;
import io.github.logdye.internal.Words;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a word does, where we know it well enough to do it ourselves or to cache it. A subclass of a stock converter may
 * do anything, and so is {@link #OTHER}. The converters go by name, since some exist in only some versions.
 */
public enum WordKind {
    LITERAL("LiteralConverter"),
    /** A word that could not be made or started. */
    BROKEN(""),
    LINE_END("LineSeparatorConverter"),
    NOTHING("NopThrowableInformationConverter"),
    DATE("DateConverter", "time"),
    NUMERIC_TIME("RelativeTimeConverter MicrosecondConverter EpochConverter", "time"),
    LEVEL("LevelConverter", "level"),
    THREAD("ThreadConverter", "thread"),
    LOGGER("LoggerConverter", "logger"),
    MESSAGE("MessageConverter", "message"),
    MARKER("MarkerConverter", "marker"),
    CALLER("ClassOfCallerConverter MethodOfCallerConverter LineOfCallerConverter FileOfCallerConverter", "caller"),
    CALLER_LINES("CallerDataConverter", "caller"),
    MDC("MDCConverter", "value"),
    KEY_VALUES("KeyValuePairConverter"),
    MASKED_KEY_VALUES("MaskedKeyValuePairConverter"),
    // The stack traces stand together, from here on.
    TRACE("ThrowableProxyConverter"),
    PACKAGED_TRACE("ExtendedThrowableProxyConverter"),
    ROOT_FIRST_TRACE("RootCauseFirstThrowableProxyConverter"),
    SPACED_TRACE("WhitespaceThrowableProxyConverter"),
    SPACED_PACKAGED_TRACE("ExtendedWhitespaceThrowableProxyConverter"),
    GROUP("IdentityCompositeConverter"),
    PREFIX("PrefixCompositeConverter"),
    REPLACE("ReplacingCompositeConverter"),
    STRIP("StripConverter"),
    DYE("DyeConverter"),
    /** Spring Boot's colour word, or one of Logback's. */
    COLOR("ColorConverter"),
    /** See {@link FormatTap}. */
    TAP(""),
    OTHER("");

    private static final Map<String, WordKind> BY_CLASS = new HashMap<>();

    static {
        for (WordKind kind : values()) {
            for (String name : Words.split(kind.classes)) {
                BY_CLASS.put(name, kind);
            }
        }
    }

    private final String classes;
    private final @Nullable String role;

    WordKind(String classes) {
        this(classes, null);
    }

    WordKind(String classes, @Nullable String role) {
        this.classes = classes;
        this.role = role;
    }

    static WordKind of(Converter<?> converter) {
        return converter instanceof OwnWord own ? own.kind : ofClass(converter.getClass());
    }

    private static WordKind ofClass(Class<?> type) {
        return StockName.isLogbacksColor(type) ? COLOR : BY_CLASS.getOrDefault(StockName.of(type), OTHER);
    }

    /** Returns the role of a converter's text, which a subclass inherits; null if it has none. */
    static @Nullable String roleOf(Converter<?> converter) {
        String role = null;
        for (Class<?> type = converter.getClass(); type != null && role == null; type = type.getSuperclass()) {
            role = ofClass(type).role;
        }
        return role;
    }

    public boolean isStackTrace() {
        return compareTo(TRACE) >= 0 && compareTo(SPACED_PACKAGED_TRACE) <= 0;
    }

    public boolean isColor() {
        return this == DYE || this == COLOR;
    }
}
