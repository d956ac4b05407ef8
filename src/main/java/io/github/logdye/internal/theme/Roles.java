package io.github.logdye.internal.theme;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of roles. A key is a name in lower case, with {@code @format} after it if it is for one format only. */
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

    /** Parents whose children are all standard. */
    public static final List<String> CLOSED_FAMILIES = List.of("level", "exception", "frame");

    /** The children of {@code level} and {@code message} that go by an event's level. */
    public static final List<String> LEVELS = List.of("trace", "debug", "info", "warn", "error");

    private static final int LONGEST_LOGGED = 256;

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

    /** Returns the key for a name as a user wrote it, or throws IllegalArgumentException. */
    public static String keyOf(String name) {
        String key = normal(name);
        boolean bad = key.isEmpty() || key.startsWith("@") || key.endsWith("@");
        // Messages show role names as they are.
        for (int i = 0; i < key.length(); i++) {
            bad |= Character.isISOControl(key.charAt(i));
        }
        if (bad) {
            throw new IllegalArgumentException(
                    Spelling.quote(name) + " is not a name: write one such as \"level.error\" or \"number@html\"");
        }
        return key;
    }

    public static String withoutFormat(String key) {
        int at = key.indexOf('@');
        return at < 0 ? key : key.substring(0, at);
    }

    public static Set<String> withoutFormats(Set<String> keys) {
        Set<String> roles = new HashSet<>();
        for (String key : keys) {
            roles.add(withoutFormat(key));
        }
        return roles;
    }

    /** Returns a key's {@code @format}, or "". */
    public static String formatOf(String key) {
        return key.substring(withoutFormat(key).length());
    }

    /** Returns the output formats that some keys name, and "" for all the others. */
    public static Set<String> formatsIn(Set<String> keys) {
        Set<String> formats = new HashSet<>(Set.of(""));
        for (String key : keys) {
            formats.add(key.indexOf('@') < 0 ? "" : formatOf(key).substring(1));
        }
        return formats;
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

    /** Returns the role itself or its nearest ancestor, whichever is among some roles; null if none is. */
    public static @Nullable String nearest(@Nullable String role, Collection<String> among) {
        String name = role;
        while (name != null && !among.contains(name)) {
            name = parentOf(name);
        }
        return name;
    }

    /** The same for a name that was logged. Cutting it first keeps one of many dots linear. */
    public static @Nullable String nearestToLogged(String name, Collection<String> among) {
        return nearest(normal(name.substring(0, Math.min(name.length(), LONGEST_LOGGED))), among);
    }
}
