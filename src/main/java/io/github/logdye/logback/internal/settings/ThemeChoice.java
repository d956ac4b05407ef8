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
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The {@code theme} setting, with the {@code style} settings laid over it. Immutable. */
public final class ThemeChoice {
    private final List<GivenStyle> styles;
    private final SharedSettings shared;
    private final String name;
    private final Theme configured;

    /** Whether it is the default theme, unchanged. That adds no text, so it is made only for an output with styles. */
    private final boolean isUsual;

    ThemeChoice(GivenSettings given, SharedSettings shared, Warnings warnings) {
        this.shared = shared;
        styles = List.copyOf(given.styles);
        String named = given.text(Setting.THEME);
        isUsual = !given.hasTheme() && styles.isEmpty() && given.masks.isEmpty();
        Theme chosen;
        if (given.theme == null) {
            name = Objects.requireNonNullElse(named, "default");
            chosen = isUsual ? Theme.none() : load(name, "theme", warnings);
        } else {
            name = given.theme.roles().isEmpty() ? "none" : "one from Java" + (named == null ? "" : ", over " + named);
            // The empty overlay makes it a base, which a style on a parent role reaches into.
            chosen = (named == null
                            ? given.theme
                            : load(named, "theme", warnings).with(given.theme))
                    .with(Theme.none());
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
            String role = Roles.normal(Objects.requireNonNullElse(style.name(), ""));
            String meant = used.contains(role) || RoleSuggestions.likelyMeant(role) != null
                    ? null
                    : RoleSuggestions.synonymOf(role);
            if (meant != null) {
                warnings.about("style", role).accept("Nothing uses this role: did you mean \"" + meant + "\"?");
            }
        }
    }

    private Theme withStyles(Theme base, Warnings warnings) {
        Theme theme = base;
        // A style may alias a role that a later style defines, so what fails is tried again while others succeed.
        List<GivenStyle> waiting = styles;
        for (int before = -1; waiting.size() != before; ) {
            before = waiting.size();
            List<GivenStyle> failed = new ArrayList<>();
            for (GivenStyle style : waiting) {
                try {
                    theme = withDye(theme, style);
                } catch (IllegalArgumentException mayWorkLater) {
                    failed.add(style);
                }
            }
            waiting = failed;
        }
        for (GivenStyle style : styles) {
            theme = withAffixes(theme, style, waiting.contains(style), warnings);
        }
        return theme;
    }

    private static void checkSpelling(String role, Warnings warnings) {
        String meant = RoleSuggestions.likelyMeant(role);
        if (meant != null) {
            warnings.accept("This is not a standard role: did you mean \"" + meant + "\"?");
        }
    }

    private static Theme withDye(Theme theme, GivenStyle style) {
        String role = style.name();
        String dye = style.dye();
        return role == null || dye == null ? theme : theme.with(role, Quotes.remove(dye));
    }

    private static Theme withAffixes(Theme base, GivenStyle style, boolean dyeFailed, Warnings all) {
        String role = Objects.requireNonNullElse(style.name(), "");
        String prefix = style.prefix();
        String suffix = style.suffix();
        Warnings warnings = all.about("style", role);
        if (role.isBlank() || (style.dye() == null && prefix == null && suffix == null)) {
            warnings.accept(
                    "It needs a <name> and a <dye>, <prefix> or <suffix>, as child elements and not attributes.");
            return base;
        }
        checkSpelling(role, warnings);
        Theme theme = base;
        try {
            theme = prefix == null ? theme : theme.withPrefix(role, Quotes.remove(prefix));
            theme = suffix == null ? theme : theme.withSuffix(role, Quotes.remove(suffix));
            // Trying once more gives the message.
            return dyeFailed ? withDye(theme, style) : theme;
        } catch (IllegalArgumentException e) {
            warnings.accept(e.getMessage());
            return theme;
        }
    }
}
