package io.github.logdye.internal.theme;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows the other words for the standard roles: those of Logback's patterns, of other loggers and of common speech. */
public final class RoleSynonyms {
    private static final Map<String, Set<String>> WORDS_BY_ROLE = Map.ofEntries(
            Map.entry("time", Set.of("timestamp", "datetime", "ts", "d")),
            Map.entry("level", Set.of("loglevel", "levels", "lvl", "severity", "priority", "le", "p")),
            Map.entry("level.trace", Set.of("trace")),
            Map.entry("level.debug", Set.of("debug")),
            Map.entry("level.info", Set.of("info", "information")),
            Map.entry("level.warn", Set.of("warn", "warning", "warnings")),
            Map.entry("level.error", Set.of("error", "errors", "err", "fatal", "severe", "critical")),
            Map.entry("thread", Set.of("threadname", "t")),
            Map.entry("logger", Set.of("loggername", "category", "lo", "c")),
            Map.entry("caller", Set.of("location", "method")),
            Map.entry("message", Set.of("msg", "m")),
            Map.entry("value", Set.of("mdc", "kvp", "keyvalue")),
            Map.entry("argument", Set.of("arg", "args", "param", "parameter")),
            Map.entry("quoted", Set.of("string")),
            Map.entry("constant", Set.of("boolean", "null")),
            Map.entry("url", Set.of("link", "uri")),
            Map.entry("exception", Set.of("stacktrace", "stack", "backtrace", "traceback", "throwable", "ex", "xex")),
            Map.entry("exception.cause", Set.of("cause", "causedby")),
            Map.entry("exception.root", Set.of("rootcause")),
            Map.entry("frame", Set.of("stackframe")));

    private RoleSynonyms() {}

    /**
     * Returns the standard role that a name is another word for, or null. Each of these words is also a fair name for a
     * role of the user's own, so only a style that nothing uses deserves a warning.
     */
    public static @Nullable String roleFor(String name) {
        String key = Roles.normal(name);
        String role = RoleKeys.withoutFormat(key);
        String format = key.substring(role.length());
        String meant = roleForWord(role);
        int dot = role.indexOf('.');
        if (meant == null && dot > 0) {
            // As in "msg.error" and "mdc.userId".
            String family = roleForWord(role.substring(0, dot));
            meant = family == null || family.indexOf('.') >= 0 ? null : family + role.substring(dot);
        }
        return meant == null || Roles.STANDARD.contains(role) ? null : meant + format;
    }

    private static @Nullable String roleForWord(String name) {
        String word = name.replace("-", "").replace("_", "").replace(".", "");
        for (Map.Entry<String, Set<String>> entry : WORDS_BY_ROLE.entrySet()) {
            if (entry.getValue().contains(word)) {
                return entry.getKey();
            }
        }
        return null;
    }
}
