package io.github.logdye.internal.theme;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.styled.Affixes;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills in from one theme the roles that {@code Dye.role} left open. Thread-safe. */
public final class ThemeRoles {
    /** What a theme gives a role. */
    public record Look(Style style, Decoration decoration) {
        /** Returns a dye's own parts, without what a role would add. */
        public static Look of(Decorated dye) {
            return new Look(dye.style, dye.decoration);
        }
    }

    private final Function<String, Look> looks;
    private final Supplier<Set<String>> names;
    private final Consumer<String> warnings;
    private final BoundedCache<String, Look> known = new BoundedCache<>(64);

    /**
     * Takes a theme's methods and not the theme, whose type is built on this package.
     *
     * @param names of the theme's roles, each with its {@code @format} if it has one
     * @param warnings may get the same one more than once
     */
    public ThemeRoles(Function<String, Look> looks, Supplier<Set<String>> names, Consumer<String> warnings) {
        this.looks = looks;
        this.names = names;
        this.warnings = warnings;
    }

    public static boolean hasRole(Decorated dye) {
        return dye.role != null;
    }

    /** Returns a dye's own parts over those of its role, if it has one. */
    public Look lookOf(Decorated dye) {
        if (dye.role == null) {
            return Look.of(dye);
        }
        Look role = lookOf(dye.role);
        return new Look(dye.style.over(role.style()), dye.decoration.over(role.decoration()));
    }

    public Style styleOf(RoleRef role) {
        return lookOf(role.name()).style();
    }

    /** Returns the theme's affixes for a role, but for those that the dye replaced with its own. */
    public Decoration affixesOf(RoleRef role) {
        Decoration given = lookOf(role.name()).decoration();
        return new Decoration(
                role.takesPrefix() ? given.prefix() : null, role.takesSuffix() ? given.suffix() : null, null);
    }

    private Look lookOf(String role) {
        Look look = known.get(role);
        if (look == null) {
            Look given = looks.apply(role);
            Decoration parts = given.decoration();
            look = new Look(given.style(), parts.affixes());
            // Stored before any warning, since whoever hears it may log in this very role.
            known.put(role, look);
            if (parts.format() != null) {
                warn(role, "the role's format function does not apply, so it hides nothing here. Use the dye's own.");
            } else if (given.style().isNone() && parts.isNone()) {
                warnIfUnknown(role);
            }
        }
        return look;
    }

    /** A standard role is no mistake, even under a theme such as {@code none} that gives it no look. */
    private void warnIfUnknown(String role) {
        Set<String> defined = new TreeSet<>(Roles.withoutFormats(names.get()));
        if (Roles.STANDARD.contains(role) || Roles.nearest(role, defined) != null) {
            return;
        }
        defined.addAll(Roles.STANDARD);
        warn(
                role,
                "the theme has no such role, so its text is plain. Did you mean "
                        + Spelling.quote(Spelling.nearest(role, defined)) + "?");
    }

    private void warn(String role, String reason) {
        warnings.accept("Dye.role(" + Spelling.quote(role) + "): " + reason);
    }

    /** Returns a text with the styles and affixes of its roles. An affix function that throws is not caught. */
    public StyledText paint(StyledText text) {
        Map<Integer, Affixes> affixes = new HashMap<>();
        for (int i = 0; i < text.spans().size(); i++) {
            Span span = text.spans().get(i);
            Decoration parts = span.meaning() instanceof RoleRef role ? affixesOf(role) : Decoration.NONE;
            if (parts.hasAffix() && !span.isEmpty()) {
                String body = text.toString().substring(span.start(), span.end());
                affixes.put(i, new Affixes(affix(parts.prefix(), body), affix(parts.suffix(), body)));
            }
        }
        return Affixes.insert(withStyles(text), affixes);
    }

    /** Returns a text with the styles of its roles alone, span for span. An affix needs this, since it might hold itself. */
    public StyledText withStyles(StyledText text) {
        List<Span> spans = new ArrayList<>();
        for (Span span : text.spans()) {
            spans.add(
                    span.meaning() instanceof RoleRef role
                            ? new Span(span.start(), span.end(), role.styleOf(span, text.toString(), styleOf(role)))
                            : span);
        }
        return StyledText.ofSpans(text.toString(), spans);
    }

    private StyledText affix(@Nullable Part part, String body) {
        Object affix = part == null ? null : part.text(new Object[] {body});
        if (affix == null) {
            return StyledText.EMPTY;
        }
        StyledText styled = StyledSource.textOf(affix);
        return styled != null ? withStyles(styled) : StyledText.parse(affix + "");
    }
}
