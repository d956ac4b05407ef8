package io.github.logdye.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Folds each run of frames that are not the application's into a note that counts them and names their libraries. */
record LibraryRuns(Ownership ownership, String ellipsis, Predicate<TraceEntry> pinned) {
    private static final String COUNTED = "... ";
    private static final String COMMON = " common frames omitted";
    private static final int MOST_NAMED = 6;

    /** Folds the entries of one exception, but for some frames at the top, whoever they belong to. */
    List<TraceEntry> fold(List<TraceEntry> entries, int top) {
        List<TraceEntry> folded = new ArrayList<>();
        List<String> run = new ArrayList<>();
        int frames = 0;
        for (TraceEntry entry : entries) {
            if (entry.isFrame()) {
                Optional<String> library = ownership.libraryOf(entry.className());
                if (frames++ >= top && library.isPresent() && !pinned.test(entry)) {
                    run.add(library.get());
                } else {
                    endRun(run, "", folded);
                    folded.add(TraceEntry.frame(entry.text(), entry.className(), ""));
                }
            } else if (entry.kind() == TracePart.NOTE && entry.text().startsWith(COUNTED)) {
                endRun(run, shortened(entry.text().substring(COUNTED.length())), folded);
            } else {
                endRun(run, "", folded);
                folded.add(entry);
            }
        }
        endRun(run, "", folded);
        return folded;
    }

    /** The log's own count of the frames that follow, as in "12 common frames", shares the run's note. */
    private void endRun(List<String> run, String ownCount, List<TraceEntry> folded) {
        if (!run.isEmpty()) {
            String counted = run.size() + (run.size() == 1 ? " frame in " : " frames in ") + namesOf(run);
            folded.add(TraceEntry.of(
                    TracePart.NOTE, ellipsis + " " + counted + (ownCount.isEmpty() ? "" : "; " + ownCount)));
            run.clear();
        } else if (!ownCount.isEmpty()) {
            folded.add(TraceEntry.of(TracePart.NOTE, ellipsis + " " + ownCount));
        }
    }

    private static String shortened(String ownCount) {
        if (!ownCount.endsWith(COMMON)) {
            return ownCount;
        }
        String count = ownCount.substring(0, ownCount.length() - COMMON.length());
        return count + (count.equals("1") ? " common frame" : " common frames");
    }

    /** Reflection and proxies stand between any two libraries, so they are named only when nothing else is there. */
    private static String namesOf(List<String> run) {
        List<String> names = run.stream()
                .filter(name -> !name.isEmpty() && !name.equals(KnownLibraries.JDK))
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return run.contains(KnownLibraries.JDK) ? "the JDK" : "generated code";
        }
        return names.size() > MOST_NAMED
                ? String.join(", ", names.subList(0, MOST_NAMED)) + " and others"
                : String.join(", ", names);
    }
}
