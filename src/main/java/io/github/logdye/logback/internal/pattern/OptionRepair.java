package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.pattern.ClassOfCallerConverter;
import ch.qos.logback.core.pattern.Converter;
import io.github.logdye.internal.Spelling;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mends the options that would make one of Logback's own converters report an error, or throw, as it starts. */
final class OptionRepair {
    private static final String DEFAULT_CALLER_DEPTH = "5";

    private OptionRepair() {}

    /** Changes the options in place, and returns the warning; null if they were right. */
    static @Nullable String mend(Converter<?> converter, List<String> options) {
        WordKind kind = WordKind.of(converter);
        if (kind == WordKind.REPLACE && options.size() < 2) {
            options.clear();
            options.addAll(List.of("(?!)", ""));
            return "needs a regex and a replacement, as in {'\\d', '#'}.";
        }
        if (kind == WordKind.DATE) {
            return options.size() < 2 || isZone(options.get(1)) ? null : mendZone(options);
        }
        String first = options.isEmpty() ? "0" : options.get(0);
        if (isInteger(first)) {
            return null;
        }
        if (kind == WordKind.LOGGER || converter.getClass() == ClassOfCallerConverter.class) {
            options.clear();
            return "takes a length, not " + Spelling.quote(first) + ".";
        }
        if (kind.isStackTrace() && !first.equalsIgnoreCase("full") && !first.equalsIgnoreCase("short")) {
            options.set(0, "full");
            return "takes full, short or a number, not " + Spelling.quote(first) + ".";
        }
        if (kind == WordKind.CALLER_LINES && !isDepthRange(first)) {
            options.set(0, DEFAULT_CALLER_DEPTH);
            return "takes a depth, or a range such as 1..3, not " + Spelling.quote(first) + ".";
        }
        return null;
    }

    // In {HH:mm:ss,SSS} the comma was meant as text.
    private static String mendZone(List<String> options) {
        String zone = options.remove(1);
        if (zone.startsWith("S") && (zone.length() == 1 || !Character.isLowerCase(zone.charAt(1)))) {
            options.set(0, options.get(0) + "," + zone);
            if (options.size() > 1 && !isZone(options.get(1))) {
                options.subList(1, options.size()).clear();
            }
            return "takes what follows a comma for a time zone: put the format in quotes, as in {\"HH:mm:ss,SSS\"}.";
        }
        options.add(1, ZoneId.systemDefault().getId());
        return "takes a time zone such as UTC or Europe/Paris, not " + Spelling.quote(zone) + ".";
    }

    private static boolean isZone(String name) {
        try {
            return !ZoneId.of(name).getId().isEmpty();
        } catch (DateTimeException e) {
            return false;
        }
    }

    private static boolean isDepthRange(String option) {
        int dots = option.indexOf("..");
        if (dots < 0 || !isInteger(option.substring(0, dots)) || !isInteger(option.substring(dots + 2))) {
            return false;
        }
        int first = Integer.parseInt(option.substring(0, dots));
        return first >= 0 && first < Integer.parseInt(option.substring(dots + 2));
    }

    private static boolean isInteger(String option) {
        if (option.isEmpty() || option.charAt(0) > '9') {
            return false;
        }
        try {
            Integer.parseInt(option);
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
