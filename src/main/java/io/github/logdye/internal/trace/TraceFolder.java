package io.github.logdye.internal.trace;

import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Shortens a trace to what a reader looks for: the messages, the throw site and the application's frames. Thread-safe. */
public final class TraceFolder {
    /** How many frames of each exception show if none in the trace is the application's. */
    private static final int TOP_FRAMES = 3;

    private static final int LONGEST_CYCLE = 12;
    private static final int FEWEST_FOLDED_REPEATS = 4;

    private final Ownership ownership;
    private final String ellipsis;
    private final LibraryRuns runs;
    private final RepeatedMessages messages;

    public TraceFolder(Ownership ownership, String ellipsis) {
        this(ownership, ellipsis, frame -> false);
    }

    /** The pinned frames stay, whoever they belong to. */
    public TraceFolder(Ownership ownership, String ellipsis, Predicate<TraceEntry> pinned) {
        this.ownership = ownership;
        this.ellipsis = ellipsis;
        runs = new LibraryRuns(ownership, ellipsis, pinned);
        messages = new RepeatedMessages(ellipsis);
    }

    public Trace fold(Trace whole) {
        Trace trace = messages.removeFrom(ReactorTraces.restored(whole, ownership));
        boolean hasAppFrame = trace.all().stream()
                .anyMatch(thrown -> thrown.entries().stream().anyMatch(this::isApp));
        int throwSite = throwSiteOf(trace);
        List<Thrown> folded = new ArrayList<>();
        for (Thrown thrown : trace.all()) {
            int top = !hasAppFrame ? TOP_FRAMES : folded.size() == throwSite ? 1 : 0;
            folded.add(thrown.withEntries(foldRecursion(runs.fold(thrown.entries(), top))));
        }
        return new Trace(folded);
    }

    /** Returns an event's message without a long text that its folded trace shows anyway. */
    public StyledText shorten(StyledText message, Trace folded) {
        return messages.removeFrom(message, folded);
    }

    /** Returns the place of the root cause or, if that has no frames, of its nearest wrapper that has. */
    private static int throwSiteOf(Trace trace) {
        int root = trace.root();
        int towardsWrappers = root == 0 ? 1 : -1;
        for (int i = root; i >= 0 && i < trace.all().size(); i += towardsWrappers) {
            Thrown thrown = trace.all().get(i);
            if (thrown.depth() == 0 && thrown.entries().stream().anyMatch(TraceEntry::isFrame)) {
                return i;
            }
        }
        return root;
    }

    private boolean isApp(TraceEntry entry) {
        return entry.isFrame() ? ownership.isApp(entry.className()) : ReactorTraces.isCheckpoint(entry);
    }

    /** A stack overflow repeats a few rows a thousand times. */
    private List<TraceEntry> foldRecursion(List<TraceEntry> entries) {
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
                String what = cycle == 1 ? "the frame above" : "the " + cycle + " rows above";
                folded.addAll(entries.subList(at, at + cycle));
                folded.add(TraceEntry.of(TracePart.NOTE, ellipsis + " " + what + ", " + repeats + " more times"));
                at += cycle * (repeats + 1);
            }
        }
        return folded;
    }

    private static int repeats(List<TraceEntry> entries, int start, int cycle) {
        int at = start + cycle;
        while (at < entries.size()
                && entries.get(start).isFrame()
                && entries.get(at).equals(entries.get(at - cycle))) {
            at++;
        }
        return (at - start) / cycle - 1;
    }
}
