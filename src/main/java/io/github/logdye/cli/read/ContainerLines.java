package io.github.logdye.cli.read;

import io.github.logdye.internal.text.Lines;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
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

    private static final Set<String> DOCKER_KEYS = Set.of("log", "stream", "time", "attrs");

    /** The parts of one stream's line so far. They are bytes, since a node may cut within a character. */
    private static final class Parts {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
        String nodePrefix = "";
        String dockerStream = "";
        long number;
        boolean isRest;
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
            add(parts, line.substring(0, node.start(2)), "", part, number);
            if (node.group(2).equals("F")) {
                handOn(parts, true, lineEnd);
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
        Member stream = members.get("stream");
        if (log == null
                || log.type() != Member.ValueType.STRING
                || stream == null
                || !List.of("stdout", "stderr").contains(stream.text())
                || !DOCKER_KEYS.containsAll(members.keySet())) {
            return false;
        }
        Parts parts = partsOf(stream.text());
        for (Lines lines = new Lines(log.text(), 0, log.text().length()); lines.next(); ) {
            byte[] part = log.text().substring(lines.start(), lines.end()).getBytes(StandardCharsets.UTF_8);
            add(parts, "", stream.text(), part, number);
            if (!lines.lineEnd().isEmpty()) {
                handOn(parts, true, lines.lineEnd());
            }
        }
        return true;
    }

    private Parts partsOf(String stream) {
        return stream.equals("stdout") ? stdout : stderr;
    }

    private void add(Parts parts, String nodePrefix, String dockerStream, byte[] part, long number) {
        if (parts.bytes.size() + part.length > LineReader.LONGEST_LINE) {
            release(parts);
        }
        if (parts.bytes.size() == 0) {
            parts.nodePrefix = nodePrefix;
            parts.dockerStream = dockerStream;
            parts.number = number;
        }
        parts.bytes.writeBytes(part);
    }

    private void handOn(Parts parts, boolean isFinal, String lineEnd) {
        String prefix = parts.nodePrefix.isEmpty() ? "" : parts.nodePrefix + (isFinal ? "F " : "P ");
        String text = prefix + parts.bytes.toString(StandardCharsets.UTF_8);
        next.accept(new RawLine(text, lineEnd, parts.dockerStream, parts.number, parts.isRest, !isFinal));
        parts.bytes.reset();
        parts.isRest = !isFinal;
    }

    /** Hands on the parts whose rest has not come. */
    void release() {
        release(stdout);
        release(stderr);
    }

    private void release(Parts parts) {
        if (parts.bytes.size() > 0) {
            handOn(parts, false, "\n");
        }
    }
}
