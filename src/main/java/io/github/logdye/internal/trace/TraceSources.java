package io.github.logdye.internal.trace;

import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.owner.PackageNames;
import io.github.logdye.internal.trace.TraceEntry.Frame;
import io.github.logdye.internal.trace.TraceEntry.SourceCode;
import java.nio.charset.Charset;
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

    /** The charset is the output's. */
    public TraceSources(Ownership ownership, Charset charset) {
        this.ownership = ownership;
        lines = new SourceLines(ownership, Glyphs.in(charset));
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
            if (entry instanceof Frame frame
                    && lookedUp.size() < FRAMES_WITH_SOURCE
                    && ownership.isApp(frame.className())
                    && !shownLines.contains(lineOf(frame, frame.place()))
                    && lookedUp.add(frame.text())) {
                SourceCode code = lines.of(frame);
                if (code != null) {
                    entries.add(code);
                    String file = frame.place().substring(0, frame.place().lastIndexOf(':') + 1);
                    for (int i = 0; i < code.lines().size(); i++) {
                        shownLines.add(lineOf(frame, file + (code.lineNumber() + i)));
                    }
                }
            }
        }
        return thrown.withEntries(entries);
    }

    private static String lineOf(Frame frame, String place) {
        return PackageNames.packageOf(frame.className()) + "/" + place;
    }
}
