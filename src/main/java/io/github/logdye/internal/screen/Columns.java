package io.github.logdye.internal.screen;

/**
 * Where the columns start on a screen of one width. A tag stands just before the message. Where it has no column of its
 * own it takes the end of the logger's, so that the message never moves.
 *
 * @param thread where the logger's column ends, with the space after it
 * @param threadCells 0 if the thread has no column
 */
record Columns(int level, int logger, int thread, int threadCells, int message) {
    static final int TAG_CELLS = 4;

    private static final int FRACTION_FROM_WIDTH = 100;
    private static final int THREAD_COLUMN_FROM_WIDTH = 160;
    private static final int THREAD_CELLS = 15;
    private static final int NARROWEST_LOGGER = 8;
    private static final int WIDEST_LOGGER = 30;

    /** The cells of the level include a space. */
    static Columns of(int width, int levelCells) {
        int level = (showsFraction(width) ? "HH:mm:ss.SSS " : "HH:mm:ss ").length();
        int logger = level + levelCells;
        boolean isWide = width >= THREAD_COLUMN_FROM_WIDTH;
        int afterLogger = isWide ? THREAD_CELLS + TAG_CELLS + 1 : 0;
        int wanted = Math.min(width / 6 + 2, WIDEST_LOGGER);
        int allowed = width * 2 / 5 - 2 - afterLogger - logger;
        int thread = logger + Math.max(NARROWEST_LOGGER, Math.min(wanted, allowed)) + 1;
        return new Columns(level, logger, thread, isWide ? THREAD_CELLS : 0, thread + afterLogger);
    }

    int tag() {
        return message - 1 - TAG_CELLS;
    }

    /** Includes the space after the logger. */
    int loggerEnd(boolean hasTag) {
        return hasTag ? Math.min(thread, tag()) : thread;
    }

    static boolean showsFraction(int width) {
        return width >= FRACTION_FROM_WIDTH || width == ScreenLayout.UNWRAPPED;
    }
}
