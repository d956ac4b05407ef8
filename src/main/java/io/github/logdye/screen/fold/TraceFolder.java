package io.github.logdye.screen.fold;

import io.github.logdye.owner.KnownLibraries;
import io.github.logdye.owner.Ownership;
import io.github.logdye.screen.fold.TraceRow.FrameCount;
import io.github.logdye.screen.fold.TraceRow.SourceRow;
import io.github.logdye.screen.fold.TraceRow.StackFrame;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shortens a stack trace to what a reader looks for: the messages, the throw site and the application's frames. */
public final class TraceFolder {
    /** How many frames of each exception show if none in the trace is the application's. */
    private static final int TOP_FRAMES = 3;

    /** How many frames get their source: so many of the root cause, and as many of all the others together. */
    private static final int FRAMES_WITH_SOURCE = 3;

    private static final int MOST_NAMED_LIBRARIES = 6;
    private static final int LONGEST_CYCLE = 12;
    private static final int FEWEST_FOLDED_REPEATS = 4;

    private final Ownership ownership;
    private final @Nullable SourceLines sources;
    private final String ellipsis;

    /** Shows source only if asked to, and if the ownership is that of this JVM. */
    public TraceFolder(Ownership ownership, boolean withSource, String ellipsis) {
        this.ownership = ownership;
        this.sources = withSource ? new SourceLines(ownership) : null;
        this.ellipsis = ellipsis;
    }

    /** Returns the same exceptions in the same order, each shortened. */
    public List<TracedException> fold(List<TracedException> trace) {
        List<String> messages = RepeatedMessages.removeFrom(trace, ellipsis);
        int root = TracedException.rootOf(trace);
        boolean hasAppFrame = hasAppFrame(trace);
        List<TracedException> folded = new ArrayList<>();
        Set<StackFrame> framesWithSource = new HashSet<>();
        for (int i = 0; i < trace.size(); i++) {
            int top = !hasAppFrame ? TOP_FRAMES : i == root ? 1 : 0;
            List<TraceRow> rows = foldRecursion(foldLibraries(trace.get(i).rows(), top));
            if (sources != null) {
                rows = withSource(rows, sources, i == root ? new HashSet<>() : framesWithSource);
            }
            folded.add(trace.get(i).with(messages.get(i), rows));
        }
        return folded;
    }

    private boolean hasAppFrame(List<TracedException> trace) {
        for (TracedException exception : trace) {
            for (TraceRow row : exception.rows()) {
                if (row instanceof StackFrame frame && ownership.isApp(frame.className())) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<TraceRow> foldLibraries(List<TraceRow> rows, int top) {
        List<TraceRow> folded = new ArrayList<>();
        List<String> run = new ArrayList<>();
        int frames = 0;
        for (TraceRow row : rows) {
            if (row instanceof StackFrame frame) {
                if (frames++ >= top && !ownership.isApp(frame.className())) {
                    run.add(ownership.libraryOf(frame.className()));
                } else {
                    endRun(run, "", folded);
                    folded.add(new StackFrame(frame.text(), frame.className(), frame.place(), ""));
                }
            } else if (row instanceof FrameCount count && count.text().startsWith("... ")) {
                String omitted = count.text().substring("... ".length());
                if (run.isEmpty()) {
                    folded.add(new FrameCount(ellipsis + " " + omitted));
                }
                endRun(run, "; " + omitted, folded);
            } else {
                endRun(run, "", folded);
                folded.add(row);
            }
        }
        endRun(run, "", folded);
        return folded;
    }

    private void endRun(List<String> libraries, String remark, List<TraceRow> folded) {
        if (!libraries.isEmpty()) {
            String count = libraries.size() == 1 ? "1 frame" : libraries.size() + " frames";
            folded.add(new FrameCount(ellipsis + " " + count + " in " + names(libraries) + remark));
            libraries.clear();
        }
    }

    /** Reflection and proxies stand between any two libraries, so they are named only when nothing else is there. */
    private static String names(List<String> libraries) {
        List<String> names = new ArrayList<>();
        for (String library : libraries) {
            if (!library.isEmpty() && !library.equals(KnownLibraries.JDK) && !names.contains(library)) {
                if (names.size() == MOST_NAMED_LIBRARIES) {
                    return String.join(", ", names) + " and others";
                }
                names.add(library);
            }
        }
        if (names.isEmpty()) {
            return libraries.contains(KnownLibraries.JDK) ? "the JDK" : "generated code";
        }
        return String.join(", ", names);
    }

    /** A stack overflow repeats a few rows a thousand times. */
    private List<TraceRow> foldRecursion(List<TraceRow> rows) {
        List<TraceRow> folded = new ArrayList<>();
        int at = 0;
        while (at < rows.size()) {
            int cycle = 1;
            while (cycle <= LONGEST_CYCLE && repeats(rows, at, cycle) < FEWEST_FOLDED_REPEATS) {
                cycle++;
            }
            if (cycle > LONGEST_CYCLE) {
                folded.add(rows.get(at++));
            } else {
                int repeats = repeats(rows, at, cycle);
                folded.addAll(rows.subList(at, at + cycle));
                String what = cycle == 1 ? "the frame above" : "the " + cycle + " rows above";
                folded.add(new FrameCount(ellipsis + " " + what + ", " + repeats + " more times"));
                at += cycle * (repeats + 1);
            }
        }
        return folded;
    }

    private static int repeats(List<TraceRow> rows, int start, int cycle) {
        int at = start + cycle;
        while (at < rows.size()
                && rows.get(start) instanceof StackFrame
                && rows.get(at).equals(rows.get(at - cycle))) {
            at++;
        }
        return (at - start) / cycle - 1;
    }

    private List<TraceRow> withSource(List<TraceRow> rows, SourceLines lines, Set<StackFrame> lookedUp) {
        List<TraceRow> all = new ArrayList<>();
        for (TraceRow row : rows) {
            all.add(row);
            if (row instanceof StackFrame frame
                    && lookedUp.size() < FRAMES_WITH_SOURCE
                    && ownership.isApp(frame.className())
                    && lookedUp.add(frame)) {
                SourceRow code = lines.of(frame);
                if (code != null) {
                    all.add(code);
                }
            }
        }
        return all;
    }
}
