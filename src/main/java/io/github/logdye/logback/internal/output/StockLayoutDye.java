package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.Level;
import ch.qos.logback.core.spi.ContextAware;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.SingleDye;
import io.github.logdye.logback.internal.settings.SharedSettings;
import io.github.logdye.print.Printer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code %dye} word in a stock layout. */
public final class StockLayoutDye {
    private final ContextAware statuses;
    private final List<String> mistakes = new ArrayList<>();
    private final Printer printer;
    private final BoundedCache<String, SingleDye> byLevel = new BoundedCache<>(32);
    private final Theme theme;
    private final String options;

    /** Null where the style is the level's. */
    private final @Nullable Dye dye;

    public StockLayoutDye(List<String> options, ContextAware statuses) {
        this.statuses = statuses;
        this.options = String.join(",", options);
        String spring = statuses.getContext() == null
                ? null
                : SharedSettings.of(statuses.getContext()).colorSwitch();
        Detection detection = ColorDetector.detect(Destination.STDOUT, ColorMode.AUTO, spring);
        if (detection.warning() != null) {
            mistakes.add(detection.warning());
        }
        printer = Printer.ansi(detection.depth());
        String name = ColorDetector.themeOverride();
        theme = Theme.of(name == null ? "default" : name, mistakes::add).in(printer.format());
        Dye resolved = Dye.of();
        try {
            resolved = options.isEmpty() ? null : ColorWords.dyeOf(options, null, theme);
        } catch (IllegalArgumentException e) {
            mistakes.add("%dye(...){" + this.options + "}: " + e.getMessage());
        }
        dye = resolved;
    }

    /** Kept apart from construction, since a status listener may log through this very word. */
    public void reportMistakes() {
        mistakes.forEach(statuses::addWarn);
    }

    public String apply(@Nullable Level level, String value) {
        SingleDye single = byLevel.get(String.valueOf(level));
        if (single == null) {
            Dye own = dye != null ? dye : ColorWords.dyeOf(List.of(), level, theme);
            single = new SingleDye(options, own, theme, statuses);
            byLevel.put(String.valueOf(level), single);
        }
        return printer.print(single.around(value));
    }
}
