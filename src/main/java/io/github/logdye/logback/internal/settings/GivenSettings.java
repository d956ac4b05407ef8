package io.github.logdye.logback.internal.settings;

import io.github.logdye.Theme;
import io.github.logdye.highlight.Highlighter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings as the user gave them. They stay text until start, so that a mistake gets our own message. */
public final class GivenSettings {
    /** One {@code style} setting. */
    public record GivenStyle(
            @Nullable String name,
            @Nullable String dye,
            @Nullable String prefix,
            @Nullable String suffix) {}

    /** One {@code rule} setting. */
    public record GivenRule(
            @Nullable String match,
            @Nullable String word,
            @Nullable String dye) {}

    private final Map<Setting, String> texts = new HashMap<>();
    final List<GivenStyle> styles = new ArrayList<>();
    final List<GivenRule> rules = new ArrayList<>();
    final List<Highlighter> highlighters = new ArrayList<>();

    @Nullable
    Theme theme;

    /** Its masks lie over whichever theme is chosen. */
    @Nullable
    Theme masks;

    boolean masksOnly;
    private @Nullable String pattern;

    /** Starts with nothing set. */
    public GivenSettings() {}

    /** Null or blank text unsets the setting. */
    public void set(Setting setting, @Nullable String text) {
        theme = setting == Setting.THEME ? null : theme;
        if (text == null || text.isBlank()) {
            texts.remove(setting);
        } else {
            texts.put(setting, text);
        }
    }

    public void useTheme(Theme chosen) {
        theme = chosen;
    }

    /** Adds a theme's masks, even to a layout that has a theme of its own. */
    public void useMasksOf(Theme source) {
        masks = source;
    }

    /** Sets a framework's pattern, for a layout that has none of its own. */
    public void usePattern(String text) {
        pattern = text;
    }

    public @Nullable String pattern() {
        return pattern;
    }

    public void add(GivenStyle style) {
        styles.add(style);
    }

    public void add(GivenRule rule) {
        rules.add(rule);
    }

    public void add(Highlighter highlighter) {
        highlighters.add(highlighter);
    }

    /** Takes nothing from the theme but its masks on values, and reports no mistake in it. */
    public void masksOnly() {
        masksOnly = true;
    }

    /** Returns a copy that takes from the defaults what is not set here. Their styles and rules go under these. */
    public GivenSettings over(GivenSettings defaults) {
        GivenSettings both = new GivenSettings();
        for (GivenSettings layer : List.of(defaults, this)) {
            both.texts.putAll(layer.texts);
            both.styles.addAll(layer.styles);
            both.rules.addAll(layer.rules);
            both.highlighters.addAll(layer.highlighters);
        }
        boolean ownTheme = theme != null || texts.containsKey(Setting.THEME);
        both.theme = ownTheme ? theme : defaults.theme;
        both.masks = masks != null ? masks : defaults.masks;
        both.pattern = pattern != null ? pattern : defaults.pattern;
        both.masksOnly = masksOnly || (defaults.masksOnly && !ownTheme && styles.isEmpty());
        return both;
    }

    public @Nullable String text(Setting setting) {
        return texts.get(setting);
    }
}
