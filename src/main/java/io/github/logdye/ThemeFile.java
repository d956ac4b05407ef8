package io.github.logdye;

import static java.util.Objects.requireNonNull;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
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
    private static final String EXTENDS = "extends";
    private static final String PROPERTY = "property.";

    private final ThemeSource source;
    private final ThemeLoader loader;
    private final Set<String> defined = new HashSet<>();
    private final Set<String> wordsUsed = new HashSet<>();

    // Entries that name other roles go in last, since a later line may break what looks like a loop.
    private final Map<String, RoleEntry> aliases = new LinkedHashMap<>();
    private final Map<String, ThemeLine> aliasLines = new HashMap<>();

    private Theme theme = Theme.none();
    private int mistakes;

    ThemeFile(ThemeSource source, ThemeLoader loader) {
        this.source = source;
        this.loader = loader;
    }

    Theme read() {
        List<ThemeLine> lines = ThemeLine.parse(source.text());
        checkSize(lines);
        ThemeLine base = null;
        for (ThemeLine line : lines) {
            if (line.key().equals(EXTENDS)) {
                if (base != null) {
                    loader.doubt(place(base) + "A later extends line replaces this one: keep one of them");
                }
                base = line;
            } else if (!line.key().isEmpty() && !line.key().startsWith(PROPERTY)) {
                // A line may alias a role that a later line defines.
                defined.add(line.role());
                wordsUsed.addAll(Words.split(Roles.normal(line.value())));
            }
        }
        theme = base == null ? theme : loader.load(base.value(), source, place(base));
        defined.addAll(theme.definedRoles());
        for (ThemeLine line : lines) {
            attempt(line, () -> add(line));
        }
        try {
            return theme.lay(aliases);
        } catch (IllegalArgumentException loop) {
            // Slow, since each step checks the whole theme, but it finds the line that closes the loop.
            aliases.forEach((key, entry) -> attempt(requireNonNull(aliasLines.get(key)), () -> lay(key, entry)));
            return theme;
        }
    }

    private void checkSize(List<ThemeLine> lines) {
        Set<String> keys = new HashSet<>();
        for (ThemeLine line : lines) {
            keys.add(line.key());
        }
        String file = "Theme file " + Spelling.quote(source.name());
        if (lines.isEmpty()) {
            loader.doubt(file + " has no entries, so nothing is styled: start it with \"extends = default\"");
        } else if (lines.size() > MOST_ENTRIES || Roles.formatsIn(keys).size() - 1 > MOST_FORMATS) {
            throw new IllegalArgumentException(file + " has more than " + MOST_ENTRIES + " entries or " + MOST_FORMATS
                    + " formats: check that it is the right file");
        }
    }

    private void attempt(ThemeLine line, Runnable step) {
        try {
            if (mistakes <= MOST_MISTAKES && !line.key().equals(EXTENDS)) {
                step.run();
            }
        } catch (IllegalArgumentException mistake) {
            loader.mistake(place(line), mistake);
            if (++mistakes > MOST_MISTAKES) {
                loader.doubt(
                        place(line) + "Too many mistakes, so the rest is skipped: check that it is the right file");
            }
        }
    }

    private void add(ThemeLine line) {
        String text = line.text();
        if (line.key().startsWith(PROPERTY)) {
            theme = theme.withProperty(line.key().substring(PROPERTY.length()), text);
            return;
        }
        checkSpelling(line);
        String key = Roles.keyOf(line.role() + Roles.formatOf(line.key()));
        if (line.affix().isEmpty()) {
            restyle(key, text, line);
            return;
        }
        if (text.startsWith("\"") && text.contains("\" #")) {
            loader.doubt(place(line) + "What follows \"#\" is part of the text: put a comment on a line of its own");
        }
        theme = line.affix().equals(".prefix") ? theme.withPrefix(key, text) : theme.withSuffix(key, text);
    }

    private void restyle(String key, String words, ThemeLine line) {
        if (Words.split(words).contains("#")) {
            throw new IllegalArgumentException(
                    "A \"#\" stands alone: put a comment on a line of its own, and no space in a hex colour");
        }
        RoleEntry entry = RoleSpec.entry(line.role(), words, defined);
        aliases.remove(key);
        if (entry.aliases().isEmpty()) {
            lay(key, entry);
            return;
        }
        for (String alias : entry.aliases()) {
            doubt(line, alias, defined.contains(alias) ? null : RoleSuggestions.likelyMeant(alias));
        }
        aliases.put(key, entry);
        aliasLines.put(key, line);
    }

    private void lay(String key, RoleEntry entry) {
        theme = theme.lay(Map.of(key, entry));
    }

    private void checkSpelling(ThemeLine line) {
        String role = line.role();
        String parent = Roles.parentOf(role);
        String keyword = parent == null
                ? Spelling.likely(role, List.of(EXTENDS))
                : Spelling.likely(role.substring(parent.length()), ThemeLine.AFFIXES);
        if (keyword != null) {
            doubt(line, role, parent == null ? keyword : parent + keyword);
        } else if (!wordsUsed.contains(role)) {
            doubt(line, role, RoleSuggestions.likelyMeant(role));
        }
    }

    private void doubt(ThemeLine line, String role, @Nullable String meant) {
        if (meant != null) {
            loader.doubt(place(line) + Spelling.quote(role) + " is not a standard role: did you mean "
                    + Spelling.quote(meant) + "?");
        }
    }

    private String place(ThemeLine line) {
        return source.name() + ", line " + line.number() + ": ";
    }
}
