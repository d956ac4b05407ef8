package io.github.logdye.internal.screen;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TraceEntry.Omitted;
import io.github.logdye.internal.trace.TraceEntry.OtherLine;
import io.github.logdye.internal.trace.TraceEntry.TextFrame;
import java.util.ArrayList;
import java.util.List;

/** Tells when a trace repeats an earlier one's frames, and what is left to show of it. */
final class RepeatedTrace {
    /** Counts for a frame whose text is made only when it is shown. */
    private static final int CHARS_OF_FRAME = 16;

    private RepeatedTrace() {}

    /**
     * Returns the nesting, the types and the frames of a trace, with no message. It returns nothing for a trace that is
     * too short to be worth a pointer, or too large to remember.
     */
    static List<Object> keyOf(Trace whole, Trace folded) {
        List<Object> key = new ArrayList<>();
        long chars = 0;
        for (Thrown thrown : whole.all()) {
            key.add(thrown.depth());
            key.add(thrown.caption().startsWith(TraceLine.UNCAUGHT) ? "" : thrown.caption());
            key.add(thrown.type());
            key.add(thrown.entries());
            chars += thrown.caption().length()
                    + thrown.type().length()
                    + thrown.message().length();
            for (TraceEntry entry : thrown.entries()) {
                chars += charsOf(entry);
            }
        }
        int rows = 0;
        for (Thrown thrown : folded.all()) {
            for (TraceEntry entry : thrown.entries()) {
                rows += entry instanceof OtherLine ? 0 : 1;
            }
        }
        return rows > 1 && chars <= Repeats.LONGEST_REMEMBERED ? key : List.of();
    }

    private static int charsOf(TraceEntry entry) {
        if (entry instanceof TextFrame frame) {
            return frame.text().length() + frame.jar().length();
        }
        return entry instanceof OtherLine line
                ? line.text().length()
                : entry instanceof Omitted note ? note.text().length() : CHARS_OF_FRAME;
    }

    /** Returns the headers and other lines that differ from the earlier trace's, and a note that points to the rest. */
    static Trace changesIn(Trace trace, Repeats.Earlier<Trace> earlier, String ellipsis) {
        List<Thrown> before = earlier.shown().all();
        List<Thrown> changed = new ArrayList<>();
        int root = -1;
        for (int i = 0; i < trace.all().size(); i++) {
            Thrown thrown = trace.all().get(i);
            Thrown old = before.size() == trace.all().size() ? before.get(i) : null;
            List<TraceEntry> lines = new ArrayList<>();
            for (TraceEntry entry : thrown.entries()) {
                if (entry instanceof OtherLine && (old == null || !old.entries().contains(entry))) {
                    lines.add(entry);
                }
            }
            if (old == null || !lines.isEmpty() || !old.header().equals(thrown.header())) {
                root = i == trace.root() ? changed.size() : root;
                changed.add(thrown.withEntries(lines));
            }
        }
        String type = trace.all().get(trace.root()).type();
        String what = changed.isEmpty()
                ? "the same " + (type.isEmpty() ? "trace" : type.substring(type.lastIndexOf('.') + 1))
                : changed.size() == trace.all().size() ? "the same frames" : "the rest";
        changed.add(Thrown.of(0, "", "", "", List.of(new Omitted(ellipsis + " " + what + " " + earlier.pointer()))));
        return new Trace(changed, root);
    }
}
