package io.github.logdye.logback.internal.install;

import ch.qos.logback.core.Context;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.status.StatusListener;

/** Prints warnings and errors to stderr until it is closed. Logback itself prints them only as it first starts. */
public final class PrintedMistakes implements StatusListener, AutoCloseable {
    private final Context context;

    private PrintedMistakes(Context context) {
        this.context = context;
    }

    public static PrintedMistakes of(Context context) {
        PrintedMistakes mistakes = new PrintedMistakes(context);
        context.getStatusManager().add(mistakes);
        return mistakes;
    }

    @Override
    public void addStatusEvent(Status status) {
        if (status.getLevel() >= Status.WARN) {
            System.err.println("Logdye: " + status.getMessage()
                    + (status.getThrowable() == null ? "" : " " + status.getThrowable()));
        }
    }

    @Override
    public void close() {
        context.getStatusManager().remove(this);
    }
}
