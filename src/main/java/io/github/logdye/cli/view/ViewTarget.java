package io.github.logdye.cli.view;

import io.github.logdye.print.Printer;
import io.github.logdye.print.internal.EventWrapper;
import io.github.logdye.print.internal.HtmlLogPage;
import io.github.logdye.screen.layout.ScreenLayout;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.terminal.internal.TerminalWidth;
import org.jspecify.annotations.Nullable;

/** Where a log is shown: on a page, or on a stream that may have colour and a width. */
public final class ViewTarget {
    final Printer printer;
    final EventWrapper wrapper;
    final boolean isStyled;
    final boolean isPage;
    private final @Nullable TerminalWidth width;

    private ViewTarget(Printer printer, EventWrapper wrapper, boolean isStyled, @Nullable TerminalWidth width) {
        this.printer = printer;
        this.wrapper = wrapper;
        this.isStyled = isStyled;
        this.isPage = width == null;
        this.width = width;
    }

    public static ViewTarget page() {
        return new ViewTarget(Printer.html(), HtmlLogPage.WRAPPER, true, null);
    }

    public static ViewTarget stream(ColorDepth depth, TerminalWidth width) {
        boolean isStyled = depth != ColorDepth.NONE;
        return new ViewTarget(isStyled ? Printer.ansi(depth) : Printer.plain(), EventWrapper.NONE, isStyled, width);
    }

    /** Returns the width for the next event, which follows the window, or {@link ScreenLayout#UNWRAPPED}. */
    int cells() {
        return width == null ? ScreenLayout.UNWRAPPED : width.cells();
    }
}
