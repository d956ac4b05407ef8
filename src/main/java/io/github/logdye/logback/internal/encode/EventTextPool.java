package io.github.logdye.logback.internal.encode;

import io.github.logdye.logback.internal.compose.EventText;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends the buffers in which events are written. A thread-local would keep our classes in threads after a redeploy, and
 * would be made anew for each virtual thread. A buffer is claimed while in use, so a toString that logs gets another.
 */
public final class EventTextPool {
    private static final int SLOTS = 32;

    /** A buffer that is never given back is replaced. */
    public record Loan(EventText text, AtomicInteger claimed, int slot) {}

    // Claiming orders all other access. The array is rarely written, which spares the collector's write barrier.
    private final @Nullable Loan[] loans = new Loan[SLOTS];
    private final Supplier<EventText> maker;

    public EventTextPool(Supplier<EventText> maker) {
        this.maker = maker;
    }

    @SuppressWarnings("deprecation") // The successor of getId needs Java 19.
    public Loan borrow() {
        int slot = (int) Thread.currentThread().getId() & (SLOTS - 1);
        Loan loan = loans[slot];
        if (loan == null || !loan.claimed().compareAndSet(0, 1)) {
            loan = new Loan(maker.get(), new AtomicInteger(1), slot);
            loans[slot] = loan;
        }
        return loan;
    }

    /** Lets go of a buffer that a large event has grown. */
    public void giveBack(Loan loan) {
        if (loan.text().canvas().isOvergrown()) {
            loans[loan.slot()] = null;
        } else {
            loan.text().clear();
            loan.claimed().lazySet(0);
        }
    }
}
