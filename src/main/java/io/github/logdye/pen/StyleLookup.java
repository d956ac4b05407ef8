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

/** Turns the tokens and roles on a pen's text into dyes, in one format and for one printing. */
final class StyleLookup {
    /** Roles that are as likely to be text: {@code append("success", "green")} means a green word. */
    private static final List<String> PLAIN_WORDS = List.of("success", "failure", "notice", "muted", "request");

    final String format;
    final Theme theme;

    private final PenSettings settings;
    private final boolean strict;
    private final Map<String, Dye> dyes = new HashMap<>();
    private final Map<String, Boolean> known = new HashMap<>();

    /** An unknown word is refused if the look-up is strict, and otherwise passed over. */
    StyleLookup(PenSettings settings, String format, boolean strict) {
        this.format = Roles.normal(format);
        this.theme = settings.theme().in(format);
        this.settings = settings;
        this.strict = strict;
    }

    Dye dye(String styles) {
        return dyes.computeIfAbsent(styles, this::resolve);
    }

    /** Tells whether the second of two strings is the style. If neither can be, the error names the first. */
    boolean prefers(String second, String first) {
        return knows(second) && (!knows(first) || (isPlainWord(first) && !isPlainWord(second)));
    }

    private static boolean isPlainWord(String styles) {
        return PLAIN_WORDS.contains(Roles.normal(styles));
    }

    /** Spaces and commas alone are text. */
    private boolean knows(String styles) {
        return known.computeIfAbsent(styles, key -> {
            List<String> words = Words.split(key);
            return words.isEmpty() ? key.isEmpty() : words.stream().allMatch(word -> isStyle(word) || isRole(word));
        });
    }

    private boolean isStyle(String word) {
        try {
            theme.resolve(word);
            return true;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /** A role that the theme has for another format only is no mistake. */
    private boolean isRole(String word) {
        Set<String> roles = Roles.withoutFormats(settings.theme().roles());
        return Roles.nearest(Roles.normal(word), roles) != null;
    }

    private Dye resolve(String styles) {
        List<String> words = new ArrayList<>(Words.split(styles));
        words.removeIf(word -> !isStyle(word) && (!strict || isRole(word)));
        try {
            return theme.resolve(words.toArray(String[]::new));
        } catch (IllegalArgumentException unknown) {
            words.removeIf(this::isStyle);
            String custom = Spelling.likely(words.get(0), settings.styles().keySet());
            String hint = " Or the custom style \"" + custom + "\", which is added before it is used and stands alone?";
            throw custom == null ? unknown : new IllegalArgumentException(unknown.getMessage() + hint, unknown);
        }
    }
}
