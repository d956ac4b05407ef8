package io.github.logdye.pen;

import io.github.logdye.Theme;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.theme.Roles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that a pen passes on to its empty copies. Immutable, so they share it until one of them changes.
 *
 * @param plugins the name of each installed plugin, or the plugin itself if it has none
 */
record PenSettings(int indentationWidth, Theme theme, Map<String, CustomStyle> styles, Set<Object> plugins) {
    static final PenSettings DEFAULT = new PenSettings(2, Theme.of("default"), Map.of(), Set.of());

    PenSettings withIndentationWidth(int width) {
        return new PenSettings(width, theme, styles, plugins);
    }

    PenSettings withTheme(Theme changed) {
        return new PenSettings(indentationWidth, changed, styles, plugins);
    }

    PenSettings withStyle(String name, CustomStyle style) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A custom style needs a name");
        }
        Map<String, CustomStyle> changed = new HashMap<>(styles);
        changed.put(Roles.normal(name), style);
        return new PenSettings(indentationWidth, theme, changed, plugins);
    }

    boolean has(Plugin plugin) {
        return plugins.contains(keyOf(plugin));
    }

    /** Throws IllegalStateException, naming them, if some of the plugin's dependencies are not installed. */
    PenSettings withPlugin(Plugin plugin) {
        List<String> missing = plugin.dependencies().stream()
                .filter(name -> !plugins.contains(name))
                .toList();
        if (!missing.isEmpty()) {
            String subject = plugin.name().isEmpty() ? "This plugin" : "Plugin " + Spelling.quote(plugin.name());
            throw new IllegalStateException(subject + " needs "
                    + missing.stream().map(Spelling::quote).collect(Collectors.joining(" and "))
                    + " to be installed first");
        }
        Set<Object> changed = new HashSet<>(plugins);
        changed.add(keyOf(plugin));
        return new PenSettings(indentationWidth, theme, styles, changed);
    }

    private static Object keyOf(Plugin plugin) {
        return plugin.name().isEmpty() ? plugin : plugin.name();
    }
}
