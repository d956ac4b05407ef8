package io.github.logdye.internal.find;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Decoration.Computed;
import io.github.logdye.internal.theme.Decoration.Fixed;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Picks the dye that an event's markers give its message: that of the role {@code message.<MARKER>}. A kind is such a
 * marker's name in lower case. Thread-safe.
 */
public final class MessageKinds {
    private static final String FAMILY = "message";
    private static final int LONGEST_NAME = 256;

    /** These children of {@code message} go by the event's level, whatever its markers are called. */
    private static final Set<String> LEVELS = Set.of("trace", "debug", "info", "warn", "error");

    /** These markers take the role of the same name with no set-up. */
    private static final Set<String> OUTCOMES = Set.of("success", "failure");

    private static final Computed NO_FORMAT = new Computed(Objects::requireNonNull);

    private final Theme theme;
    private final boolean onScreen;
    private final Set<String> kinds = new HashSet<>();
    private final Map<String, Dye> dyes = new ConcurrentHashMap<>();

    /**
     * Finds a theme's kinds.
     *
     * @param theme as the output's format sees it
     * @param onScreen whether SUCCESS and FAILURE also bring the affixes of their roles. Anywhere else that would change
     *     the text of programs that logged these markers before they had a meaning.
     */
    public MessageKinds(Theme theme, boolean onScreen) {
        this.theme = theme;
        this.onScreen = onScreen;
        for (String role : theme.roles()) {
            if (role.startsWith(FAMILY + ".")) {
                kinds.add(role.substring(FAMILY.length() + 1));
            } else if (OUTCOMES.contains(role)) {
                kinds.add(role);
            }
        }
        kinds.removeAll(LEVELS);
    }

    /** Tells whether no marker can change a message. */
    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    /** Returns the kind of the first marker that has one, or null. AUDIT.LOGIN falls back to AUDIT, as any role does. */
    public @Nullable String kindOf(List<String> markers) {
        for (String marker : markers) {
            // Cutting first keeps a name of many dots linear.
            String name = Roles.normal(marker.substring(0, Math.min(marker.length(), LONGEST_NAME)));
            for (String kind = name; kind != null; kind = Roles.parentOf(kind)) {
                if (kinds.contains(kind)) {
                    return kind;
                }
            }
        }
        return null;
    }

    /** Returns what the markers lay over the level's own dye, or null if none of them has a kind. */
    public @Nullable Dye dyeOf(List<String> markers) {
        String kind = kindOf(markers);
        return kind == null ? null : dyeOf(kind);
    }

    /** Returns what a kind lays over the level's own dye. */
    public Dye dyeOf(String kind) {
        Dye dye = dyes.get(kind);
        if (dye == null) {
            // The level's dye has all that "message" gives. Inherited here too, it would cover what the level changed.
            // Only another function can take the place of its format function.
            dye = theme.with(FAMILY, withNoSetUp(kind).format(NO_FORMAT.function()))
                    .dye(FAMILY + "." + kind);
            dye = NO_FORMAT.equals(Decoration.of(dye).format()) ? withAffixes(dye.style(), Decoration.of(dye)) : dye;
            dyes.put(kind, dye);
        }
        return dye;
    }

    /** Returns a level's dye with that of the markers over it. The level's format function may be a mask, so it stays. */
    public Dye over(Dye level, List<String> markers) {
        Dye kind = dyeOf(markers);
        if (kind == null) {
            return level;
        }
        Decoration below = Decoration.of(level);
        Decoration above = Decoration.of(kind);
        Dye dye = withAffixes(kind.style().over(level.style()), above.over(below));
        Part first = below.format();
        Part second = above.format();
        if (first != null && second != null) {
            return dye.format(Object.class, text -> formatted(second, formatted(first, text)));
        }
        return above.over(below).format() instanceof Computed only ? dye.format(only.function()) : dye;
    }

    private static Object formatted(Part format, Object text) {
        return Objects.requireNonNull(format.text(new Object[] {text.toString()}), "The format function returned null");
    }

    private Dye withNoSetUp(String kind) {
        int dot = kind.indexOf('.');
        Dye outcome = OUTCOMES.contains(dot < 0 ? kind : kind.substring(0, dot)) ? theme.dye(kind) : Dye.of();
        return withAffixes(outcome.style(), onScreen ? Decoration.of(outcome) : Decoration.NONE);
    }

    private static Dye withAffixes(Style style, Decoration from) {
        Dye dye = Dye.of().with(style);
        if (from.prefix() instanceof Fixed fixed) {
            dye = fixed.value() instanceof StyledText text ? dye.prefix(text) : dye.prefix((String) fixed.value());
        } else if (from.prefix() instanceof Computed computed) {
            dye = dye.prefix(computed.function());
        }
        if (from.suffix() instanceof Fixed fixed) {
            dye = fixed.value() instanceof StyledText text ? dye.suffix(text) : dye.suffix((String) fixed.value());
        } else if (from.suffix() instanceof Computed computed) {
            dye = dye.suffix(computed.function());
        }
        return dye;
    }
}
