package io.github.logdye.internal.screen;

import io.github.logdye.internal.screen.Recent.Earlier;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells when a trace has the nesting, types and frames of a recent one, and what is left to show of it. Thread-safe. */
final class ShownTraces {
    private final Recent<Trace> recent = new Recent<>();

    /** Returns what sets a trace apart from the earlier one and a pointer to that, or null. */
    @Nullable
    Trace asRepeat(Trace whole, Trace folded, Repeats.Occasion now, String ellipsis) {
        List<Object> key = new ArrayList<>();
        long chars = 0;
        for (Thrown thrown : whole.all()) {
            String caption = thrown.caption().startsWith(TraceLine.UNCAUGHT) ? "" : thrown.caption();
            key.add(List.of(thrown.depth(), caption, thrown.type(), thrown.entries()));
            chars += thrown.header().length();
            for (TraceEntry entry : thrown.entries()) {
                chars += entry.text().length() + entry.jar().length();
            }
        }
        int rowsOfFrames = 0;
        for (Thrown thrown : folded.all()) {
            rowsOfFrames += thrown.entries().size() - otherLines(thrown).size();
        }
        Earlier<Trace> earlier = rowsOfFrames > 1 && chars <= Recent.LONGEST ? recent.note(key, folded, now) : null;
        return earlier == null || earlier.shown().all().size() != folded.all().size()
                ? null
                : changes(folded, earlier, ellipsis);
    }

    private static Trace changes(Trace trace, Earlier<Trace> earlier, String ellipsis) {
        List<Thrown> changed = new ArrayList<>();
        int root = -1;
        for (int i = 0; i < trace.all().size(); i++) {
            Thrown thrown = trace.all().get(i);
            Thrown old = earlier.shown().all().get(i);
            List<TraceEntry> lines = otherLines(thrown);
            lines.removeAll(new HashSet<>(otherLines(old)));
            if (!lines.isEmpty() || !old.header().equals(thrown.header())) {
                root = i == trace.root() ? changed.size() : root;
                changed.add(thrown.withEntries(lines));
            }
        }
        String type = trace.all().get(trace.root()).type();
        String what = changed.isEmpty()
                ? "the same " + (type.isEmpty() ? "trace" : type.substring(type.lastIndexOf('.') + 1))
                : changed.size() == trace.all().size() ? "the same frames" : "the rest";
        TraceEntry pointer = TraceEntry.of(TracePart.NOTE, ellipsis + " " + what + " " + earlier.pointer());
        changed.add(Thrown.of(0, "", "", "", List.of(pointer)));
        return new Trace(changed, root);
    }

    /** Such as Reactor's checkpoints, which name the request. */
    private static List<TraceEntry> otherLines(Thrown thrown) {
        List<TraceEntry> lines = new ArrayList<>(thrown.entries());
        lines.removeIf(entry -> entry.kind() != TracePart.OTHER);
        return lines;
    }
}
