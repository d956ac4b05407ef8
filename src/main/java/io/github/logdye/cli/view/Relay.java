package io.github.logdye.cli.view;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Prepares batches and runs them in order, on two threads: while one runs its batch, the other prepares the next. Each
 * runs what it has prepared itself, since fetching many small objects from another core costs as much as making them.
 */
final class Relay {
    private final Supplier<@Nullable Runnable> batches;
    private final Lock preparing = new ReentrantLock(true);
    private final Lock running = new ReentrantLock();
    private volatile boolean isOver;
    private volatile @Nullable Throwable failure;

    private Relay(Supplier<@Nullable Runnable> batches) {
        this.batches = batches;
    }

    /** Returns when there is no batch left, or the caller is interrupted. What either thread throws reaches the caller. */
    static void run(Supplier<@Nullable Runnable> batches) {
        Relay relay = new Relay(batches);
        Thread second = new Thread(relay::takeTurns, "logdye-view");
        second.setDaemon(true);
        second.start();
        relay.takeTurns();
        // This waits for the other thread's last batch.
        relay.takeTurn();
        Throwable thrown = relay.failure;
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    private void takeTurns() {
        while (!isOver && !Thread.currentThread().isInterrupted()) {
            takeTurn();
        }
        isOver = true;
    }

    private void takeTurn() {
        preparing.lock();
        Runnable batch = null;
        try {
            batch = isOver ? null : batches.get();
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            // Taking this lock before giving up the other keeps the batches in order.
            running.lock();
            if (batch == null) {
                isOver = true;
            }
            preparing.unlock();
        }
        try {
            if (batch != null && failure == null) {
                batch.run();
            }
        } catch (RuntimeException | Error e) {
            failure = e;
            isOver = true;
        } finally {
            running.unlock();
        }
    }
}
