package io.github.logdye.logback.internal.output;

import io.github.logdye.logback.internal.encode.EventFormat;
import io.github.logdye.logback.internal.encode.FittedFormat;
import io.github.logdye.logback.internal.encode.PatternFormat;
import io.github.logdye.logback.internal.pattern.ScreenWords;
import io.github.logdye.terminal.internal.FitMode;
import io.github.logdye.terminal.internal.TerminalWidth;
import java.nio.charset.Charset;

/** Decides whether a stream gets the pattern's own text or the screen's layout. */
final class ScreenChoice {
    private ScreenChoice() {}

    static EventFormat format(StartedLayout started, TerminalWidth width, Charset shown, boolean isConsole) {
        if (!(started.format instanceof PatternFormat pattern)) {
            return started.format;
        }
        ScreenWords screen = started.hasKnownPattern ? ScreenWords.of(pattern.words()) : null;
        boolean fitted = (screen != null || width.fit() == FitMode.ALWAYS) && width.cells() > 0;
        return fitted ? new FittedFormat(pattern.words(), screen, width, shown) : pattern;
    }
}
