package io.github.logdye.internal.trace;

import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.owner.PackageNames;
import io.github.logdye.internal.trace.TraceEntry.Frame;
import io.github.logdye.internal.trace.TraceEntry.SourceCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Puts the source under the first of the application's frames in a trace of this JVM. Thread-safe. */
public final class TraceSources {
    /** So many frames of the root cause are looked up, and as many of all the others together. */
    private static final int FRAMES_WITH_SOURCE = 3;

    private final Ownership ownership;
    private final SourceLines lines;

    public TraceSources(Ownership ownership) {
        this.ownership = ownership;
        lines = new SourceLines(ownership);
    }

    /** No line of source shows twice. */
    public Trace addTo(Trace trace) {
        if (trace.isEmpty()) {
            return trace;
        }
        Set<String> shownLines = new HashSet<>();
        int root = trace.root();
        List<Thrown> chain = new ArrayList<>(trace.chain());
        chain.set(root, chain.get(root).withEntries(addTo(chain.get(root).entries(), new HashSet<>(), shownLines)));
        return addTo(new Trace(chain), root, new HashSet<>(), shownLines);
    }

    private Trace addTo(Trace trace, int done, Set<String> lookedUp, Set<String> shownLines) {
        List<Thrown> chain = new ArrayList<>();
        for (Thrown thrown : trace.chain()) {
            List<TraceEntry> entries =
                    chain.size() == done ? thrown.entries() : addTo(thrown.entries(), lookedUp, shownLines);
            List<Trace> suppressed = new ArrayList<>();
            for (Trace inner : thrown.suppressed()) {
                suppressed.add(addTo(inner, -1, lookedUp, shownLines));
            }
            chain.add(thrown.withEntries(entries).withSuppressed(suppressed));
        }
        return new Trace(chain);
    }

    private List<TraceEntry> addTo(List<TraceEntry> entries, Set<String> lookedUp, Set<String> shownLines) {
        List<TraceEntry> all = new ArrayList<>();
        for (TraceEntry entry : entries) {
            all.add(entry);
            if (entry instanceof Frame frame
                    && lookedUp.size() < FRAMES_WITH_SOURCE
                    && ownership.isApp(frame.className())
                    && !shownLines.contains(lineOf(frame, frame.place()))
                    && lookedUp.add(frame.text())) {
                SourceCode code = lines.of(frame);
                if (code != null) {
                    all.add(code);
                    String file = frame.place().substring(0, frame.place().lastIndexOf(':') + 1);
                    for (int i = 0; i < code.lines().size(); i++) {
                        shownLines.add(lineOf(frame, file + (code.lineNumber() + i)));
                    }
                }
            }
        }
        return all;
    }

    private static String lineOf(Frame frame, String place) {
        return PackageNames.packageOf(frame.className()) + "/" + place;
    }
}
