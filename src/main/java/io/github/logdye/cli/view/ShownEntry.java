package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogEntry;

/**
 * An entry that is to be shown.
 *
 * @param isQuiet whether it is shown only because it is near one that was asked for
 * @param followsGap whether a mark must show that events before it were left out
 */
record ShownEntry(LogEntry entry, boolean isQuiet, boolean followsGap) {}
