package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.core.pattern.Converter;
import org.jspecify.annotations.Nullable;

/**
 * What a word does, where we know it well enough to do it ourselves or to cache it. A subclass of a stock converter may
 * do anything, and so is {@link #OTHER}.
 */
public enum WordKind {
    LITERAL,
    /** A word that could not be made or started. */
    BROKEN,
    LINE_END,
    NOTHING,
    DATE,
    LEVEL,
    THREAD,
    LOGGER,
    MESSAGE,
    MARKER,
    CALLER_LINES,
    MDC,
    KEY_VALUES,
    MASKED_KEY_VALUES,
    // The stack traces stand together, from here on.
    TRACE,
    PACKAGED_TRACE,
    ROOT_FIRST_TRACE,
    SPACED_TRACE,
    SPACED_PACKAGED_TRACE,
    GROUP,
    PREFIX,
    REPLACE,
    STRIP,
    DYE,
    /** A colour word of Logback's or Spring Boot's. */
    COLOR,

    /** See {@link FormatTap}. */
    TAP,
    OTHER;

    // By name, since some of these classes exist in only some versions.
    static WordKind of(Converter<?> converter) {
        if (converter instanceof OwnWord own) {
            return own.kind;
        }
        if (StockName.isLogbacksColor(converter.getClass())) {
            return COLOR;
        }
        return switch (StockName.of(converter.getClass())) {
            case "LiteralConverter" -> LITERAL;
            case "LineSeparatorConverter" -> LINE_END;
            case "NopThrowableInformationConverter" -> NOTHING;
            case "DateConverter" -> DATE;
            case "LevelConverter" -> LEVEL;
            case "ThreadConverter" -> THREAD;
            case "LoggerConverter" -> LOGGER;
            case "MessageConverter" -> MESSAGE;
            case "MarkerConverter" -> MARKER;
            case "CallerDataConverter" -> CALLER_LINES;
            case "MDCConverter" -> MDC;
            case "KeyValuePairConverter" -> KEY_VALUES;
            case "MaskedKeyValuePairConverter" -> MASKED_KEY_VALUES;
            case "ThrowableProxyConverter" -> TRACE;
            case "ExtendedThrowableProxyConverter" -> PACKAGED_TRACE;
            case "RootCauseFirstThrowableProxyConverter" -> ROOT_FIRST_TRACE;
            case "WhitespaceThrowableProxyConverter" -> SPACED_TRACE;
            case "ExtendedWhitespaceThrowableProxyConverter" -> SPACED_PACKAGED_TRACE;
            case "IdentityCompositeConverter" -> GROUP;
            case "PrefixCompositeConverter" -> PREFIX;
            case "ReplacingCompositeConverter" -> REPLACE;
            case "ColorConverter" -> COLOR;
            case "DyeConverter" -> DYE;
            case "StripConverter" -> STRIP;
            default -> OTHER;
        };
    }

    public boolean isStackTrace() {
        return compareTo(TRACE) >= 0 && compareTo(SPACED_PACKAGED_TRACE) <= 0;
    }

    public boolean isColor() {
        return this == DYE || this == COLOR;
    }

    /** Tells whether doing its work takes all of its options, which Logback does not give back. */
    boolean needsOptions() {
        return this == DATE || this == REPLACE || isStackTrace();
    }

    /** Returns the role of a converter's text, which a subclass inherits; null if it has none. */
    public static @Nullable String roleOf(Converter<?> converter) {
        for (Class<?> type = converter.getClass(); type != null; type = type.getSuperclass()) {
            String role = switch (StockName.of(type)) {
                case "DateConverter", "RelativeTimeConverter", "MicrosecondConverter", "EpochConverter" -> "time";
                case "LevelConverter" -> "level";
                case "ThreadConverter" -> "thread";
                case "LoggerConverter" -> "logger";
                case "MessageConverter" -> "message";
                case "MarkerConverter" -> "marker";
                case "MDCConverter" -> "value";
                case "CallerDataConverter",
                        "ClassOfCallerConverter",
                        "MethodOfCallerConverter",
                        "LineOfCallerConverter",
                        "FileOfCallerConverter" -> "caller";
                default -> null;
            };
            if (role != null) {
                return role;
            }
        }
        return null;
    }
}
