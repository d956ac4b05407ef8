package io.github.logdye.cli.read;

import io.github.logdye.cli.io.LineFeed;
import io.github.logdye.cli.json.DockerLine;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what a container runtime did to a program's lines: it takes them out of Docker's JSON, and joins those that
 * were cut into parts. What passes the bound on a line is handed on in parts.
 */
final class ContainerLines {
    /** A Kubernetes node's prefix: a time, the stream, and P for a part or F for the final one. */
    private static final Pattern NODE_PREFIX =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.+Z-]{9,30} (stdout|stderr) ([PF])(?: |$)");

    private static final int LONGEST_NODE_TIME = "2026-12-21T09:58:16.308975062+01:00".length();

    /**
     * A line as a program wrote it, with any collector's prefix.
     *
     * @param stream the stream that Docker's JSON named, or ""
     * @param number the line of the input that it starts in
     * @param isRest whether it goes on from a part that was handed on earlier
     * @param goesOn whether more of it is still to come
     */
    record ProgramLine(String text, String lineEnd, String stream, long number, boolean isRest, boolean goesOn) {}

    /** The parts of one stream's line so far. */
    private static final class Parts {
        final StringBuilder text = new StringBuilder();
        String nodePrefix = "";
        String dockerStream = "";
        long number;
        long heldSince;
        boolean isRest;
    }

    private final Consumer<ProgramLine> next;
    private final Parts stdout = new Parts();
    private final Parts stderr = new Parts();

    ContainerLines(Consumer<ProgramLine> next) {
        this.next = next;
    }

    void read(String line, String lineEnd, long number) {
        DockerLine docker = DockerLine.read(line);
        Matcher node = docker == null && mayHaveNodePrefix(line) ? NODE_PREFIX.matcher(line) : null;
        if (docker != null) {
            readDockers(docker, number);
        } else if (node != null && node.lookingAt()) {
            Parts parts = partsOf(node.group(1));
            add(parts, line.substring(0, node.start(2)), "", line.substring(node.end()), number);
            if (node.group(2).equals("F")) {
                handOn(parts, true, lineEnd);
            }
        } else {
            release();
            next.accept(new ProgramLine(line, lineEnd, "", number, false, false));
        }
    }

    private static boolean mayHaveNodePrefix(String line) {
        int space = line.startsWith("T", "2026-12-21".length()) ? line.indexOf(' ') : -1;
        return space > 0 && space <= LONGEST_NODE_TIME && line.startsWith(" std", space);
    }

    private void readDockers(DockerLine line, long number) {
        Parts parts = partsOf(line.stream());
        String text = line.text();
        int start = 0;
        for (int feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', start)) {
            boolean hasReturn = feed > start && text.charAt(feed - 1) == '\r';
            add(parts, "", line.stream(), text.substring(start, hasReturn ? feed - 1 : feed), number);
            handOn(parts, true, hasReturn ? "\r\n" : "\n");
            start = feed + 1;
        }
        add(parts, "", line.stream(), text.substring(start), number);
    }

    private Parts partsOf(String stream) {
        return stream.equals("stdout") ? stdout : stderr;
    }

    private void add(Parts parts, String nodePrefix, String dockerStream, String text, long number) {
        if (parts.nodePrefix.length() + parts.text.length() + text.length() > LineFeed.LONGEST_LINE) {
            release(parts);
        }
        if (parts.text.isEmpty()) {
            parts.nodePrefix = nodePrefix;
            parts.dockerStream = dockerStream;
            parts.number = number;
            parts.heldSince = System.nanoTime();
        }
        parts.text.append(text);
    }

    private void handOn(Parts parts, boolean isFinal, String lineEnd) {
        String prefix = parts.nodePrefix.isEmpty() ? "" : parts.nodePrefix + (isFinal ? "F " : "P ");
        ProgramLine line =
                new ProgramLine(prefix + parts.text, lineEnd, parts.dockerStream, parts.number, parts.isRest, !isFinal);
        parts.text.setLength(0);
        parts.isRest = !isFinal;
        next.accept(line);
    }

    /** Returns the {@link System#nanoTime} since which a part has been held, or {@code now} if none is. */
    long heldSince(long now) {
        return Math.min(stdout.text.isEmpty() ? now : stdout.heldSince, stderr.text.isEmpty() ? now : stderr.heldSince);
    }

    /** Hands on the parts whose rest has not come. */
    void release() {
        release(stdout);
        release(stderr);
    }

    private void release(Parts parts) {
        if (!parts.text.isEmpty()) {
            handOn(parts, false, "\n");
        }
    }
}
