package io.github.logdye.logback.internal.pattern;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Our own pattern and Spring Boot's default one. */
public final class KnownPatterns {
    /** The {@code %replace} removes the space before {@code %kvp} when an event has no key-values. */
    public static final String BUILT_IN =
            "%d{HH:mm:ss.SSS} %-5level %-12([%thread]) %-20logger{20} %msg%replace( %kvp){'^ $', ''}%n";

    /** The parts that vary come from properties, and may hold the user's own words. */
    private static final String BOOT_SHAPE = """
            (?s)%clr\\((?<time>%d\\{.*?})\\)\\{faint} %clr\\((?<level>.*)\\)\\{} %clr\\((?<pid>[^%]*)\\)\\{magenta} \
            %clr\\(--- (?<names>%esb.*?)\\[%15\\.15t] (?<correlation>.*)\\)\\{faint}\
            %clr\\(%-40\\.40logger\\{39}\\)\\{cyan} %clr\\(:\\)\\{faint} %m%n(?<rest>.*)""";

    private KnownPatterns() {}

    /**
     * Boot's default pattern colours each field with {@code %clr}, which would win over the theme. Returns one with the
     * same text whose fields take their roles' styles, or null for any other pattern.
     */
    public static @Nullable String bootWithRoles(String pattern) {
        Matcher part =
                pattern.startsWith("%clr(%d{") ? Pattern.compile(BOOT_SHAPE).matcher(pattern) : null;
        if (part == null || !part.matches()) {
            return null;
        }
        // Boot's own words have no role.
        return part.group("time") + " %(" + part.group("level") + "){} " + part.group("pid") + " --- %dye("
                + part.group("names") + "){punctuation}[%15.15t] %dye(" + part.group("correlation")
                + "\\_){punctuation}%-40.40logger{39} : %m%n" + part.group("rest");
    }
}
