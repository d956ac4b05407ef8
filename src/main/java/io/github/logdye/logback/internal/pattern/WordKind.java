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
    /** A user's subclass of Logback's colour words that only picks a colour. */
    CUSTOM_COLOR,
    /** See {@link FormatTap}. */
    TAP,
    OTHER;

    // By name, since some of these classes exist in only some versions.
    private static final String CLASSIC = "ch.qos.logback.classic.pattern.";
    private static final String CORE = "ch.qos.logback.core.pattern.";
    private static final String BOOT = "org.springframework.boot.logging.logback.";

    static WordKind of(Converter<?> converter, OwnConverters own) {
        Class<?> type = converter.getClass();
        if (type == own.dye()) {
            return DYE;
        }
        if (type == own.strip()) {
            return STRIP;
        }
        if (type.getName().startsWith(CORE + "color.")) {
            return COLOR;
        }
        return switch (type.getName()) {
            case CORE + "LiteralConverter" -> LITERAL;
            case CLASSIC + "LineSeparatorConverter" -> LINE_END;
            case CLASSIC + "NopThrowableInformationConverter" -> NOTHING;
            case CLASSIC + "DateConverter" -> DATE;
            case CLASSIC + "LevelConverter" -> LEVEL;
            case CLASSIC + "ThreadConverter" -> THREAD;
            case CLASSIC + "LoggerConverter" -> LOGGER;
            case CLASSIC + "MessageConverter" -> MESSAGE;
            case CLASSIC + "MarkerConverter" -> MARKER;
            case CLASSIC + "CallerDataConverter" -> CALLER_LINES;
            case CLASSIC + "MDCConverter" -> MDC;
            case CLASSIC + "KeyValuePairConverter" -> KEY_VALUES;
            case CLASSIC + "MaskedKeyValuePairConverter" -> MASKED_KEY_VALUES;
            case CLASSIC + "ThrowableProxyConverter" -> TRACE;
            case CLASSIC + "ExtendedThrowableProxyConverter" -> PACKAGED_TRACE;
            case CLASSIC + "RootCauseFirstThrowableProxyConverter" -> ROOT_FIRST_TRACE;
            case BOOT + "WhitespaceThrowableProxyConverter" -> SPACED_TRACE;
            case BOOT + "ExtendedWhitespaceThrowableProxyConverter" -> SPACED_PACKAGED_TRACE;
            case CORE + "IdentityCompositeConverter" -> GROUP;
            case CLASSIC + "PrefixCompositeConverter" -> PREFIX;
            case CORE + "ReplacingCompositeConverter" -> REPLACE;
            case CLASSIC + "color.HighlightingCompositeConverter", BOOT + "ColorConverter" -> COLOR;
            default -> ColorSubclass.onlyPicksAColor(converter) ? CUSTOM_COLOR : OTHER;
        };
    }

    public boolean isStackTrace() {
        return switch (this) {
            case TRACE, PACKAGED_TRACE, ROOT_FIRST_TRACE, SPACED_TRACE, SPACED_PACKAGED_TRACE -> true;
            default -> false;
        };
    }

    boolean isColor() {
        return this == DYE || this == COLOR || this == CUSTOM_COLOR;
    }

    /** Tells whether doing its work takes all of its options, which Logback does not give back. */
    boolean needsOptions() {
        return this == DATE || this == REPLACE || isStackTrace();
    }

    /** Returns the role of a converter's text, which a subclass inherits; null if it has none. */
    public static @Nullable String roleOf(Converter<?> converter) {
        for (Class<?> type = converter.getClass(); type != null; type = type.getSuperclass()) {
            String role = switch (type.getName()) {
                case CLASSIC + "DateConverter",
                        CLASSIC + "RelativeTimeConverter",
                        CLASSIC + "MicrosecondConverter",
                        CLASSIC + "EpochConverter" -> "time";
                case CLASSIC + "LevelConverter" -> "level";
                case CLASSIC + "ThreadConverter" -> "thread";
                case CLASSIC + "LoggerConverter" -> "logger";
                case CLASSIC + "MessageConverter" -> "message";
                case CLASSIC + "MarkerConverter" -> "marker";
                case CLASSIC + "MDCConverter" -> "value";
                case CLASSIC + "CallerDataConverter",
                        CLASSIC + "ClassOfCallerConverter",
                        CLASSIC + "MethodOfCallerConverter",
                        CLASSIC + "LineOfCallerConverter",
                        CLASSIC + "FileOfCallerConverter" -> "caller";
                default -> null;
            };
            if (role != null) {
                return role;
            }
        }
        return null;
    }
}
