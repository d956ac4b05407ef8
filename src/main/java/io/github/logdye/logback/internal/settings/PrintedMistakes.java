package io.github.logdye.logback.internal.settings;

import ch.qos.logback.core.Context;
import ch.qos.logback.core.spi.LifeCycle;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.status.StatusListener;
import org.jspecify.annotations.Nullable;

/**
 * Prints warnings and errors to stderr until it is closed. Logback prints those of its own first set-up, and a status
 * listener any. Those of a set-up that Java code makes later would reach nobody.
 */
public final class PrintedMistakes implements StatusListener, AutoCloseable {
    private final Context context;

    PrintedMistakes(Context context) {
        this.context = context;
    }

    /** Returns null if somebody else prints them. */
    public static @Nullable PrintedMistakes of(Context context) {
        boolean isRunning = context instanceof LifeCycle cycle && cycle.isStarted();
        if (!isRunning
                || !context.getStatusManager().getCopyOfStatusListenerList().isEmpty()) {
            return null;
        }
        PrintedMistakes mistakes = new PrintedMistakes(context);
        context.getStatusManager().add(mistakes);
        return mistakes;
    }

    @Override
    public void addStatusEvent(Status status) {
        if (status.getLevel() >= Status.WARN) {
            System.err.println("Logdye: " + (status.getLevel() == Status.ERROR ? "ERROR: " : "") + status.getMessage()
                    + (status.getThrowable() == null ? "" : " " + status.getThrowable()));
        }
    }

    @Override
    public void close() {
        context.getStatusManager().remove(this);
    }
}
