package io.github.logdye.internal.theme;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names of roles: the standard ones, their spelling and their parents. */
public final class Roles {
    /** The roles within a message, which the setting {@code highlight} chooses from. */
    public static final List<String> IN_MESSAGES = messageRoles();

    public static final List<String> STANDARD = List.copyOf(Words.split("""
                    time level level.trace level.debug level.info level.warn level.error thread logger logger.app caller
                    marker message message.trace message.debug message.info message.warn message.error value punctuation
                    exception exception.type exception.message exception.cause exception.root
                    frame frame.app frame.library frame.source frame.code
                    success failure notice muted request
                    """ + String.join(" ", IN_MESSAGES)));

    /**
     * Standard roles whose names were free before 0.3.0, so that a stored theme may use them for roles of its own. The
     * built-in themes only preset them: whatever a user's theme says of one comes first.
     */
    public static final List<String> PRESET =
            List.of("success", "failure", "notice", "muted", "request", "status.ok", "status.warn", "status.error");

    /** Parents whose children are all standard, so that any other child is a mistake. */
    private static final List<String> CLOSED_FAMILIES = List.of("level", "exception", "frame");

    /** A slip away from these lie words that a theme may use for roles of its own: cost, hosts, typo, keywords. */
    private static final List<String> NEVER_SUGGESTED = List.of("host", "type", "keyword");

    private static final List<String> LEVELS = List.of("trace", "debug", "info", "warn", "error");

    private Roles() {}

    private static List<String> messageRoles() {
        List<String> names = new ArrayList<>();
        for (MessageRole role : MessageRole.values()) {
            names.add(role.roleName());
        }
        return List.copyOf(names);
    }

    /** Letter case and outer spaces do not matter in a name. */
    public static String normal(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    public static @Nullable String parentOf(String role) {
        int dot = role.lastIndexOf('.');
        return dot < 0 ? null : role.substring(0, dot);
    }

    /** Returns the part before the first dot, or the role itself if it has none. */
    public static String familyOf(String role) {
        int dot = role.indexOf('.');
        return dot < 0 ? role : role.substring(0, dot);
    }

    /** Returns the standard role that a name was probably meant to be, or null if the name looks intended. */
    public static @Nullable String likelyMeant(String name) {
        String role = normal(name);
        int at = role.lastIndexOf('@');
        role = at < 0 ? role : role.substring(0, at);
        if (STANDARD.contains(role)) {
            return null;
        }
        int dot = role.indexOf('.');
        String family = dot < 0 ? "" : role.substring(0, dot);
        if (CLOSED_FAMILIES.contains(family)) {
            return Spelling.nearest(role, STANDARD);
        }
        if (family.equals("message")) {
            return misspeltLevel(role.substring(dot + 1));
        }
        if (STANDARD.contains(family)) {
            return null;
        }
        List<String> candidates = new ArrayList<>(STANDARD);
        candidates.removeAll(NEVER_SUGGESTED);
        candidates.removeAll(PRESET);
        String meant = Spelling.likely(role, candidates);
        String meantFamily = Spelling.likely(family, List.of("key", "value"));
        return meant == null && meantFamily != null ? meantFamily + role.substring(dot) : meant;
    }

    /** Any name may be a marker's, TRADE and ERRORS too, so only a level with a letter lost or swapped is a slip. */
    private static @Nullable String misspeltLevel(String name) {
        String level = Spelling.likely(name, LEVELS);
        boolean slip = level != null
                && name.length() <= level.length()
                && name.chars().allMatch(letter -> level.indexOf(letter) >= 0);
        return slip ? "message." + level : null;
    }
}
