package io.github.logdye.pen;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.Roles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the tokens and roles on a pen's text into dyes, in one format and for one printing. */
final class StyleLookup {
    private final Theme allFormats;
    private final Set<String> customStyles;
    private final String format;
    private final boolean strict;
    private final Map<String, Dye> dyes = new HashMap<>();
    private final Map<String, Boolean> known = new HashMap<>();
    private @Nullable Theme theme;

    /** An unknown word is refused if the look-up is strict, and otherwise passed over. */
    StyleLookup(Theme allFormats, Set<String> customStyles, String format, boolean strict) {
        this.allFormats = allFormats;
        this.customStyles = customStyles;
        this.format = format;
        this.strict = strict;
    }

    Dye dye(String styles) {
        return styles.isEmpty() ? Dye.of() : dyes.computeIfAbsent(styles, this::resolve);
    }

    /** Returns the theme as this format sees it. */
    Theme theme() {
        if (theme == null) {
            theme = allFormats.in(format);
        }
        return theme;
    }

    /** Tells whether every word is a token, or a role in some format. Spaces and commas alone are text. */
    boolean knows(String styles) {
        return known.computeIfAbsent(styles, key -> {
            List<String> words = Words.split(key);
            return words.isEmpty() ? key.isEmpty() : words.stream().allMatch(this::knowsWord);
        });
    }

    /** Tells whether a word names a role for outcomes, which is as likely to be the text. */
    boolean namesPreset(String styles) {
        return Words.split(Roles.normal(styles)).stream()
                .anyMatch(List.of("success", "failure", "notice", "muted", "request")::contains);
    }

    private boolean knowsWord(String word) {
        try {
            theme().resolve(word);
            return true;
        } catch (IllegalArgumentException unknown) {
            return isRoleInAnotherFormat(Roles.normal(word));
        }
    }

    private Dye resolve(String styles) {
        List<String> usable = new ArrayList<>();
        for (String word : Words.split(styles)) {
            try {
                theme().resolve(word);
                usable.add(word);
            } catch (IllegalArgumentException unknown) {
                if (strict && !isRoleInAnotherFormat(Roles.normal(word))) {
                    throw withCustomStyleHint(unknown, word);
                }
            }
        }
        return theme().resolve(usable.toArray(String[]::new));
    }

    private boolean isRoleInAnotherFormat(String word) {
        Set<String> roles = allFormats.roles();
        for (String name = word; name != null; name = Roles.parentOf(name)) {
            String prefix = name + "@";
            if (roles.stream().anyMatch(role -> role.startsWith(prefix))) {
                return true;
            }
        }
        return false;
    }

    private IllegalArgumentException withCustomStyleHint(IllegalArgumentException unknown, String word) {
        String custom = Spelling.likely(word, customStyles);
        return custom == null
                ? unknown
                : new IllegalArgumentException(
                        unknown.getMessage() + " Or the custom style \"" + custom
                                + "\", which is added before it is used and stands alone?",
                        unknown);
    }
}
