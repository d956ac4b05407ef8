package io.github.logdye.terminal.internal;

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

    private final Host host;
    private final Destination destination;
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

    TerminalWidth(
            Host host, Destination destination, IntSupplier gauge, FitMode fit, int width, Consumer<String> warnings) {
        this.host = host;
        this.destination = destination;
        this.gauge = gauge;
        FitMode fitOverride = null;
        int widthOverride = UNDECIDED;
        if (destination != Destination.OTHER) {
            fitOverride = fitOverride("-Dlogdye.fit", host.property("logdye.fit"), warnings);
            if (fitOverride == null) {
                fitOverride = fitOverride("LOGDYE_FIT", host.variable("LOGDYE_FIT"), warnings);
            }
            widthOverride = widthOverride("-Dlogdye.width", host.property("logdye.width"), warnings);
            if (widthOverride < 0) {
                widthOverride = widthOverride("LOGDYE_WIDTH", host.variable("LOGDYE_WIDTH"), warnings);
            }
        }
        this.fit = fitOverride == null ? fit : fitOverride;
        this.fixedCells = widthOverride < 0 ? width : widthOverride;
    }

    /**
     * Takes the settings, which on a console yield to the system properties and the environment variables. The terminal
     * is not asked before the first call of {@link #cells}.
     *
     * @param width a result of {@link #parse}
     */
    public static TerminalWidth of(Destination destination, FitMode fit, int width, Consumer<String> warnings) {
        Host host = new JvmHost();
        return new TerminalWidth(host, destination, new WindowGauge(host, destination), fit, width, warnings);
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

    private static @Nullable FitMode fitOverride(String source, String value, Consumer<String> warnings) {
        FitMode mode = FitMode.parse(value);
        if (mode == null && !value.isBlank()) {
            warnings.accept("Ignoring " + source + "=\"" + value + "\": use one of " + FitMode.CHOICES + ".");
        }
        return mode;
    }

    private static int widthOverride(String source, String value, Consumer<String> warnings) {
        int width = value.isBlank() ? -1 : parse(value);
        if (width < 0 && !value.isBlank()) {
            warnings.accept("Ignoring " + source + "=\"" + value + "\": use " + CHOICES + ".");
        }
        return width;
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
            boolean noScreen =
                    destination == Destination.OTHER || host.variable("TERM").equals("dumb");
            screenCells = noScreen ? 0 : findScreen();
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

    private int findScreen() {
        StreamKind kind = host.kindOf(destination);
        if (kind != StreamKind.TERMINAL && (kind != StreamKind.UNKNOWN || !host.hasTerminalConsole())) {
            return kind != StreamKind.FILE && host.isLaunchedByIntelliJ() ? INTELLIJ_CELLS : 0;
        }
        int columns = measure();
        measuredAt = System.nanoTime();
        hasWindow = columns > 0;
        return columns;
    }

    private int measure() {
        int columns = gauge.getAsInt();
        return columns == 0 ? 0 : Math.max(NARROWEST, Math.min(columns, WIDEST));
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
