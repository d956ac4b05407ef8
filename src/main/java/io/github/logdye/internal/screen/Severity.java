package io.github.logdye.internal.screen;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The five levels of SLF4J, from least to most severe, onto which the level names of other libraries are mapped. */
public enum Severity {
    TRACE("TRACE FINER FINEST TRC FEINER"),
    DEBUG("DEBUG FINE CONFIG DBG FEIN"),
    INFO("INFO NOTICE INFORMATION INFORMATIONAL INF"),
    WARN("WARN WARNING WRN WARNUNG"),
    ERROR("ERROR SEVERE FATAL CRITICAL CRIT ALERT EMERGENCY EMERG PANIC ERR FTL SCHWERWIEGEND");

    private static final Severity[] ALL = values();

    @SuppressWarnings("ImmutableEnumChecker") // Never written to.
    private final String[] names;

    private final String lowerCase = name().toLowerCase(Locale.ROOT);

    Severity(String names) {
        this.names = names.split(" ", -1);
    }

    /** Returns the level that a word names, in any letter case, or null. */
    public static @Nullable Severity named(String word) {
        return named(word, 0, word.length());
    }

    /** Also takes an initial, for a place that is known to hold a level. V is Android's "verbose", and F is "fatal". */
    public static @Nullable Severity namedOrInitial(String word) {
        return switch (word) {
            case "T", "V" -> TRACE;
            case "D" -> DEBUG;
            case "I" -> INFO;
            case "W" -> WARN;
            case "E", "F" -> ERROR;
            default -> named(word);
        };
    }

    /** Returns the more severe of two levels, or the one that is known. */
    public static @Nullable Severity higher(@Nullable Severity one, @Nullable Severity other) {
        return one == null || (other != null && other.isAtLeast(one)) ? other : one;
    }

    /** Returns the level that a part of a text names, or null. */
    public static @Nullable Severity named(CharSequence text, int start, int end) {
        for (Severity level : ALL) {
            for (String name : level.names) {
                if (name.length() == end - start && isAt(name, text, start)) {
                    return level;
                }
            }
        }
        return null;
    }

    private static boolean isAt(String name, CharSequence text, int start) {
        for (int i = 0; i < name.length(); i++) {
            if ((text.charAt(start + i) & ~('a' - 'A')) != name.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the name as roles and CSS classes spell it. */
    public String lowerCase() {
        return lowerCase;
    }

    /** Returns what to show for a name of this level: the name itself if it fits the column, as FATAL does. */
    public String shownAs(String written) {
        return written.length() == 1 || written.length() > ERROR.name().length()
                ? name()
                : written.toUpperCase(Locale.ROOT);
    }

    public boolean isAtLeast(Severity other) {
        return compareTo(other) >= 0;
    }
}
