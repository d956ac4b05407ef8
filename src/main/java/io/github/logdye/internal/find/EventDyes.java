package io.github.logdye.internal.find;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Decoration.Computed;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.internal.theme.SourceRoles;
import io.github.logdye.style.Style;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What an event's logger and markers add to the look of its level: the role {@code from.<logger>}, and {@code
 * message.<MARKER>} over that. Thread-safe.
 */
public final class EventDyes {
    private static final String MESSAGE = "message";

    /** These markers take the role of the same name with no set-up. */
    private static final Set<String> OUTCOMES = Set.of("success", "failure");

    private final Theme theme;
    private final SourceRoles sources;
    private final Set<String> markers = new HashSet<>();
    private final Map<List<String>, Dye> dyes = new ConcurrentHashMap<>();

    /** Takes the theme as the output's format sees it. */
    public EventDyes(Theme theme) {
        this.theme = theme;
        Set<String> roles = theme.roles();
        sources = new SourceRoles(roles);
        for (String role : roles) {
            if (role.startsWith(MESSAGE + ".")) {
                markers.add(role.substring(MESSAGE.length() + 1));
            } else if (OUTCOMES.contains(role)) {
                markers.add(role);
            }
        }
        markers.removeAll(Roles.LEVELS);
    }

    /** Tells whether any logger has a role. */
    public boolean hasSources() {
        return !sources.isEmpty();
    }

    /** Returns what lies over the style of a logger's name. The role's affixes go around the message alone. */
    public Style loggerStyle(@Nullable String logger) {
        String source = sources.roleOf(logger);
        return source == null ? Style.NONE : theme.dye(source).style();
    }

    /** Returns what lies over the level's dye on a message, or null. A theme gives only so many, so they can be keys. */
    public @Nullable Dye messageDye(@Nullable String logger, List<String> eventMarkers) {
        String source = sources.roleOf(logger);
        String marker = firstWithRole(eventMarkers);
        if (marker == null) {
            return source == null ? null : theme.dye(source);
        }
        return dyes.computeIfAbsent(
                List.of(Objects.requireNonNullElse(source, ""), marker),
                key -> over(markerDye(marker), source == null ? Dye.of() : theme.dye(source)));
    }

    /** Returns one dye over another. The lower one's format function may hide a secret, so it runs first. */
    public static Dye over(@Nullable Dye above, Dye below) {
        return above == null
                ? below
                : dyeOf(above.style().over(below.style()), Decoration.of(above).after(Decoration.of(below)));
    }

    /** AUDIT.LOGIN falls back to AUDIT, as any role does. */
    private @Nullable String firstWithRole(List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            String marker = Roles.nearestToLogged(names.get(i), markers);
            if (marker != null) {
                return marker;
            }
        }
        return null;
    }

    private Dye markerDye(String marker) {
        // The level's dye has all that "message" gives. Inherited here too, that would cover what the level changed, so
        // another dye stands in for it. Only a function can take the place of its format function.
        Computed none = new Computed(Objects::requireNonNull);
        Dye base = OUTCOMES.contains(Roles.familyOf(marker)) ? theme.dye(marker) : Dye.of();
        Dye dye = theme.with(MESSAGE, base.format(none.function())).dye(MESSAGE + "." + marker);
        Decoration parts = Decoration.of(dye);
        return none.equals(parts.format()) ? dyeOf(dye.style(), parts.affixes()) : dye;
    }

    private static Dye dyeOf(Style style, Decoration parts) {
        return (Dye) parts.on(Dye.of().with(style));
    }
}
