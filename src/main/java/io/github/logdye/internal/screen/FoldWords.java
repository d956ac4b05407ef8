package io.github.logdye.internal.screen;

import io.github.logdye.internal.owner.KnownLibraries;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TraceEntry.LibraryFrames;
import io.github.logdye.internal.trace.TraceEntry.Omitted;
import io.github.logdye.internal.trace.TraceEntry.Recursion;

/** Puts into words what stands for the frames that a trace does not show. */
record FoldWords(String ellipsis) {
    private static final int MOST_NAMED_LIBRARIES = 6;
    private static final String COMMON = " common frames omitted";

    /** Text that is not fitted may be read by a program, and keeps the log's own words. */
    String of(TraceEntry entry, boolean isFitted) {
        if (entry instanceof LibraryFrames run) {
            StringBuilder words = new StringBuilder(64).append(ellipsis).append(' ');
            if (run.count() > 0) {
                appendNames(run, words.append(run.count()).append(run.count() == 1 ? " frame in " : " frames in "));
                words.append(run.remark().isEmpty() ? "" : "; ");
            }
            return words.append(remark(run.remark(), isFitted)).toString();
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
    private static void appendNames(LibraryFrames run, StringBuilder words) {
        int named = 0;
        for (String library : run.libraries()) {
            if (!library.equals(KnownLibraries.JDK) && named++ < MOST_NAMED_LIBRARIES) {
                words.append(named > 1 ? ", " : "").append(library);
            }
        }
        if (named == 0) {
            words.append(run.libraries().isEmpty() ? "generated code" : "the JDK");
        } else if (named > MOST_NAMED_LIBRARIES) {
            words.append(" and others");
        }
    }
}
