package io.github.logdye.internal.trace;

import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Lines;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a trace from its text, as Logback, Dropwizard or the JDK print it. Only blank lines are left out. Used once. */
public final class TraceReader {
    private final String text;
    private final Iterator<Thrown> originals;
    private final List<Thrown> trace = new ArrayList<>();

    private @Nullable TraceLine header;
    private int depth;
    private int messageEnd;
    private List<TraceEntry> entries = new ArrayList<>();

    private TraceReader(String text, Trace original) {
        this.text = text;
        originals = original.all().iterator();
    }

    public static Trace read(String text) {
        return read(text, Trace.NONE);
    }

    /**
     * Reads what a mask has left of a trace. The original only tells where a message ends, so that one which quotes
     * another trace is not taken for it; none of the original's text is used.
     */
    public static Trace read(String text, Trace original) {
        return new TraceReader(PrefixedTraces.withoutPrefixes(text), original).readLines();
    }

    private Trace readLines() {
        int knownMessageEnd = 0;
        for (Lines lines = new Lines(text, 0, text.length()); lines.next(); ) {
            TraceLine line = TraceLine.of(text, lines.start(), lines.end());
            TraceEntry entry = entryOf(line, lines);
            boolean isFirst = header == null && entries.isEmpty();
            if (entry.text().isEmpty()) {
                continue;
            }
            if (lines.end() <= knownMessageEnd) {
                messageEnd = lines.end();
            } else if (line.hasCaption() || (isFirst && entry.kind() == TracePart.OTHER)) {
                endException();
                header = TraceLine.header(text, lines.start(), lines.end());
                depth = isFirst ? 0 : Chars.count(text.substring(lines.start(), header.start()), '\t');
                messageEnd = header.detailEnd();
                knownMessageEnd = originals.hasNext() ? endOfMessageOf(originals.next(), lines.start()) : 0;
            } else if (header != null && entries.isEmpty() && isOfMessage(header, entry)) {
                messageEnd = lines.end();
            } else {
                entries.add(entry);
            }
        }
        endException();
        return new Trace(trace);
    }

    /** A frame with no "at" is quoted from a thread dump or the like. Only Reactor lists frames of its own so. */
    private boolean isOfMessage(TraceLine of, TraceEntry entry) {
        return entry.kind() == TracePart.OTHER
                || (entry.isFrame()
                        && !entry.text().startsWith("at ")
                        && !thrown(of, of.detailEnd(), List.of()).isReactorsRecord());
    }

    /** Returns where the message ends if the mask has left it as many lines as it had, and otherwise 0. */
    private int endOfMessageOf(Thrown original, int headerStart) {
        Lines lines = new Lines(text, headerStart, text.length());
        for (int left = Chars.count(original.message(), '\n'); left >= 0; left--) {
            lines.next();
        }
        int end = lines.end();
        while (lines.next() && text.substring(lines.start(), lines.end()).isBlank()) {
            end = lines.end();
        }
        boolean meetsItsFrames = original.entries().isEmpty()
                || !original.entries().get(0).isFrame()
                || text.substring(lines.start(), lines.end())
                        .strip()
                        .startsWith(original.entries().get(0).text());
        return meetsItsFrames ? end : 0;
    }

    private void endException() {
        if (header != null) {
            trace.add(thrown(header, messageEnd, entries));
        } else if (!entries.isEmpty()) {
            trace.add(Thrown.of(depth, "", "", "", entries));
        }
        entries = new ArrayList<>();
    }

    private Thrown thrown(TraceLine line, int end, List<TraceEntry> under) {
        return Thrown.parse(depth, text.substring(line.start(), Math.max(end, line.end())), under);
    }

    private TraceEntry entryOf(TraceLine line, Lines lines) {
        if (line.kind() == TracePart.NOTE) {
            return TraceEntry.of(TracePart.NOTE, text.substring(line.start(), line.end()));
        }
        if (line.kind() != TracePart.FRAME) {
            return TraceEntry.of(
                    TracePart.OTHER, text.substring(lines.start(), lines.end()).strip());
        }
        String rest = text.substring(line.detailEnd() + 1, line.end());
        // Anything but a jar, such as a count of skipped frames, stays with the frame.
        boolean isJar = rest.endsWith("]") && rest.lastIndexOf(' ') == 0 && rest.indexOf(':') > 0;
        return TraceEntry.frame(
                text.substring(line.start(), isJar ? line.detailEnd() + 1 : line.end()),
                text.substring(line.nameStart(), line.nameEnd()),
                isJar ? rest : "");
    }
}
