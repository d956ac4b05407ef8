package io.github.logdye.logback.internal.settings;

import io.github.logdye.Theme;
import io.github.logdye.internal.Quotes;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ConsoleOverride;
import io.github.logdye.internal.theme.RoleSuggestions;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.logback.internal.settings.GivenSettings.GivenStyle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The {@code theme} setting, with the {@code style} settings laid over it. Immutable. */
public final class ThemeChoice {
    private final List<GivenStyle> styles = new ArrayList<>();
    private final SharedSettings shared;
    private final String name;
    private final Theme configured;

    /** Whether it is the default theme, unchanged. That adds no text, so it is made only for an output with styles. */
    private final boolean isUsual;

    ThemeChoice(GivenSettings given, SharedSettings shared, Warnings warnings) {
        this.shared = shared;
        for (GivenStyle style : given.styles) {
            addStyle(style, warnings.about("style", style.name()));
        }
        String named = given.text(Setting.THEME);
        isUsual = !given.hasTheme() && styles.isEmpty() && given.masks.isEmpty();
        Theme chosen;
        if (given.theme == null) {
            name = Objects.requireNonNullElse(named, "default");
            chosen = isUsual ? Theme.none() : load(name, "theme", warnings);
        } else {
            name = given.theme.roles().isEmpty() ? "none" : "one from Java" + (named == null ? "" : ", over " + named);
            chosen =
                    named == null ? given.theme : load(named, "theme", warnings).with(given.theme);
            // The empty overlay makes it a base, which a style on a parent role reaches into.
            chosen = chosen.with(Theme.none());
            for (String role : given.theme.roles()) {
                checkSpelling(role, warnings.about("theme", role));
            }
        }
        for (Theme source : given.masks) {
            chosen = ThemeMasks.copy(source, ThemeMasks.rolesIn(source), chosen);
        }
        configured = withStyles(chosen, warnings);
    }

    private Theme load(String themeName, String setting, Warnings warnings) {
        return shared.loadTheme(themeName, warnings.about(setting, themeName));
    }

    /** Returns the theme as an output format sees it. */
    public Theme in(String format) {
        return (isUsual ? Theme.of("default") : configured).in(format);
    }

    /** Returns a theme with the same roles of the user's own, affixes and functions, which may lack the styles. */
    public Theme textIn(String format) {
        return configured.in(format);
    }

    /**
     * Returns an output's theme. For a console the environment may name another. A reader's choice of look must not undo what
     * the application relies on, so its format functions and its own roles stay.
     */
    public Theme forOutput(String format, boolean showsStyles, boolean isConsole, Warnings warnings) {
        Theme own = showsStyles ? in(format) : textIn(format);
        String override = isConsole ? ColorDetector.themeOverride() : null;
        if (override == null) {
            return own;
        }
        Theme theme =
                withStyles(load(override, "logdye.theme", warnings), warnings).in(format);
        Set<String> overridden = theme.roles();
        for (String role : own.roles()) {
            if (!Roles.STANDARD.contains(role) && !overridden.contains(role)) {
                theme = theme.with(role, own.dye(role));
            }
        }
        return ThemeMasks.copy(own, own.roles(), theme);
    }

    /** Says which theme it is, and who chose it. */
    public String name(boolean isConsole) {
        List<ConsoleOverride> overrides = isConsole ? ConsoleOverride.of("theme") : List.of();
        return overrides.isEmpty()
                ? name
                : overrides.get(0).text() + ": " + overrides.get(0).source() + " is set";
    }

    /** Returns the top-level roles under which any output format has a format function. */
    public Set<String> formattedRoles() {
        Set<String> families = new HashSet<>();
        for (String format : Roles.formatsIn(configured.roles())) {
            for (String role : ThemeMasks.formattedIn(configured.in(format))) {
                families.add(Roles.familyOf(role));
            }
        }
        return families;
    }

    /**
     * Warns of each style whose name is another word for a standard role, unless something uses that name.
     *
     * @param dyes the lists of roles and tokens that the pattern and the rules give
     */
    public void checkUnusedStyles(List<String> dyes, Warnings warnings) {
        List<String> all = new ArrayList<>(dyes);
        for (GivenStyle style : styles) {
            all.add(Quotes.remove(Objects.requireNonNullElse(style.dye(), "")));
        }
        List<String> used = Words.split(Roles.normal(String.join(" ", all)));
        for (GivenStyle style : styles) {
            String role = Roles.normal(style.name());
            String meant = RoleSuggestions.synonymOf(role);
            if (meant != null && !used.contains(role) && RoleSuggestions.likelyMeant(role) == null) {
                warnings.about("style", role).accept("Nothing uses this role: did you mean \"" + meant + "\"?");
            }
        }
    }

    private Theme withStyles(Theme base, Warnings warnings) {
        Theme theme = base;
        // A style may alias a role that a later style defines, so what fails is tried again while others succeed.
        List<GivenStyle> waiting = new ArrayList<>(styles);
        for (int before = 0; waiting.size() != before; ) {
            before = waiting.size();
            theme = withDyes(theme, waiting, Warnings.SILENT);
        }
        for (GivenStyle style : styles) {
            try {
                theme = style.prefix() == null ? theme : theme.withPrefix(style.name(), Quotes.remove(style.prefix()));
                theme = style.suffix() == null ? theme : theme.withSuffix(style.name(), Quotes.remove(style.suffix()));
            } catch (IllegalArgumentException e) {
                warnings.about("style", style.name()).accept(e.getMessage());
            }
        }
        return withDyes(theme, waiting, warnings);
    }

    /** Takes the styles that work off the list, and warns of the rest. */
    private static Theme withDyes(Theme base, List<GivenStyle> waiting, Warnings warnings) {
        Theme theme = base;
        for (Iterator<GivenStyle> rest = waiting.iterator(); rest.hasNext(); ) {
            GivenStyle style = rest.next();
            try {
                theme = style.dye() == null ? theme : theme.with(style.name(), Quotes.remove(style.dye()));
                rest.remove();
            } catch (IllegalArgumentException e) {
                warnings.about("style", style.name()).accept(e.getMessage());
            }
        }
        return theme;
    }

    private void addStyle(GivenStyle style, Warnings warnings) {
        if (style.name().isBlank() || (style.dye() == null && style.prefix() == null && style.suffix() == null)) {
            warnings.accept(
                    "It needs a <name> and a <dye>, <prefix> or <suffix>, as child elements and not attributes.");
        } else {
            checkSpelling(style.name(), warnings);
            styles.add(style);
        }
    }

    private static void checkSpelling(String role, Warnings warnings) {
        String meant = RoleSuggestions.likelyMeant(role);
        if (meant != null) {
            warnings.accept("This is not a standard role: did you mean \"" + meant + "\"?");
        }
    }
}
