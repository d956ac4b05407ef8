package io.github.logdye.internal.trace;

import io.github.logdye.internal.owner.Owner;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.trace.TraceEntry.Frame;
import io.github.logdye.internal.trace.TraceEntry.LibraryFrames;
import io.github.logdye.internal.trace.TraceEntry.Omitted;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Folds each run of frames that are not the application's into a count. The screen and {@code compact} both use it. */
public final class LibraryRuns {
    private static final String COUNTED = "... ";

    private final Ownership ownership;
    private final int shortestRun;
    private final boolean goesByName;

    /**
     * Describes what is folded.
     *
     * @param goesByName whether a class's name is taken as it stands, so that a shaded library stays in view
     */
    public LibraryRuns(Ownership ownership, int shortestRun, boolean goesByName) {
        this.ownership = ownership;
        this.shortestRun = shortestRun;
        this.goesByName = goesByName;
    }

    boolean isApp(Frame frame) {
        return isApp(ownership.ownerOf(frame.className()));
    }

    private boolean isApp(Owner owner) {
        return goesByName ? owner.isAppByName() : owner.isApp();
    }

    /**
     * Folds the entries of one exception.
     *
     * @param top how many frames stay at the top, whoever they belong to
     * @param pinned tells any others that stay
     */
    public List<TraceEntry> fold(List<TraceEntry> entries, int top, Predicate<Frame> pinned) {
        List<TraceEntry> folded = new ArrayList<>();
        List<String> libraries = new ArrayList<>();
        String library = "";
        int runStart = 0;
        int frames = 0;
        for (int i = 0; i < entries.size(); i++) {
            TraceEntry entry = entries.get(i);
            if (entry instanceof Frame frame && frames++ >= top && !pinned.test(frame)) {
                Owner owner = ownership.ownerOf(frame.className());
                if (!isApp(owner)) {
                    if (!library.equals(owner.library())) {
                        library = owner.library();
                        addOnce(library, libraries);
                    }
                    continue;
                }
            }
            if (entry instanceof Omitted omitted && omitted.text().startsWith(COUNTED)) {
                endRun(entries.subList(runStart, i), libraries, omitted.text().substring(COUNTED.length()), folded);
            } else {
                endRun(entries.subList(runStart, i), libraries, "", folded);
                folded.add(entry);
            }
            library = "";
            runStart = i + 1;
        }
        endRun(entries.subList(runStart, entries.size()), libraries, "", folded);
        return folded;
    }

    /** A reader is told only the first few, so a run through thousands of packages need not be searched. */
    private static void addOnce(String library, List<String> libraries) {
        if (!library.isEmpty() && libraries.size() < 16 && !libraries.contains(library)) {
            libraries.add(library);
        }
    }

    private void endRun(List<TraceEntry> run, List<String> libraries, String remark, List<TraceEntry> folded) {
        int count = run.size() < shortestRun ? 0 : run.size();
        if (count < run.size()) {
            folded.addAll(run);
        }
        if (count > 0 || !remark.isEmpty()) {
            folded.add(new LibraryFrames(count, List.copyOf(libraries), remark));
        }
        libraries.clear();
    }
}
