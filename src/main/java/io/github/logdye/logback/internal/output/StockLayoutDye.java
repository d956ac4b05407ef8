package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.Level;
import ch.qos.logback.core.spi.ContextAware;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.print.BytePrinter;
import io.github.logdye.internal.print.PrinterCodes;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.FieldLook;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.logback.internal.encode.EventTextPool;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.settings.SharedSettings;
import io.github.logdye.logback.internal.status.Failures;
import io.github.logdye.logback.internal.status.Warnings;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code %dye} word in a stock layout. */
public final class StockLayoutDye {
    private final ContextAware statuses;
    private final List<String> mistakes = new ArrayList<>();
    private final EventTextPool pool;
    private final BoundedCache<String, FieldLook> looksByLevel = new BoundedCache<>(32);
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
        Printer printer = Printer.ansi(detection.depth());
        PrinterCodes codes = new PrinterCodes(printer);
        Failures failures = new Failures(statuses);
        String name = ColorDetector.themeOverride();
        theme = Theme.of(name == null ? "default" : name, mistakes::add).in(printer.format());
        RoleLooks looks = RoleLooks.of(theme, new Symbols(StandardCharsets.UTF_8), true);
        Warnings warnings = new Warnings(statuses);
        pool = new EventTextPool(() ->
                new EventText(new BytePrinter(codes, true, true), LoggedText.KEEPING_LINES, failures, looks, warnings));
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
        FieldLook look = lookAt(level);
        EventTextPool.Loan loan = pool.borrow();
        EventText text = loan.text();
        int opened = look.open(text);
        text.value(value);
        look.close(opened, text);
        text.print();
        String printed = text.printer().toString();
        pool.giveBack(loan);
        return printed;
    }

    private FieldLook lookAt(@Nullable Level level) {
        FieldLook look = looksByLevel.get(String.valueOf(level));
        if (look == null) {
            Dye own = dye != null ? dye : ColorWords.dyeOf(List.of(), level, theme);
            // There is no telling what the text is, so it is taken for a value.
            look = new FieldLook(options, Style.NONE, own.style(), Decoration.of(own), null, true);
            looksByLevel.put(String.valueOf(level), look);
        }
        return look;
    }
}
