package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.Level;
import io.github.logdye.Theme;
import io.github.logdye.logback.internal.output.Placement.Medium;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.EventFormat;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import io.github.logdye.logback.internal.pattern.LayoutFormat;
import io.github.logdye.logback.internal.pattern.PatternFormat;
import io.github.logdye.logback.internal.pattern.PatternReader;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.screen.OwnLayout;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.Highlighting;
import io.github.logdye.logback.internal.settings.Setting;
import io.github.logdye.logback.internal.settings.Settings;
import io.github.logdye.logback.internal.settings.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A layout's settings and pattern, read and checked under one state of the shared settings. Immutable. */
final class ParsedLayout {
    final GivenSettings defaults;
    final Settings settings;
    final EventFormat format;

    /** Whether the pattern is our own or Spring Boot's. */
    final boolean hasKnownPattern;

    /** Whether a setting asks for text that escapes or leaves out something. */
    final boolean shapesText;

    ParsedLayout(StartedLayout layout, GivenSettings defaults) {
        this.defaults = defaults;
        GivenSettings given = layout.given.over(defaults);
        Warnings warnings = layout.warnings;
        String pattern = layout.pattern.equals(KnownPatterns.BUILT_IN)
                ? Objects.requireNonNullElse(defaults.text(Setting.PATTERN), layout.pattern)
                : layout.pattern;
        boolean isBuiltIn = pattern.equals(KnownPatterns.BUILT_IN);
        settings = Settings.parse(given, layout.wrapped == null && isBuiltIn, layout.shared, warnings);
        shapesText = given.text(Setting.NEWLINES) != null
                || given.text(Setting.ESCAPES) != null
                || given.text(Setting.STACK_TRACES) != null;
        String boots = KnownPatterns.bootWithRoles(pattern);
        hasKnownPattern = boots != null || isBuiltIn;
        List<Word> words = layout.wrapped != null ? List.of() : read(boots != null ? boots : pattern, layout);
        format = layout.wrapped != null ? new LayoutFormat(layout.wrapped) : new PatternFormat(words);
        Theme theme = settings.theme().textIn(layout.placement.medium == Medium.HTML ? "html" : "ansi");
        checkRoles(words, theme, warnings);
        OwnLayout.note(layout.layout, format, theme);
    }

    private List<Word> read(String pattern, StartedLayout layout) {
        // The pattern is not quoted, since a mask in it may spell a secret.
        Warnings warnings = layout.warnings.leadingWith("Setting \"pattern\": ");
        return new PatternReader(layout.dialect, settings.theme().formattedRoles(), warnings).read(pattern);
    }

    private void checkRoles(List<Word> words, Theme theme, Warnings warnings) {
        List<String> dyes = new ArrayList<>();
        checkColorWords(words, theme, dyes, warnings);
        settings.highlighting().checkRules(theme, warnings);
        for (Highlighting.Custom custom : settings.highlighting().custom()) {
            if (custom.ruleDye() == null) {
                // A highlighter may name any role.
                return;
            }
            dyes.add(custom.ruleDye());
        }
        settings.theme().checkUnusedStyles(dyes, warnings);
    }

    private static void checkColorWords(List<Word> words, Theme theme, List<String> dyes, Warnings warnings) {
        for (Word word : words) {
            try {
                if (word.kind().isColor()) {
                    dyes.addAll(word.options());
                    ColorWords.dyeOf(word, Level.INFO, theme);
                }
            } catch (IllegalArgumentException e) {
                warnings.about("pattern", "%" + word.name() + "(...){" + String.join(",", word.options()) + "}")
                        .accept(e.getMessage());
            }
            checkColorWords(word.children(), theme, dyes, warnings);
        }
    }
}
