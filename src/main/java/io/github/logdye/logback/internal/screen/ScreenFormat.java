package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import io.github.logdye.internal.screen.Repeats;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.logback.internal.pattern.EventFormat;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.style.ColorDepth;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A pattern or a layout, fitted to a width.
 *
 * @param columns null if the text keeps its own order
 * @param repeats shared by the events of all levels, as are the receipts
 */
record ScreenFormat(
        EventFormat unfitted,
        @Nullable ColumnWords columns,
        ScreenRules rules,
        TerminalWidth width,
        Charset charset,
        ColorDepth depth,
        Repeats repeats,
        Receipts receipts)
        implements EventFormat {

    @Override
    public Field compile(Styling styling, @Nullable Level level) {
        return new ScreenField(this, styling, level);
    }
}
