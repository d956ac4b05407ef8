package io.github.logdye.internal.trace;

import io.github.logdye.internal.theme.Symbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Puts the source under the first of the application's frames in a trace of this JVM. Thread-safe. */
public final class TraceSources {
    /** So many frames of the root cause are looked up, and as many of all the others together. */
    private static final int FRAMES_WITH_SOURCE = 3;

    private static final int NUMBER_CELLS = 5;

    private final Ownership ownership;
    private final SourceLines lines;
    private final String bar;

    public TraceSources(Ownership ownership, Symbols symbols) {
        this.ownership = ownership;
        bar = symbols.fit("│");
        lines = new SourceLines(ownership, symbols.ellipsis());
    }

    /** No line of source shows twice. */
    public Trace addTo(Trace trace) {
        if (trace.isEmpty()) {
            return trace;
        }
        List<Thrown> all = new ArrayList<>(trace.all());
        Set<String> shownLines = new HashSet<>();
        int root = trace.root();
        all.set(root, addTo(all.get(root), new HashSet<>(), shownLines));
        Set<String> lookedUp = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            if (i != root) {
                all.set(i, addTo(all.get(i), lookedUp, shownLines));
            }
        }
        return new Trace(all);
    }

    private Thrown addTo(Thrown thrown, Set<String> lookedUp, Set<String> shownLines) {
        List<TraceEntry> entries = new ArrayList<>();
        for (TraceEntry entry : thrown.entries()) {
            entries.add(entry);
            String place = entry.isFrame() ? PackageNames.packageOf(entry.className()) + "/" + entry.place() : null;
            if (place != null
                    && lookedUp.size() < FRAMES_WITH_SOURCE
                    && ownership.isApp(entry.className())
                    && !shownLines.contains(place)
                    && lookedUp.add(entry.text())) {
                Statement statement = lines.of(entry);
                for (int i = 0; i < statement.lines().size(); i++) {
                    String number = Integer.toString(statement.lineNumber() + i);
                    String gutter = " ".repeat(Math.max(0, NUMBER_CELLS - number.length())) + number + " " + bar + " ";
                    entries.add(TraceEntry.of(
                            TracePart.SOURCE, gutter + statement.lines().get(i)));
                    shownLines.add(place.substring(0, place.lastIndexOf(':') + 1) + number);
                }
            }
        }
        return thrown.withEntries(entries);
    }
}
