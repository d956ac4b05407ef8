package io.github.logdye.logback.internal.settings;

import io.github.logdye.Theme;
import io.github.logdye.highlight.Highlighter;
import io.github.logdye.internal.terminal.Choices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings as the user gave them. They stay text until start, so that a mistake gets our own message. */
public final class GivenSettings {
    /** One {@code style} setting. */
    public record GivenStyle(
            String name,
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

    /** The masks of these lie over whichever theme is chosen. */
    final List<Theme> masks = new ArrayList<>();

    /** It lies over the theme that is named, if any. */
    @Nullable
    Theme theme;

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
        texts.remove(Setting.THEME);
        theme = chosen;
    }

    /** Adds a theme's masks, even to a layout that has a theme of its own. */
    public void useMasksOf(Theme source) {
        masks.add(source);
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

    /** Returns a copy that takes from the defaults what is not set here. Their styles and rules go under these. */
    public GivenSettings over(GivenSettings defaults) {
        GivenSettings both = new GivenSettings();
        for (GivenSettings layer : List.of(defaults, this)) {
            both.texts.putAll(layer.texts);
            both.styles.addAll(layer.styles);
            both.masks.addAll(layer.masks);
            both.rules.addAll(layer.rules);
            both.highlighters.addAll(layer.highlighters);
        }
        // A theme of its own keeps both the name and the object of the defaults out.
        both.theme = hasTheme() ? theme : defaults.theme;
        if (hasTheme() && text(Setting.THEME) == null) {
            both.texts.remove(Setting.THEME);
        }

        return both;
    }

    public @Nullable String text(Setting setting) {
        return texts.get(setting);
    }

    /** Reads a setting whose values are an enum's. A mistake is a warning, and the usual value takes its place. */
    public <T extends Enum<T>> T choice(Setting setting, T usual, Warnings warnings) {
        String text = text(setting);
        if (text == null) {
            return usual;
        }
        T[] choices = usual.getDeclaringClass().getEnumConstants();
        T chosen = Choices.parse(choices, text);
        if (chosen == null) {
            warnings.about(setting.elementName(), text)
                    .accept("It must be one of " + Choices.list(choices) + ". Using " + Choices.spelling(usual) + ".");
        }
        return chosen != null ? chosen : usual;
    }

    public boolean hasTheme() {
        return theme != null || texts.containsKey(Setting.THEME);
    }

    /** Tells whether any theme given to {@link #useMasksOf} has a mask. */
    public boolean hasMasks() {
        for (Theme source : masks) {
            if (!ThemeMasks.rolesIn(source).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Returns all that properties can set, to compare. A record's equals would keep our classes after a redeploy. */
    List<Object> allText() {
        List<Object> all = new ArrayList<>(List.of(texts));
        for (GivenStyle style : styles) {
            all.add(Arrays.asList(style.name, style.dye, style.prefix, style.suffix));
        }
        for (GivenRule rule : rules) {
            all.add(Arrays.asList(rule.match, rule.word, rule.dye));
        }
        return all;
    }
}
