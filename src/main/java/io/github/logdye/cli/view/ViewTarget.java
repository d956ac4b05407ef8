package io.github.logdye.cli.view;

import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import org.jspecify.annotations.Nullable;

/**
 * Where a log is shown: on a page, or on a stream that may have colour and a width.
 *
 * @param width null for a page
 * @param symbols those that its charset has
 */
public record ViewTarget(
        Printer printer, ColorDepth depth, @Nullable TerminalWidth width, Symbols symbols, TrafficSettings traffic) {
    public static ViewTarget page() {
        return new ViewTarget(Printer.html(), ColorDepth.TRUE_COLOR, null, Symbols.ALL, TrafficSettings.USUAL);
    }

    public static ViewTarget stream(ColorDepth depth, TerminalWidth width, Symbols symbols, TrafficSettings traffic) {
        return new ViewTarget(
                depth == ColorDepth.NONE ? Printer.plain() : Printer.ansi(depth), depth, width, symbols, traffic);
    }

    public LoggedText cleaning() {
        return isForReader() ? LoggedText.KEEPING_LINES.forReader() : LoggedText.KEEPING_LINES;
    }

    boolean isPage() {
        return width == null;
    }

    boolean isStyled() {
        return depth != ColorDepth.NONE;
    }

    /** Returns the width for the next event, which follows the window, or {@link ScreenLayout#UNWRAPPED}. */
    int cells() {
        return width == null ? ScreenLayout.UNWRAPPED : width.cells();
    }

    /** Tells whether the output is for a person, and not text that a program may search. */
    public boolean isForReader() {
        return isPage() || cells() != ScreenLayout.UNWRAPPED;
    }
}
