package io.github.logdye.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what Reactor does to an exception. It leaves it one frame, and moves them all to a suppressed exception of its
 * own, whose message lists the checkpoints that the failure passed.
 */
final class ReactorTraces {
    private static final String ORIGINAL_FRAMES = "Original Stack Trace:";
    private static final Pattern BOILERPLATE =
            Pattern.compile("The stacktrace has been enhanced|Error has been observed at|Assembly trace from producer|"
                    + ORIGINAL_FRAMES);
    private static final Pattern CLASS_NAME = Pattern.compile("(?<![^\\s(#@])(?:[a-z_$][\\w$]*+\\.){1,20}[A-Z][\\w$]*");

    private ReactorTraces() {}

    static boolean isCheckpoint(TraceEntry entry) {
        return entry.kind() == TracePart.OTHER && entry.text().indexOf('⇢') >= 0;
    }

    /** Gives each exception its frames back, and after them the checkpoints that concern the application. */
    static Trace restored(Trace trace, Ownership ownership) {
        List<Thrown> restored = new ArrayList<>();
        Map<Integer, Integer> lastAtDepth = new HashMap<>();
        for (int i = 0; i < trace.all().size(); i++) {
            Thrown thrown = trace.all().get(i);
            Integer owner = lastAtDepth.get(thrown.depth() - 1);
            if (owner != null && thrown.isReactorsRecord() && standsAlone(trace.all(), i)) {
                Thrown bare = restored.get(owner);
                restored.set(owner, bare.withEntries(restored(bare.entries(), thrown, ownership)));
            } else {
                lastAtDepth.put(thrown.depth(), restored.size());
                restored.add(thrown);
            }
        }
        return new Trace(restored);
    }

    /** Tells whether a suppressed exception has no cause, and has suppressed nothing itself. */
    private static boolean standsAlone(List<Thrown> all, int index) {
        int depth = all.get(index).depth();
        Thrown next = index + 1 < all.size() ? all.get(index + 1) : null;
        return all.get(index).caption().equals(TraceLine.SUPPRESSED)
                && (next == null
                        || next.depth() < depth
                        || (next.depth() == depth && next.caption().equals(TraceLine.SUPPRESSED)));
    }

    private static List<TraceEntry> restored(List<TraceEntry> own, Thrown assembly, Ownership ownership) {
        List<String> sites = new ArrayList<>(assembly.message().lines().toList());
        // In a trace that was read from text, the sites that look like frames are among the entries.
        int firstFrame = assembly.entries().indexOf(TraceEntry.of(TracePart.OTHER, ORIGINAL_FRAMES)) + 1;
        for (TraceEntry site : assembly.entries().subList(0, firstFrame)) {
            sites.add(site.kind() == TracePart.NOTE ? "" : site.text());
        }
        List<TraceEntry> moved =
                assembly.entries().subList(firstFrame, assembly.entries().size());
        List<TraceEntry> entries = new ArrayList<>();
        boolean startsAlike = !own.isEmpty() && !moved.isEmpty() && own.get(0).equals(moved.get(0));
        entries.addAll(startsAlike && own.size() == 1 ? List.of() : own);
        entries.addAll(startsAlike && own.size() > 1 ? List.of() : moved);
        Set<TraceEntry> shown = new HashSet<>(entries);
        for (String site : sites) {
            TraceEntry line = TraceEntry.of(
                    TracePart.OTHER, site.replaceFirst("^[\\s*|_]+", "").strip());
            if (concernsApp(line.text(), ownership) && shown.add(line)) {
                entries.add(line);
            }
        }
        return entries;
    }

    /** A site that names no class, such as a client's request or a checkpoint's own description, is the application's too. */
    private static boolean concernsApp(String site, Ownership ownership) {
        if (site.isEmpty() || BOILERPLATE.matcher(site).lookingAt()) {
            return false;
        }
        Matcher className = CLASS_NAME.matcher(site.substring(site.indexOf('⇢') + 1));
        return className.find()
                ? ownership.isApp(className.group())
                : !site.endsWith("[DefaultWebFilterChain]") && !site.endsWith("[ExceptionHandlingWebHandler]");
    }
}
