package io.github.logdye.logback.internal.settings;

import ch.qos.logback.core.Context;
import ch.qos.logback.core.joran.GenericXMLConfigurator;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.status.StatusListener;
import org.jspecify.annotations.Nullable;

/**
 * Prints warnings and errors to stderr. Logback prints those of XML once it has read it, and a status listener any. Those
 * of a set-up that Java code makes would reach nobody.
 */
public final class PrintedMistakes implements StatusListener {
    private PrintedMistakes() {}

    /** Runs a set-up of ours, and prints Logback's own complaints too, such as of a file that cannot be opened. */
    public static void during(Context context, Runnable setUp) {
        StatusListener printing = new PrintedMistakes();
        if (isUnheard(context)) {
            context.getStatusManager().add(printing);
        }
        try {
            setUp.run();
        } finally {
            context.getStatusManager().remove(printing);
        }
    }

    static void printIfUnheard(@Nullable Context context, Status status) {
        if (context != null && isUnheard(context) && !isReadingXml()) {
            print(status);
        }
    }

    private static boolean isUnheard(Context context) {
        return context.getStatusManager().getCopyOfStatusListenerList().isEmpty();
    }

    private static boolean isReadingXml() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.anyMatch(frame -> frame.getDeclaringClass() == GenericXMLConfigurator.class));
    }

    static void print(Status status) {
        System.err.println("Logdye: " + (status.getLevel() == Status.ERROR ? "ERROR: " : "") + status.getMessage()
                + (status.getThrowable() == null ? "" : " " + status.getThrowable()));
    }

    @Override
    public void addStatusEvent(Status status) {
        if (status.getLevel() >= Status.WARN) {
            print(status);
        }
    }
}
