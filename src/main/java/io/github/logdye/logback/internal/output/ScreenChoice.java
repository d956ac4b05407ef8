package io.github.logdye.logback.internal.output;

import io.github.logdye.logback.internal.encode.EventFormat;
import io.github.logdye.logback.internal.screen.ScreenPlan;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.terminal.internal.TerminalWidth;
import java.nio.charset.Charset;

/** Decides whether a stream gets the pattern's own text or the screen's layout. */
final class ScreenChoice {
    private ScreenChoice() {}

    static EventFormat format(StartedLayout started, TerminalWidth width, Charset shown, boolean isConsole) {
        if (width.cells() == 0) {
            return started.format;
        }
        return new ScreenPlan(started.settings, width, started.themeIn("ansi"))
                .format(started.format, started.hasKnownPattern, shown, ColorDepth.ANSI_256, started.warnings);
    }
}
