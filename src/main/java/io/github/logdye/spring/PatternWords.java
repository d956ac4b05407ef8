package io.github.logdye.spring;

import ch.qos.logback.classic.PatternLayout;
import io.github.logdye.logback.DyeConverter;
import io.github.logdye.logback.StripConverter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.core.env.Environment;

/**
 * Makes {@code %dye} and {@code %strip} known before Boot compiles its patterns with a stock layout, which would report
 * them as errors. Boot resets the logger context just before, so they go into Logback's JVM-wide table of words, and
 * only for an application that uses them.
 */
final class PatternWords {
    private static final List<String> PATTERNS = List.of(
            "logging.pattern.console",
            "logging.pattern.file",
            "logging.pattern.level",
            "logging.pattern.correlation",
            "logging.exception-conversion-word",
            "CONSOLE_LOG_PATTERN",
            "FILE_LOG_PATTERN",
            "LOG_LEVEL_PATTERN",
            "LOG_CORRELATION_PATTERN",
            "LOG_EXCEPTION_CONVERSION_WORD");
    private static final Pattern OWN_WORD = Pattern.compile("%[-.0-9]*(dye|strip)\\b");

    private PatternWords() {}

    static void addIfUsedIn(Environment environment) {
        if (usesOwnWords(environment)) {
            addWords();
        }
    }

    private static boolean usesOwnWords(Environment environment) {
        for (String name : PATTERNS) {
            try {
                // Unlike getProperty, this leaves alone the placeholders that are meant for Logback.
                if (OWN_WORD.matcher(environment.resolvePlaceholders("${" + name + "}"))
                        .find()) {
                    return true;
                }
            } catch (IllegalArgumentException circularPlaceholder) {
                // Boot reports it, if it reads this property at all.
            }
        }
        return false;
    }

    @SuppressWarnings({"rawtypes", "unchecked"}) // The values' type depends on the Logback version.
    private static void addWords() {
        try {
            Object words = PatternLayout.class
                    .getMethod("getDefaultConverterSupplierMap")
                    .invoke(new PatternLayout());
            ((Map) words).putIfAbsent("dye", (Supplier<Object>) DyeConverter::new);
            ((Map) words).putIfAbsent("strip", (Supplier<Object>) StripConverter::new);
        } catch (ReflectiveOperationException logbackOlderThanBoot) {
            // Boot reports the words as unknown, and our encoders then take over and know them.
        }
    }
}
