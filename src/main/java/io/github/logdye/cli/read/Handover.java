package io.github.logdye.cli.read;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a producer on a thread of its own, a few items ahead of the caller. What it throws reaches the caller last. */
public final class Handover<T> implements AutoCloseable {
    /** Makes the items. */
    public interface Producer<T> {
        void produce(Consumer<T> out) throws IOException;
    }

    private final BlockingQueue<Optional<T>> queue;
    private final Thread thread;
    private volatile @Nullable Throwable failure;
    private boolean hasEnded;

    public Handover(String name, int capacity, Producer<T> producer) {
        queue = new ArrayBlockingQueue<>(capacity);
        thread = new Thread(() -> run(producer), name);
        thread.setDaemon(true);
        thread.start();
    }

    private void run(Producer<T> producer) {
        try {
            try {
                producer.produce(item -> put(Optional.of(item)));
            } catch (IOException | RuntimeException | Error e) {
                failure = e;
            }
            put(Optional.empty());
        } catch (CancellationException closed) {
            // Nobody waits for the end.
        }
    }

    private void put(Optional<T> item) {
        try {
            queue.put(item);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Waits for the next item, and returns null if there are no more. */
    public @Nullable T take() throws IOException {
        return poll(Long.MAX_VALUE);
    }

    /** Returns the next item, or null if none came in time or there are no more. */
    public @Nullable T poll(long millis) throws IOException {
        try {
            Optional<T> item = hasEnded ? Optional.empty() : queue.poll(millis, TimeUnit.MILLISECONDS);
            if (item == null || item.isPresent()) {
                return item == null ? null : item.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        hasEnded = true;
        Throwable thrown = failure;
        if (thrown instanceof IOException e) {
            throw e;
        }
        if (thrown != null) {
            throw new IllegalStateException(thrown);
        }
        return null;
    }

    public boolean hasEnded() {
        return hasEnded;
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
