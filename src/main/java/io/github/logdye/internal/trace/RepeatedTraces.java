package io.github.logdye.internal.trace;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.trace.TraceEntry.OtherLine;
import io.github.logdye.internal.trace.TraceEntry.SameFrames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Remembers the last few traces of one screen, so that one with the same frames can point to the earlier. Thread-safe. */
public final class RepeatedTraces {
    private static final long LONGEST_GAP_MILLIS = 60_000;
    private static final int MOST_ROWS_AWAY = 200;
    private static final int MOST_REMEMBERED = 16;
    private static final int MOST_REMEMBERED_ENTRIES = 4096;

    /** Tells whether a trace that was laid out has reached the screen. */
    public interface Receipt {
        /** For a caller that writes each event before it reads the next. */
        Receipt AT_ONCE = later -> true;

        /** Takes the receipt of the event that wants to point to this one. */
        boolean isWrittenBefore(Receipt later);
    }

    private static final class Shown {
        /** The types and the frames, with no message. */
        final List<Object> shape;

        final List<TraceEntry> checkpoints;
        final Head head;
        final long row;
        final Receipt receipt;
        int count = 1;

        Shown(List<Object> shape, List<TraceEntry> checkpoints, Head head, long row, Receipt receipt) {
            this.shape = shape;
            this.checkpoints = checkpoints;
            this.head = head;
            this.row = row;
            this.receipt = receipt;
        }
    }

    private final Deque<Shown> shown = new ArrayDeque<>();
    private final AtomicLong rows = new AtomicLong();

    /** Starts with none. */
    public RepeatedTraces() {}

    /** Takes the rows of every event, once it is laid out. */
    public void countRows(int count) {
        rows.addAndGet(count);
    }

    /**
     * Returns a repeat's headers with a pointer to the earlier trace. Otherwise it returns null, and counts the trace as
     * shown.
     *
     * @param whole the trace before folding, whose frames are compared
     */
    public @Nullable Trace asRepeat(Head head, Trace whole, Trace folded, Receipt receipt) {
        List<Object> shape = rowsOfFrames(folded) > 1 ? shapeOf(whole) : List.of();
        return shape.isEmpty() ? null : asRepeat(shape, head, folded, receipt);
    }

    private synchronized @Nullable Trace asRepeat(List<Object> shape, Head head, Trace folded, Receipt receipt) {
        for (Iterator<Shown> all = shown.iterator(); all.hasNext(); ) {
            Shown earlier = all.next();
            if (!isNear(earlier, head)) {
                all.remove();
            } else if (earlier.shape.equals(shape)) {
                earlier.count++;
                return earlier.receipt.isWrittenBefore(receipt)
                        ? withoutFrames(folded, earlier.checkpoints, new SameFrames(earlier.head.time(), earlier.count))
                        : null;
            }
        }
        if (shown.size() == MOST_REMEMBERED) {
            shown.removeFirst();
        }
        shown.addLast(new Shown(shape, checkpointsOf(folded), head, rows.get(), receipt));
        return null;
    }

    private boolean isNear(Shown earlier, Head head) {
        long then = earlier.head.millis();
        boolean isRecent = (then == Head.NO_TIME || head.millis() == Head.NO_TIME)
                ? then == head.millis()
                : Math.abs(head.millis() - then) <= LONGEST_GAP_MILLIS;
        return isRecent && rows.get() - earlier.row <= MOST_ROWS_AWAY;
    }

    private static int rowsOfFrames(Trace trace) {
        int count = 0;
        for (Thrown thrown : trace.all()) {
            for (TraceEntry entry : thrown.entries()) {
                count += entry instanceof OtherLine ? 0 : 1;
            }
        }
        return count;
    }

    private static List<TraceEntry> checkpointsOf(Trace trace) {
        List<TraceEntry> checkpoints = new ArrayList<>();
        for (Thrown thrown : trace.all()) {
            for (TraceEntry entry : thrown.entries()) {
                if (ReactorTraces.isCheckpoint(entry) && checkpoints.size() < MOST_REMEMBERED) {
                    checkpoints.add(entry);
                }
            }
        }
        return checkpoints;
    }

    /** Returns nothing for a trace that is too large to keep. */
    private static List<Object> shapeOf(Trace trace) {
        List<Object> shape = new ArrayList<>();
        int entries = 0;
        for (Thrown thrown : trace.all()) {
            entries += 1 + thrown.entries().size();
            shape.add(thrown.caption().startsWith(TraceLine.UNCAUGHT) ? "" : thrown.caption());
            shape.add(thrown.type());
            shape.add(thrown.entries());
        }
        return entries > MOST_REMEMBERED_ENTRIES ? List.of() : shape;
    }

    private static Trace withoutFrames(Trace trace, List<TraceEntry> known, @Nullable SameFrames pointer) {
        List<Thrown> chain = new ArrayList<>();
        for (Thrown thrown : trace.chain()) {
            List<TraceEntry> kept = new ArrayList<>();
            for (TraceEntry entry : thrown.entries()) {
                if (entry instanceof OtherLine && !known.contains(entry)) {
                    kept.add(entry);
                }
            }
            if (pointer != null && chain.size() == trace.chain().size() - 1) {
                kept.add(pointer);
            }
            List<Trace> suppressed = new ArrayList<>();
            for (Trace inner : thrown.suppressed()) {
                suppressed.add(withoutFrames(inner, known, null));
            }
            chain.add(thrown.withEntries(kept).withSuppressed(suppressed));
        }
        return new Trace(chain);
    }
}
