package io.github.logdye.internal.trace;

import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.trace.TraceEntry.Frame;
import io.github.logdye.internal.trace.TraceEntry.Recursion;
import io.github.logdye.internal.trace.TraceEntry.TextFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Shortens a trace to what a reader looks for: the messages, the throw site and the application's frames. Thread-safe. */
public final class TraceFolder {
    /** How many frames of each exception show if none in the trace is the application's. */
    private static final int TOP_FRAMES = 3;

    private static final int LONGEST_CYCLE = 12;
    private static final int FEWEST_FOLDED_REPEATS = 4;
    private static final Predicate<Frame> NO_FRAME = new Predicate<>() {
        @Override
        public boolean test(Frame frame) {
            return false;
        }
    };

    private final Ownership ownership;
    private final LibraryRuns runs;
    private final RepeatedMessages messages;
    private final boolean isForScreen;

    private TraceFolder(Ownership ownership, String ellipsis, boolean isForScreen) {
        this.ownership = ownership;
        this.isForScreen = isForScreen;
        runs = new LibraryRuns(ownership, 1, !isForScreen);
        messages = new RepeatedMessages(ellipsis, isForScreen);
    }

    public static TraceFolder forScreen(Ownership ownership, String ellipsis) {
        return new TraceFolder(ownership, ellipsis, true);
    }

    /** For text that a program may read, whose folding does not change from release to release. */
    public static TraceFolder forPipe(Ownership ownership) {
        return new TraceFolder(ownership, "…", false);
    }

    /** Folds an event's trace. On a screen, its message also loses a long text that the trace repeats. */
    public ScreenEvent fold(ScreenEvent event) {
        return fold(event, NO_FRAME);
    }

    /** The pinned frames stay, whoever they belong to. */
    public ScreenEvent fold(ScreenEvent event, Predicate<Frame> pinned) {
        if (event.trace().isEmpty()) {
            return event;
        }
        Trace folded = fold(event.trace(), pinned);
        return event.withMessage(isForScreen ? messages.removeFrom(event.message(), folded) : event.message())
                .withTrace(folded);
    }

    public Trace fold(Trace trace) {
        return fold(trace, NO_FRAME);
    }

    public Trace fold(Trace whole, Predicate<Frame> pinned) {
        Trace trace = messages.removeFrom(isForScreen ? ReactorTraces.restored(whole, ownership) : whole);
        boolean hasAppFrame = hasAppFrame(trace);
        return foldChain(trace, hasAppFrame ? throwSiteOf(trace) : -1, hasAppFrame ? 0 : TOP_FRAMES, pinned);
    }

    private Trace foldChain(Trace trace, int throwSite, int top, Predicate<Frame> pinned) {
        List<Thrown> chain = new ArrayList<>();
        for (Thrown thrown : trace.chain()) {
            List<TraceEntry> entries = runs.fold(thrown.entries(), chain.size() == throwSite ? 1 : top, pinned);
            List<Trace> suppressed = new ArrayList<>();
            for (Trace inner : thrown.suppressed()) {
                suppressed.add(foldChain(inner, -1, top, pinned));
            }
            chain.add(thrown.withEntries(foldRecursion(withoutJars(entries))).withSuppressed(suppressed));
        }
        return new Trace(chain);
    }

    /** Returns the place of the root cause or, if that has no frames, of its nearest wrapper that has. */
    private int throwSiteOf(Trace trace) {
        int root = trace.root();
        int towardsWrappers = root == 0 ? 1 : -1;
        for (int i = root; isForScreen && i >= 0 && i < trace.chain().size(); i += towardsWrappers) {
            for (TraceEntry entry : trace.chain().get(i).entries()) {
                if (entry instanceof Frame) {
                    return i;
                }
            }
        }
        return root;
    }

    private boolean hasAppFrame(Trace trace) {
        for (Thrown thrown : trace.all()) {
            for (TraceEntry entry : thrown.entries()) {
                if (entry instanceof Frame frame
                        ? runs.isApp(frame)
                        : isForScreen && ReactorTraces.isCheckpoint(entry)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<TraceEntry> withoutJars(List<TraceEntry> entries) {
        List<TraceEntry> bare = new ArrayList<>(entries.size());
        for (TraceEntry entry : entries) {
            bare.add(
                    entry instanceof Frame frame
                            ? new TextFrame(frame.text(), frame.className(), frame.place(), "")
                            : entry);
        }
        return bare;
    }

    /** A stack overflow repeats a few rows a thousand times. */
    private static List<TraceEntry> foldRecursion(List<TraceEntry> entries) {
        List<TraceEntry> folded = new ArrayList<>();
        int at = 0;
        while (at < entries.size()) {
            int longest = Math.min(LONGEST_CYCLE, (entries.size() - at) / (FEWEST_FOLDED_REPEATS + 1));
            int cycle = 1;
            while (cycle <= longest && repeats(entries, at, cycle) < FEWEST_FOLDED_REPEATS) {
                cycle++;
            }
            if (cycle > longest) {
                folded.add(entries.get(at++));
            } else {
                int repeats = repeats(entries, at, cycle);
                folded.addAll(entries.subList(at, at + cycle));
                folded.add(new Recursion(cycle, repeats));
                at += cycle * (repeats + 1);
            }
        }
        return folded;
    }

    private static int repeats(List<TraceEntry> entries, int start, int cycle) {
        int at = start + cycle;
        while (at < entries.size()
                && entries.get(start) instanceof Frame
                && entries.get(at).equals(entries.get(at - cycle))) {
            at++;
        }
        return (at - start) / cycle - 1;
    }
}
