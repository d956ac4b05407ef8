package io.github.logdye.internal.theme;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the role that a name was meant to be. */
public final class RoleSuggestions {
    /** A slip away from these lie words that a theme may use for roles of its own: cost, typo, requests, mute. */
    private static final List<String> NEVER_SUGGESTED =
            Words.split("host type keyword success failure notice muted request status.ok status.warn status.error");

    /** Comes along when a line is copied from Spring Boot's properties. */
    private static final String BOOT_PREFIX = "logdye.style.";

    /** How the names of packages start, and those of markers do not. */
    private static final List<String> PACKAGE_ROOTS =
            Words.split("com org net io edu dev java javax jakarta jdk sun reactor software ch de fr nl uk");

    /** Each role, then its other words: those of Logback's patterns, of other loggers and of common speech. */
    private static final String SYNONYMS = """
            time timestamp datetime ts d
            level loglevel levels lvl severity priority le p
            level.trace trace
            level.debug debug
            level.info info information
            level.warn warn warning warnings
            level.error error errors err fatal severe critical
            thread threadname t
            logger loggername category lo c
            caller location method
            message msg m
            value mdc kvp keyvalue
            argument arg args param parameter
            quoted string
            constant boolean null
            url link uri
            exception stacktrace stack backtrace traceback throwable ex xex
            exception.cause cause causedby
            exception.root rootcause
            frame stackframe
            """;

    private RoleSuggestions() {}

    /** Returns the role that a name was probably meant to be, or null if the name looks intended. */
    public static @Nullable String likelyMeant(String name) {
        String role = Roles.withoutFormat(Roles.normal(name));
        String family = Roles.familyOf(role);
        String child = role.substring(Math.min(family.length() + 1, role.length()));
        if (Roles.STANDARD.contains(role) || family.equals("from")) {
            return null;
        }
        if (role.startsWith(BOOT_PREFIX)) {
            return role.substring(BOOT_PREFIX.length());
        }
        if (Roles.CLOSED_FAMILIES.contains(family)) {
            return Spelling.nearest(role, Roles.STANDARD);
        }
        boolean namesPackage = child.contains(".") && (family.equals("logger") || isPackage(child));
        if (namesPackage && List.of("logger", "message", "form").contains(family)) {
            return "from." + child;
        }
        if (Roles.STANDARD.contains(family)) {
            return family.equals("message") ? misspeltLevel(child) : null;
        }
        List<String> candidates = new ArrayList<>(Roles.STANDARD);
        candidates.removeAll(NEVER_SUGGESTED);
        String meant = Spelling.likely(role, candidates);
        String meantFamily = child.isEmpty() ? null : Spelling.likely(family, List.of("key", "value"));
        return meant == null && meantFamily != null ? meantFamily + "." + child : meant;
    }

    private static boolean isPackage(String name) {
        return PACKAGE_ROOTS.contains(Roles.familyOf(name));
    }

    /** Any name may be a marker's, TRADE and ERRORS too, so only a level with a letter lost or swapped is a slip. */
    private static @Nullable String misspeltLevel(String name) {
        String level = Spelling.likely(name, Roles.LEVELS);
        boolean slip = level != null
                && name.length() <= level.length()
                && name.chars().allMatch(letter -> level.indexOf(letter) >= 0);
        return slip ? "message." + level : null;
    }

    /**
     * Returns the role that a name is another word for, or null. Each of these words is also a fair name for a role of
     * the user's own, so only a style that nothing uses deserves a warning.
     */
    public static @Nullable String synonymOf(String name) {
        String key = Roles.normal(name);
        String role = Roles.withoutFormat(key);
        String family = Roles.familyOf(role);
        String child = role.substring(family.length());
        String meant = roleForWord(role);
        if (meant == null && !child.isEmpty()) {
            // As in "msg.error", "mdc.userId", "logger.shop" and "org.hibernate".
            String parent = family.equals("logger") ? "from" : isPackage(role) ? "from." + family : roleForWord(family);
            meant = parent == null || (parent.contains(".") && !isPackage(role)) ? null : parent + child;
        }
        return meant == null || Roles.STANDARD.contains(role) ? null : meant + Roles.formatOf(key);
    }

    private static @Nullable String roleForWord(String name) {
        String word = name.replace("-", "").replace("_", "").replace(".", "");
        for (String row : SYNONYMS.split("\n", -1)) {
            List<String> words = Words.split(row);
            if (words.lastIndexOf(word) > 0) {
                return words.get(0);
            }
        }
        return null;
    }
}
