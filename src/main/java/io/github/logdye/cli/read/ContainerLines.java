package io.github.logdye.cli.read;

import io.github.logdye.internal.text.Lines;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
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

    private static final Set<String> STREAMS = Set.of("stdout", "stderr");
    private static final Set<String> DOCKER_KEYS = Set.of("log", "stream", "time", "attrs");

    /** The parts of one stream's line so far. They are bytes, since a node may cut within a character. */
    private final class Parts {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
        private RawLine start = new RawLine("", "", "", 0, false, false);
        private boolean isRest;
        /** Takes the part's prefix, stream and number as a line. */
        void add(RawLine origin, byte[] part) {
            if (bytes.size() + part.length > LineReader.LONGEST_LINE) {
                release();
            }
            start = bytes.size() == 0 ? origin : start;
            bytes.writeBytes(part);
        }

        void handOn(boolean isFinal, String lineEnd) {
            String prefix = start.text().isEmpty() ? "" : start.text() + (isFinal ? "F " : "P ");
            String text = prefix + bytes.toString(StandardCharsets.UTF_8);
            next.accept(new RawLine(text, lineEnd, start.stream(), start.number(), isRest, !isFinal));
            bytes.reset();
            isRest = !isFinal;
        }

        void release() {
            if (bytes.size() > 0) {
                handOn(false, "\n");
            }
        }
    }

    private final Consumer<RawLine> next;
    private final Parts stdout = new Parts();
    private final Parts stderr = new Parts();

    ContainerLines(Consumer<RawLine> next) {
        this.next = next;
    }

    /** Takes a line, both decoded and as it was. */
    void read(String line, ByteBuffer bytes, String lineEnd, long number) {
        Matcher node = line.startsWith(" std", line.indexOf(' ')) ? NODE_PREFIX.matcher(line) : null;
        if (node != null && node.lookingAt()) {
            byte[] part = new byte[bytes.remaining() - node.end()];
            bytes.get(bytes.position() + node.end(), part);
            Parts parts = partsOf(node.group(1));
            parts.add(new RawLine(line.substring(0, node.start(2)), "", "", number, false, true), part);
            if (node.group(2).equals("F")) {
                parts.handOn(true, lineEnd);
            }
        } else if (!readsDockers(line, number)) {
            release();
            next.accept(new RawLine(line, lineEnd, "", number, false, false));
        }
    }

    private boolean readsDockers(String line, long number) {
        boolean mayBeDockers = (line.startsWith("{\"log\"")
                        || line.startsWith("{\"stream\"")
                        || line.startsWith("{\"time\"")
                        || line.startsWith("{\"attrs\""))
                && line.contains("\"stream\"");
        Map<String, Member> members = mayBeDockers ? Json.object(line) : Map.of();
        Member log = members.get("log");
        String stream = members.containsKey("stream") ? members.get("stream").text() : "";
        if (log == null || !log.isString() || !STREAMS.contains(stream) || !DOCKER_KEYS.containsAll(members.keySet())) {
            return false;
        }
        Parts parts = partsOf(stream);
        for (Lines lines = new Lines(log.text(), 0, log.text().length()); lines.next(); ) {
            byte[] part = log.text().substring(lines.start(), lines.end()).getBytes(StandardCharsets.UTF_8);
            parts.add(new RawLine("", "", stream, number, false, true), part);
            if (!lines.lineEnd().isEmpty()) {
                parts.handOn(true, lines.lineEnd());
            }
        }
        return true;
    }

    private Parts partsOf(String stream) {
        return stream.equals("stdout") ? stdout : stderr;
    }

    /** Hands on the parts whose rest has not come. */
    void release() {
        stdout.release();
        stderr.release();
    }
}
