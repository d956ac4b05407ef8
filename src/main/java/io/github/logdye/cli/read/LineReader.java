package io.github.logdye.cli.read;

import io.github.logdye.internal.text.Escapes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parts an input into lines, in bounded memory, and the same way however it is cut into reads. */
public final class LineReader implements Closeable {
    /** A line of more bytes is handed on in pieces. */
    static final int LONGEST_LINE = 1 << 18;

    /** A piece ends before a space, a comma or an escape that is this near, so that a secret or a colour stays whole. */
    private static final int NEAR = 4096;

    private final LogInput input;
    private final Chunks chunks;
    private final Problems problems;
    private final ContainerLines containers;
    private final Deque<RawLine> ready = new ArrayDeque<>();
    private byte[] bytes = new byte[0];
    private int start;
    private int end;
    private long number = 1;
    private boolean isInLine;
    private boolean hasWarned;
    private boolean hasEnded;

    /** Opens an input. A failure to do so is reported, and leaves it with no lines. */
    public static LineReader open(LogInput input, Charset unmarked, Problems problems) {
        try {
            return new LineReader(input, Chunks.of(input, unmarked), problems);
        } catch (IOException e) {
            problems.failed(input.name(), e);
            LineReader none = new LineReader(input, () -> null, problems);
            none.finish();
            return none;
        }
    }

    LineReader(LogInput input, Chunks chunks, Problems problems) {
        this.input = input;
        this.chunks = chunks;
        this.problems = problems;
        containers = new ContainerLines(this::add);
    }

    /** Returns null at the end, or if a live input has no line for the moment. A failure is reported, and ends it. */
    public @Nullable RawLine next() {
        while (ready.isEmpty() && !hasEnded) {
            ByteBuffer chunk = null;
            try {
                chunk = chunks.next();
            } catch (IOException e) {
                problems.failed(input.name(), e);
            }
            if (chunk == null) {
                finish();
            } else if (chunk.hasRemaining()) {
                take(chunk);
            } else {
                break;
            }
        }
        return ready.poll();
    }

    public boolean hasEnded() {
        return hasEnded && ready.isEmpty();
    }

    /** Has lines that were read ahead given again. */
    public void putBack(List<RawLine> lines) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            ready.addFirst(lines.get(i));
        }
    }

    /** Gives up waiting for the rest of a line that a container runtime cut. */
    void releaseParts() {
        containers.release();
    }

    private void take(ByteBuffer chunk) {
        int kept = end - start;
        end = kept + chunk.remaining();
        byte[] room = end > bytes.length ? new byte[2 * end] : bytes;
        System.arraycopy(bytes, start, room, 0, kept);
        chunk.get(room, kept, chunk.remaining());
        bytes = room;
        start = 0;
        for (int feed = indexOfFeed(room, kept, end); feed >= 0; feed = indexOfFeed(room, start, end)) {
            boolean hasReturn = feed > start && room[feed - 1] == '\r';
            endLine(hasReturn ? feed - 1 : feed, hasReturn ? "\r\n" : "\n");
            start = feed + 1;
        }
        // One more byte may be the CR of a line that is just short enough.
        passLongPieces(end - 1);
    }

    private static int indexOfFeed(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] == '\n') {
                return i;
            }
        }
        return -1;
    }

    private void endLine(int lineEnd, String ending) {
        passLongPieces(lineEnd);
        if (isInLine) {
            add(new RawLine(decode(lineEnd), ending, "", number, true, false));
        } else {
            containers.read(decode(lineEnd), ByteBuffer.wrap(bytes, start, lineEnd - start), ending, number);
        }
        isInLine = false;
        number++;
    }

    private void passLongPieces(int lineEnd) {
        while (lineEnd - start > LONGEST_LINE) {
            int pieceEnd = pieceEnd(start + LONGEST_LINE);
            containers.release();
            add(new RawLine(decode(pieceEnd), "", "", number, isInLine, true));
            // In a file whose lines end with CR, the piece has ended with a whole line.
            isInLine = ready.getLast().goesOn();
            start = pieceEnd;
        }
    }

    private int pieceEnd(int limit) {
        int best = limit;
        for (int at = limit; at > limit - NEAR; at--) {
            if (bytes[at - 1] == '\r') {
                return at;
            }
            if (best == limit && (bytes[at] == ' ' || bytes[at] == ',' || bytes[at] == Escapes.ESC)) {
                best = at;
            }
        }
        while (best > limit - 3 && (bytes[best] & 0xc0) == 0x80) {
            best--;
        }
        return best;
    }

    private String decode(int to) {
        return new String(bytes, start, to - start, StandardCharsets.UTF_8);
    }

    private void add(RawLine line) {
        if (!hasWarned && line.text().indexOf('\ufffd') >= 0) {
            hasWarned = true;
            problems.warn(input.name() + ": bytes that are not text show as U+FFFD; if it is in a code page,"
                    + " name that, as in --charset windows-1252");
        } else if (!hasWarned && line.number() == 1 && line.text().matches("(?s)\0?([^\0]\0){4}.*")) {
            hasWarned = true;
            problems.warn(
                    input.name() + ": every other byte is zero; if it is UTF-16, add --charset UTF-16LE or UTF-16BE");
        }
        ready.addAll(line.withoutNotes().partedAtReturns());
    }

    private void finish() {
        if (start < end) {
            endLine(end, "");
        }
        containers.release();
        hasEnded = true;
        close();
    }

    @Override
    public void close() {
        try {
            chunks.close();
        } catch (IOException e) {
            problems.failed(input.name(), e);
        }
    }
}
