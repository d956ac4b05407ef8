package io.github.logdye.cli.read;

import org.jspecify.annotations.Nullable;

/** A stream of entries that may be live, and so may have nothing to give for the moment. */
public interface Entries extends AutoCloseable {
    /** How long a live input is waited for at a time. */
    long PAUSE_MILLIS = 20;

    /** Returns the next entry, or null if there is none: for good if {@link #hasEnded}, and otherwise for now. */
    @Nullable
    LogEntry next();

    boolean hasEnded();

    /** Called when {@link #next} had none and all before has been passed on, so that a file is not polled in a spin. */
    default void awaitMore() {}

    @Override
    void close();
}
