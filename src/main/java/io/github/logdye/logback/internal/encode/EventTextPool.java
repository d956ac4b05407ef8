package io.github.logdye.logback.internal.encode;

import io.github.logdye.logback.internal.compose.EventText;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends the buffers in which events are written. A thread's id picks a slot. If the buffer there is in use, by another
 * thread or because a toString logs while its event is being written, the borrower gets a new one.
 *
 * <p>A thread-local would keep our classes in threads after a redeploy, and would be made anew for each virtual thread.
 */
public final class EventTextPool {
    private static final int SLOTS = 32;

    /** A buffer and its slot; {@code claimed} is 1 while it is in use. If it never comes back, a new one takes the slot. */
    public record Loan(EventText text, AtomicInteger claimed, int slot) {}

    // A plain array is safe here: a thread touches a buffer only after winning its flag, which also makes the last
    // user's writes visible. A loan stays in its slot while in use, since storing a reference costs more than a flag.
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

    /** Frees the buffer for the next event, or drops it if a large event has grown it. */
    public void giveBack(Loan loan) {
        if (loan.text().canvas().isOvergrown()) {
            loans[loan.slot()] = null;
        } else {
            loan.text().clear();
            loan.claimed().lazySet(0);
        }
    }
}
