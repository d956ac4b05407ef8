package io.github.logdye.internal.terminal;

import io.github.logdye.internal.terminal.Audience.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells whether output is to be fitted to a screen, and to how many cells. Thread-safe. */
public final class TerminalWidth {
    /** The value of the {@code width} setting that leaves it to the terminal. */
    public static final int AUTO = 0;

    /** The valid widths, for messages. */
    public static final String CHOICES = "auto, or a number of cells from 20 to 10000";

    private static final int NARROWEST = 20;
    private static final int WIDEST = 10_000;

    /** For a stream that must be fitted and has no size. */
    private static final int USUAL_CELLS = 120;

    /** IntelliJ's console has no size. It spans the window, and scrolls sideways. */
    private static final int INTELLIJ_CELLS = 160;

    private final Audience audience;
    private final Finding<FitMode> fit;
    private final int setCells;

    /** 0 if nobody is looking. */
    private final int screenCells;

    private final @Nullable WindowWidth window;
    private final String screenReason;

    private TerminalWidth(Audience audience, Finding<FitMode> fit, int setCells) {
        this.audience = audience;
        this.fit = fit;
        this.setCells = setCells;
        Screen screen = audience.finding().value();
        boolean hasWindow = screen == Screen.TERMINAL || screen == Screen.LEGACY_CONSOLE;
        int columns = hasWindow && fit.value() != FitMode.NEVER ? audience.host.columns(audience.destination) : 0;
        window = columns > 0 && setCells == AUTO ? new WindowWidth(audience, columns) : null;
        screenCells = columns > 0 ? columns : cellsWithoutWindow(screen, columns == Host.UNMEASURED);
        String lack =
                columns == 0 ? " with no size" : " that stty cannot measure, and neither width nor COLUMNS is set";
        screenReason = audience.finding().reason() + (hasWindow && screenCells == 0 ? lack : "");
    }

    /** Returns the width under a mode that nothing overrides, as nothing does a flag on the command line. */
    public TerminalWidth withFit(FitMode chosen) {
        return new TerminalWidth(audience, new Finding<>(chosen, fit.reason()), setCells);
    }

    /** Returns the width of a stream that has no {@code screen} setting. */
    public static TerminalWidth of(Destination destination, FitMode fit, int width, Consumer<String> warnings) {
        return of(Audience.of(destination), fit, width, warnings);
    }

    /**
     * Takes the settings, which on a console yield to the system properties and the environment variables.
     *
     * @param width a result of {@link #parse}
     */
    public static TerminalWidth of(Audience audience, FitMode fit, int width, Consumer<String> warnings) {
        List<String> mistakes = new ArrayList<>();
        Finding<FitMode> mode = audience.choose("fit", fit, mistakes);
        mistakes.forEach(warnings);
        for (ConsoleOverride override : audience.overrides("width")) {
            if (parse(override.text()) >= 0) {
                return new TerminalWidth(audience, mode, parse(override.text()));
            }
            warnings.accept(override.ignored(CHOICES));
        }
        return new TerminalWidth(audience, mode, width);
    }

    /** Returns a number of cells, {@link #AUTO}, or a negative number if the text is not among the {@link #CHOICES}. */
    public static int parse(String width) {
        int cells = numberIn(width);
        return width.strip().equalsIgnoreCase("auto") ? AUTO : cells >= NARROWEST && cells <= WIDEST ? cells : -1;
    }

    private static int numberIn(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException notANumber) {
            return 0;
        }
    }

    private int cellsWithoutWindow(Screen screen, boolean unmeasured) {
        if (screen == Screen.NONE || screen == Screen.INTELLIJ) {
            return screen == Screen.NONE ? 0 : INTELLIJ_CELLS;
        }
        // COLUMNS is not ours, and may mean something else to the application, so a bad value gets no warning.
        int given = setCells != AUTO ? setCells : numberIn(audience.host.variable("COLUMNS"));
        if (audience.isDeclared() || audience.host.isWindows()) {
            return given > 0 ? given : USUAL_CELLS;
        }
        // "docker run -dt" makes a terminal with no size and nobody at it. One that we cannot measure may be such.
        return unmeasured ? Math.max(0, given) : 0;
    }

    /** Returns the mode that holds, after the overrides. */
    public FitMode fit() {
        return fit.value();
    }

    /** Returns the width to fit the next event to, or 0 for output that is not fitted. Whether it is 0 never changes. */
    public int cells() {
        if (fit() == FitMode.NEVER || (fit() != FitMode.ALWAYS && !isWatched())) {
            return 0;
        }
        int cells = window != null ? window.columns() : setCells != AUTO ? setCells : screenCells;
        return cells == 0 ? USUAL_CELLS : Math.max(NARROWEST, Math.min(cells, WIDEST));
    }

    /** Tells whether it is an IDE's console or terminal. A watched pipe of unknown width is mostly one. */
    public boolean isInIde() {
        Screen screen = audience.finding().value();
        if (screen == Screen.TERMINAL) {
            return audience.host.variable("TERMINAL_EMULATOR").startsWith("JetBrains")
                    || audience.host.variable("TERM_PROGRAM").equals("vscode");
        }
        return screen == Screen.INTELLIJ
                || (audience.isDeclared()
                        && setCells == AUTO
                        && audience.host.variable("COLUMNS").isEmpty());
    }

    /** Tells whether somebody is looking at a stream that may be fitted. */
    public boolean isWatched() {
        return screenCells > 0;
    }

    /** Returns the rule that decided whether to fit, such as "stdout is a terminal". */
    public String reason() {
        return fit() == FitMode.NEVER || fit() == FitMode.ALWAYS ? fit.reason() : screenReason;
    }
}
