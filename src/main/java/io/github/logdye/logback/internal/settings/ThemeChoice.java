package io.github.logdye.logback.internal.settings;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.Quotes;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.RoleSuggestions;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.logback.internal.settings.GivenSettings.GivenStyle;
import io.github.logdye.logback.internal.status.Warnings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code theme} setting, with the {@code style} settings laid over it. Immutable. */
public final class ThemeChoice {
    private final List<GivenStyle> styles;
    private final boolean masksOnly;
    private final Theme configured;

    ThemeChoice(GivenSettings given, Warnings all) {
        styles = List.copyOf(given.styles);
        masksOnly = given.masksOnly;
        Warnings warnings = masksOnly ? Warnings.SILENT : all;
        String name = Objects.requireNonNullElse(given.text(Setting.THEME), "default");
        Theme chosen =
                given.theme != null ? given.theme.with(Theme.none()) : Theme.of(name, warnings.about("theme", name));
        configured = withStyles(given.masks == null ? chosen : ThemeMasks.layOver(chosen, given.masks), warnings);
    }

    /** Returns the theme as an output format sees it. */
    public Theme in(String format) {
        return masksOnly ? formatsOf(configured.in(format), "value") : configured.in(format);
    }

    /** Returns the roles of {@link #in} with their format functions, which may be masks, and with nothing else. */
    public Theme formatsIn(String format) {
        return formatsOf(in(format), "");
    }

    /** The same, with the format functions of the theme that the environment names, if any. */
    public Theme formatsIn(String format, @Nullable String override) {
        return override == null ? formatsIn(format) : formatsOf(overriddenBy(override, format, Warnings.SILENT), "");
    }

    private static Theme formatsOf(Theme theme, String family) {
        Theme formats = Theme.none();
        for (String role : theme.roles()) {
            boolean wanted = family.isEmpty() || Roles.familyOf(role).equals(family);
            formats = formats.with(role, wanted ? withFormatOf(theme.dye(role), Dye.of()) : Dye.of());
        }
        return formats;
    }

    /**
     * Returns the theme that the environment names for consoles. A reader's choice of look must not undo what the
     * application relies on, so its masks and its own roles stay.
     */
    public Theme overriddenBy(String name, String format, Warnings warnings) {
        Theme override = withStyles(Theme.of(name, warnings.about("logdye.theme", name)), warnings)
                .in(format);
        Theme own = in(format);
        Theme theme = override;
        for (String role : own.roles()) {
            if (!Roles.STANDARD.contains(role) && !override.roles().contains(role)) {
                theme = theme.with(role, own.dye(role));
            } else if (Decoration.of(own.dye(role)).format() != null) {
                theme = theme.with(role, withFormatOf(own.dye(role), override.dye(role)));
            }
        }
        return theme;
    }

    private static Dye withFormatOf(Dye source, Dye target) {
        return Decoration.of(source).format() instanceof Decoration.Computed format
                ? target.format(format.function())
                : target;
    }

    /** Returns the top-level roles under which any output format has a format function. */
    public Set<String> formattedRoles() {
        Set<String> families = new HashSet<>();
        for (String format : Roles.formatsIn(configured.roles())) {
            Theme theme = configured.in(format);
            for (String role : theme.roles()) {
                if (Decoration.of(theme.dye(role)).format() != null) {
                    families.add(Roles.familyOf(role));
                }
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
        for (GivenStyle style : masksOnly ? List.<GivenStyle>of() : styles) {
            String name = Roles.normal(Objects.requireNonNullElse(style.name(), ""));
            String meant = used.contains(name) || RoleSuggestions.likelyMeant(name) != null
                    ? null
                    : RoleSuggestions.synonymOf(name);
            if (meant != null) {
                warnings.about("style", name).accept("Nothing uses this role: did you mean \"" + meant + "\"?");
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
        String meant = RoleSuggestions.likelyMeant(role);
        if (meant != null) {
            warnings.accept("This is not a standard role: did you mean \"" + meant + "\"?");
        }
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
