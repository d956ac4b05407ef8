package io.github.logdye.internal.theme;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.styled.Affixes;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The roles of one theme, on one output. It gives their looks, and fills in those that {@code Dye.role} left open. A span
 * gets its style at once, and its affixes only when no mask is left to read it. Thread-safe.
 */
public final class ThemeRoles {
    /**
     * Affixes that a span is yet to get.
     *
     * @param value what their functions are given; null for the span's text when they are due
     */
    public record WaitingAffixes(RoleLook look, @Nullable String value) implements Span.Meaning {}

    final RoleFunctions functions;
    private final Function<String, ? extends Decorated> dyes;
    private final Set<String> names;
    private final Symbols symbols;
    private final Consumer<String> warnings;
    private final BoundedCache<String, RoleLook> named = new BoundedCache<>(64);

    /**
     * Takes a theme's parts and not the theme, whose type is built on this package.
     *
     * @param names of the theme's roles, each with its {@code @format} if it has one
     * @param warnings may get the same one more than once
     */
    public ThemeRoles(
            Function<String, ? extends Decorated> dyes,
            Set<String> names,
            Symbols symbols,
            RoleFunctions functions,
            Consumer<String> warnings) {
        this.dyes = dyes;
        this.names = names;
        this.symbols = symbols;
        this.functions = functions;
        this.warnings = warnings;
    }

    /** For styled text that Java code has made, which sees the failures of its own functions. */
    public ThemeRoles(Function<String, ? extends Decorated> dyes, Set<String> names, Consumer<String> warnings) {
        this(dyes, names, Symbols.ALL, RoleFunctions.THROWING, warnings);
    }

    public Set<String> names() {
        return names;
    }

    public RoleLook lookOf(String role) {
        Decorated dye = dyes.apply(role);
        return look(role, dye.style, dye.decoration, Roles.familyOf(role).equals("value"));
    }

    /** Returns any look, with its affixes in the characters that the output has. */
    public RoleLook look(String name, Style style, Decoration decoration, boolean holdsValue) {
        return new RoleLook(name, style, symbols.fit(decoration), holdsValue, this);
    }

    /** Returns a dye's own parts over those of its role, if it has one. */
    public RoleLook lookOf(Decorated dye) {
        RoleLook role = dye.role == null ? look("", Style.NONE, Decoration.NONE, false) : named(dye.role);
        return look(role.role(), dye.style.over(role.style()), dye.decoration.over(role.decoration()), false);
    }

    /** Returns the look of a role that {@code Dye.role} names, which leaves its format function out. */
    private RoleLook named(String role) {
        RoleLook look = named.get(role);
        if (look == null) {
            Decorated given = dyes.apply(role);
            look = look(role, given.style, given.decoration.affixes(), false);
            // Stored before any warning, since whoever hears it may log in this very role.
            named.put(role, look);
            if (given.decoration.format() != null) {
                warn(role, "the role's format function does not apply, so it hides nothing here. Use the dye's own.");
            } else if (given.style.isNone() && given.decoration.isNone()) {
                warnIfUnknown(role);
            }
        }
        return look;
    }

    /** A standard role is no mistake, even under a theme such as {@code none} that gives it no look. */
    private void warnIfUnknown(String role) {
        Set<String> defined = new TreeSet<>(Roles.withoutFormats(names));
        if (!Roles.STANDARD.contains(role) && Roles.nearest(role, defined) == null) {
            defined.addAll(Roles.STANDARD);
            String meant = Spelling.quote(Spelling.nearest(role, defined));
            warn(role, "the theme has no such role, so its text is plain. Did you mean " + meant + "?");
        }
    }

    private void warn(String role, String reason) {
        warnings.accept("Dye.role(" + Spelling.quote(role) + "): " + reason);
    }

    /** Returns a text with the styles and affixes of its roles. */
    public StyledText paint(StyledText text) {
        return withAffixes(inTheme(text));
    }

    /** Returns a text whose roles have this theme's styles, and wait for its affixes. */
    public StyledText inTheme(StyledText text) {
        return filledIn(text, true);
    }

    /** Returns a text with the styles of its roles alone. */
    StyledText withStyles(StyledText text) {
        return filledIn(text, false);
    }

    private StyledText filledIn(StyledText text, boolean withAffixes) {
        return !RoleRef.isAmong(text.spans())
                ? text
                : Canvas.mapSpans(text, span -> {
                    if (!(span.meaning() instanceof RoleRef open)) {
                        return span;
                    }
                    RoleLook role = named(open.name());
                    // The dye's own affixes are in the text already.
                    Decoration.Part prefix =
                            open.takesPrefix() ? role.decoration().prefix() : null;
                    Decoration affixes = new Decoration(
                            prefix, open.takesSuffix() ? role.decoration().suffix() : null, null);
                    RoleLook look =
                            look(open.name(), open.styleOf(span, text.toString(), role.style()), affixes, false);
                    boolean waits = withAffixes && affixes.hasAffix();
                    return new Span(
                            span.start(), span.end(), look.style(), waits ? new WaitingAffixes(look, null) : null);
                });
    }

    /** Inserts the affixes that wait. A span that a mask or a width has emptied gets none. */
    public static StyledText withAffixes(StyledText text) {
        Map<Integer, Affixes> due = null;
        for (int i = 0; i < text.spans().size(); i++) {
            Span span = text.spans().get(i);
            if (span.meaning() instanceof WaitingAffixes waiting && !span.isEmpty()) {
                String value =
                        waiting.value != null ? waiting.value : text.toString().substring(span.start(), span.end());
                due = due == null ? new HashMap<>() : due;
                due.put(i, waiting.look.affixesFor(value));
            }
        }
        return due == null ? text : Affixes.insert(text, due);
    }
}
