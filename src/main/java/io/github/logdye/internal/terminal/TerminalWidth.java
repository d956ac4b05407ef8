package io.github.logdye.internal.terminal;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether output is to be fitted to a screen, and to how many cells. Thread-safe.
 *
 * <p>Nothing runs between events, so there is nothing to stop: an event that finds the width out of date starts a thread,
 * which measures once and ends.
 */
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

    private static final int UNDECIDED = -1;
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long LONGEST_WAIT_MILLIS = 80;

    private final Audience audience;
    private final IntSupplier gauge;
    private final FitMode fit;
    private final int fixedCells;

    private volatile int cells = UNDECIDED;
    private volatile boolean followsWindow;
    private volatile long measuredAt;
    private volatile boolean answersQuickly = true;
    private int screenCells = UNDECIDED;
    private boolean hasWindow;
    private @Nullable Thread measuring;

    TerminalWidth(Audience audience, IntSupplier gauge, FitMode fit, int width, Consumer<String> warnings) {
        this.audience = audience;
        this.gauge = gauge;
        this.fit = audience.isConsole() ? overriddenFit(audience.host, fit, warnings) : fit;
        this.fixedCells = audience.isConsole() ? overriddenWidth(audience.host, width, warnings) : width;
    }

    private TerminalWidth(TerminalWidth other, FitMode fit) {
        this.audience = other.audience;
        this.gauge = other.gauge;
        this.fit = fit;
        this.fixedCells = other.fixedCells;
    }

    /** Returns the width under a mode that nothing overrides, as nothing does a flag on the command line. */
    public TerminalWidth withFit(FitMode chosen) {
        return new TerminalWidth(this, chosen);
    }

    /** Returns the width of a stream that has no {@code screen} setting. */
    public static TerminalWidth of(Destination destination, FitMode fit, int width, Consumer<String> warnings) {
        return of(Audience.of(destination), fit, width, warnings);
    }

    /**
     * Takes the settings, which on a console yield to the system properties and the environment variables. The terminal
     * is not asked before the first call of {@link #cells}.
     *
     * @param width a result of {@link #parse}
     */
    public static TerminalWidth of(Audience audience, FitMode fit, int width, Consumer<String> warnings) {
        return new TerminalWidth(audience, new WindowGauge(audience.host, audience.destination), fit, width, warnings);
    }

    /** Returns a number of cells, {@link #AUTO}, or a negative number if the text is not among the {@link #CHOICES}. */
    public static int parse(String width) {
        if (width.strip().equalsIgnoreCase("auto")) {
            return AUTO;
        }
        try {
            int cells = Integer.parseInt(width.strip());
            return cells >= NARROWEST && cells <= WIDEST ? cells : -1;
        } catch (NumberFormatException notANumber) {
            return -1;
        }
    }

    private static FitMode overriddenFit(Host host, FitMode setting, Consumer<String> warnings) {
        for (ConsoleOverride override : ConsoleOverride.of(host, "fit")) {
            FitMode mode = FitMode.parse(override.text());
            if (mode != null) {
                return mode;
            }
            warnings.accept(override.ignored("one of " + FitMode.CHOICES));
        }
        return setting;
    }

    private static int overriddenWidth(Host host, int setting, Consumer<String> warnings) {
        for (ConsoleOverride override : ConsoleOverride.of(host, "width")) {
            int width = parse(override.text());
            if (width >= 0) {
                return width;
            }
            warnings.accept(override.ignored(CHOICES));
        }
        return setting;
    }

    /** Returns the mode that holds, after the overrides. */
    public FitMode fit() {
        return fit;
    }

    /** Returns the width to fit the next event to, or 0 for output that is not fitted. Whether it is 0 never changes. */
    public int cells() {
        if (cells == UNDECIDED) {
            decide();
        } else if (followsWindow && System.nanoTime() - measuredAt > FRESH_NANOS) {
            refresh();
        }
        return cells;
    }

    /** Tells whether somebody is looking at the stream, whatever the mode. */
    public synchronized boolean isWatched() {
        if (screenCells == UNDECIDED) {
            screenCells = findScreenCells();
        }
        return screenCells > 0;
    }

    private synchronized void decide() {
        if (cells != UNDECIDED) {
            return;
        }
        boolean always = fit == FitMode.ALWAYS;
        if (fit == FitMode.NEVER || (!always && !isWatched())) {
            cells = 0;
        } else if (fixedCells != AUTO) {
            cells = fixedCells;
        } else {
            cells = isWatched() ? screenCells : USUAL_CELLS;
            followsWindow = hasWindow;
        }
    }

    private int findScreenCells() {
        return switch (audience.finding().screen()) {
            case NONE -> 0;
            case INTELLIJ -> INTELLIJ_CELLS;
            case DECLARED -> declaredCells();
            case TERMINAL, LEGACY_CONSOLE -> windowCells();
        };
    }

    private int windowCells() {
        int columns = measure();
        measuredAt = System.nanoTime();
        hasWindow = columns > 0;
        // A terminal with no size, as "docker run -dt" makes, has nobody at it.
        return hasWindow || audience.mode() != ScreenMode.TRUE ? columns : declaredCells();
    }

    private int declaredCells() {
        String columns = audience.host.variable("COLUMNS").strip();
        try {
            int cells = columns.isEmpty() ? 0 : withinLimits(Integer.parseInt(columns));
            return cells > 0 ? cells : USUAL_CELLS;
        } catch (NumberFormatException notAWidth) {
            // The variable is not ours, and may mean something else to the application.
            return USUAL_CELLS;
        }
    }

    private int measure() {
        return withinLimits(gauge.getAsInt());
    }

    private static int withinLimits(int columns) {
        return columns <= 0 ? 0 : Math.max(NARROWEST, Math.min(columns, WIDEST));
    }

    private void refresh() {
        // A burst of events after a quiet spell would be over before the answer came, so its first waits a moment.
        boolean afterQuietSpell = System.nanoTime() - measuredAt > 2 * FRESH_NANOS;
        Thread started = startMeasuring();
        if (started != null && afterQuietSpell && answersQuickly) {
            try {
                started.join(LONGEST_WAIT_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized @Nullable Thread startMeasuring() {
        long start = System.nanoTime();
        if (start - measuredAt <= FRESH_NANOS || (measuring != null && measuring.isAlive())) {
            return null;
        }
        measuredAt = start;
        try {
            Thread thread = new Thread(null, () -> measureAgain(start), "logdye-width", 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            thread.start();
            measuring = thread;
            return thread;
        } catch (SecurityException | OutOfMemoryError noThread) {
            return null;
        }
    }

    private void measureAgain(long start) {
        int columns = measure();
        answersQuickly = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) < 3 * LONGEST_WAIT_MILLIS;
        if (columns > 0) {
            cells = columns;
        }
    }
}
