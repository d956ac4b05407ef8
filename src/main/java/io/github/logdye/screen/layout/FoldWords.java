package io.github.logdye.screen.layout;

import io.github.logdye.owner.KnownLibraries;
import io.github.logdye.screen.event.TraceEntry;
import io.github.logdye.screen.event.TraceEntry.LibraryFrames;
import io.github.logdye.screen.event.TraceEntry.Omitted;
import io.github.logdye.screen.event.TraceEntry.Recursion;
import java.util.ArrayList;
import java.util.List;

/** Puts into words what stands for the frames that a trace does not show. */
record FoldWords(String ellipsis) {
    private static final int MOST_NAMED_LIBRARIES = 6;
    private static final String COMMON = " common frames omitted";

    /** Text that is not fitted may be read by a program, and keeps the log's own words. */
    String of(TraceEntry entry, boolean isFitted) {
        if (entry instanceof LibraryFrames run) {
            String count = run.count() == 1 ? "1 frame" : run.count() + " frames";
            String remark = run.remark().isEmpty() ? "" : "; " + remark(run.remark(), isFitted);
            return ellipsis + " " + (run.count() == 0 ? remark.substring(2) : count + " in " + names(run) + remark);
        }
        if (entry instanceof Recursion recursion) {
            String what = recursion.entries() == 1 ? "the frame above" : "the " + recursion.entries() + " rows above";
            return ellipsis + " " + what + ", " + recursion.moreTimes() + " more times";
        }
        return ((Omitted) entry).text();
    }

    private static String remark(String logged, boolean isFitted) {
        if (!isFitted || !logged.endsWith(COMMON)) {
            return logged;
        }
        String count = logged.substring(0, logged.length() - COMMON.length());
        return count + (count.equals("1") ? " common frame" : " common frames");
    }

    String sameFrames(String time, int count) {
        int last = count % 100 / 10 == 1 ? 0 : count % 10;
        String ordinal = count + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
        return ellipsis + " the same frames as " + (time.isEmpty() ? "above" : "at " + time) + " (" + ordinal
                + " time)";
    }

    /** Reflection and proxies stand between any two libraries, so they are named only when nothing else is there. */
    private static String names(LibraryFrames run) {
        List<String> names = new ArrayList<>(run.libraries());
        boolean hasJdk = names.remove(KnownLibraries.JDK);
        if (names.isEmpty()) {
            return hasJdk ? "the JDK" : "generated code";
        }
        return names.size() > MOST_NAMED_LIBRARIES
                ? String.join(", ", names.subList(0, MOST_NAMED_LIBRARIES)) + " and others"
                : String.join(", ", names);
    }
}
