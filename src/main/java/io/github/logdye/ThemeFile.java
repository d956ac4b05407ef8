package io.github.logdye;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.RoleSuggestions;
import io.github.logdye.internal.theme.Roles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a theme from the lines of one file. */
final class ThemeFile {
    private static final int MOST_ENTRIES = 1000;
    private static final int MOST_FORMATS = 16;
    private static final int MOST_MISTAKES = 20;
    private static final int LONGEST_ENTRY = 4096;
    private static final String EXTENDS = "extends";
    private static final String PROPERTY = "property.";
    private static final String PREFIX = ".prefix";
    private static final String SUFFIX = ".suffix";

    private final ThemeSource source;
    private final ThemeLoader loader;
    private final Set<String> defined = new HashSet<>();
    private final Set<String> wordsUsed = new HashSet<>();
    /** Entries that name other roles, by key. They go in last, since a later line may break what looks like a loop. */
    private final Map<String, Alias> aliases = new LinkedHashMap<>();

    private int mistakes;

    private record Alias(ThemeLine line, RoleEntry entry) {}

    ThemeFile(ThemeSource source, ThemeLoader loader) {
        this.source = source;
        this.loader = loader;
    }

    RoleTable read() {
        List<ThemeLine> lines = ThemeLine.parse(source.text());
        checkSize(lines);
        if (lines.isEmpty()) {
            loader.doubt("Theme file " + Spelling.quote(source.name())
                    + " has no entries, so nothing is styled: start it with \"extends = default\"");
        }
        RoleTable theme = base(lines);
        // A line may alias a role that a later line defines.
        defined.addAll(theme.roles());
        for (ThemeLine line : lines) {
            if (!line.key().isEmpty()
                    && !line.key().equals(EXTENDS)
                    && !line.key().startsWith(PROPERTY)) {
                defined.add(roleOf(line.key()));
                wordsUsed.addAll(Words.split(Roles.normal(line.value())));
            }
        }
        for (ThemeLine line : lines) {
            theme = line.key().equals(EXTENDS) || mistakes > MOST_MISTAKES ? theme : tryToAdd(theme, line);
        }
        return aliases.isEmpty() ? theme : withAliases(theme);
    }

    private RoleTable withAliases(RoleTable base) {
        Map<String, RoleEntry> entries = new HashMap<>();
        for (Map.Entry<String, Alias> alias : aliases.entrySet()) {
            entries.put(alias.getKey(), alias.getValue().entry());
        }
        try {
            return base.lay(entries);
        } catch (IllegalArgumentException loop) {
            return withEachAlias(base);
        }
    }

    // Slow, since each step checks the whole theme, but it finds the line that closes a loop.
    private RoleTable withEachAlias(RoleTable base) {
        RoleTable theme = base;
        for (Map.Entry<String, Alias> alias : aliases.entrySet()) {
            try {
                theme = mistakes > MOST_MISTAKES
                        ? theme
                        : theme.lay(Map.of(alias.getKey(), alias.getValue().entry()));
            } catch (IllegalArgumentException e) {
                report(alias.getValue().line(), e);
            }
        }
        return theme;
    }

    private void checkSize(List<ThemeLine> lines) {
        Set<String> formats = new HashSet<>();
        for (ThemeLine line : lines) {
            formats.add(Roles.formatOf(line.key()));
        }
        formats.remove("");
        if (lines.size() > MOST_ENTRIES || formats.size() > MOST_FORMATS) {
            throw new IllegalArgumentException("Theme file " + Spelling.quote(source.name()) + " has more than "
                    + MOST_ENTRIES + " entries or " + MOST_FORMATS + " formats: check that it is the right file");
        }
    }

    private RoleTable base(List<ThemeLine> lines) {
        ThemeLine chosen = null;
        for (ThemeLine line : lines) {
            if (line.key().equals(EXTENDS)) {
                if (chosen != null) {
                    loader.doubt(place(chosen) + "A later extends line replaces this one: keep one of them");
                }
                chosen = line;
            }
        }
        return chosen == null ? RoleTable.EMPTY : loader.load(chosen.value(), source, place(chosen));
    }

    private RoleTable tryToAdd(RoleTable theme, ThemeLine line) {
        try {
            return add(theme, line);
        } catch (IllegalArgumentException e) {
            report(line, e);
            return theme;
        }
    }

    private void report(ThemeLine line, IllegalArgumentException mistake) {
        loader.mistake(place(line), mistake);
        if (++mistakes > MOST_MISTAKES) {
            loader.doubt(place(line) + "Too many mistakes, so the rest is skipped: check that it is the right file");
        }
    }

    private RoleTable add(RoleTable theme, ThemeLine line) {
        String key = line.key();
        if (key.length() + line.value().length() > LONGEST_ENTRY) {
            throw new IllegalArgumentException(
                    "This entry is longer than " + LONGEST_ENTRY + " characters: shorten it");
        }
        if (key.isEmpty()) {
            throw new IllegalArgumentException(
                    Spelling.quote(line.value()) + " is not an entry: write one as \"level.error = bold red\"");
        }
        if (key.startsWith(PROPERTY)) {
            return theme.withProperty(Roles.keyOf(key.substring(PROPERTY.length())), line.text());
        }
        String role = roleOf(key);
        checkSpelling(role, line);
        String target = Roles.keyOf(role + Roles.formatOf(key));
        String name = Roles.withoutFormat(key);
        if (name.endsWith(PREFIX)) {
            return theme.lay(Map.of(target, RoleEntry.affixes(Decoration.ofPrefix(line.text()))));
        }
        if (name.endsWith(SUFFIX)) {
            return theme.lay(Map.of(target, RoleEntry.affixes(Decoration.ofSuffix(line.text()))));
        }
        if (Words.split(line.text()).contains("#")) {
            throw new IllegalArgumentException(
                    "A \"#\" stands alone: put a comment on a line of its own, and no space in a hex colour");
        }
        return restyle(theme, target, RoleSpec.entry(role, line.text(), defined), line);
    }

    private RoleTable restyle(RoleTable theme, String target, RoleEntry entry, ThemeLine line) {
        aliases.remove(target);
        if (entry.aliases().isEmpty()) {
            return theme.lay(Map.of(target, entry));
        }
        for (String alias : entry.aliases()) {
            doubt(line, alias, defined.contains(alias) ? null : RoleSuggestions.likelyMeant(alias));
        }
        aliases.put(target, new Alias(line, entry));
        return theme;
    }

    private void checkSpelling(String role, ThemeLine line) {
        String meant = wordsUsed.contains(role) ? null : RoleSuggestions.likelyMeant(role);
        String parent = Roles.parentOf(role);
        if (parent == null && Spelling.likely(role, List.of(EXTENDS)) != null) {
            meant = EXTENDS;
        } else if (parent != null) {
            String affix = Spelling.likely(role.substring(parent.length()), List.of(PREFIX, SUFFIX));
            meant = affix == null ? meant : parent + affix;
        }
        doubt(line, role, meant);
    }

    private void doubt(ThemeLine line, String role, @Nullable String meant) {
        if (meant != null) {
            loader.doubt(place(line) + Spelling.quote(role) + " is not a standard role: did you mean "
                    + Spelling.quote(meant) + "?");
        }
    }

    private static String roleOf(String key) {
        String name = Roles.withoutFormat(key);
        return name.endsWith(PREFIX) || name.endsWith(SUFFIX) ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private String place(ThemeLine line) {
        return source.name() + ", line " + line.number() + ": ";
    }
}
