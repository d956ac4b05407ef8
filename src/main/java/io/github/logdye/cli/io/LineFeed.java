package io.github.logdye.cli.io;

import io.github.logdye.internal.text.Chars;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Hands a stream on line by line, in bounded memory, and the same way however it is cut into reads. */
public final class LineFeed {
    /** A longer line is handed on in pieces. */
    public static final int LONGEST_LINE = 1 << 18;

    /** How long a line may wait for the next, which could show that it is part of something larger. */
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(80);

    /** Lines may be overdue only because showing the ones before took long. */
    private static final long LEAST_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

    /** Takes the lines. */
    public interface LineReceiver {
        /**
         * Takes a line, or a piece of one.
         *
         * @param lineEnd LF or CRLF; empty if another piece follows, or the input ends without one
         */
        void line(String text, String lineEnd);

        /** Called before each wait for input, so that the output keeps up with it. */
        void flush();

        /** Returns the {@link System#nanoTime} since which a line has been held back, or {@code now} if none is. */
        long heldSince(long now);

        /** Called when no input has come for the lines that have been held since a time, or longer. */
        void releaseHeldSince(long time);

        /** Called when the input has ended or failed. */
        void end();
    }

    private final LineReceiver receiver;
    private final StringBuilder unfinished = new StringBuilder();

    public LineFeed(LineReceiver receiver) {
        this.receiver = receiver;
    }

    /** Reads to the end, after the text that was already taken from the input. If that fails, no text is held back. */
    public void feed(String taken, Decoder input) throws IOException {
        char[] chars = new char[CharSource.CHUNK];
        try {
            split(taken);
            for (receiver.flush(); receive(input); receiver.flush()) {
                for (String line = input.takeLine(); line != null; line = input.takeLine()) {
                    endLine(line);
                }
                split(new String(chars, 0, input.takeChars(chars, 0, chars.length)));
            }
        } catch (IOException e) {
            finish();
            throw e;
        }
        finish();
    }

    private void finish() {
        passLongPieces(0);
        if (!unfinished.isEmpty()) {
            receiver.line(unfinished.toString(), "");
        }
        receiver.end();
        receiver.flush();
    }

    private void split(String chunk) {
        int start = 0;
        for (int feed = chunk.indexOf('\n'); feed >= 0; feed = chunk.indexOf('\n', start)) {
            endLine(chunk.substring(start, feed));
            start = feed + 1;
        }
        unfinished.append(chunk, start, chunk.length());
        // One more char may be the CR of a line that is just short enough.
        passLongPieces(1);
    }

    /** Takes what is left of a line before its line feed. */
    private void endLine(String rest) {
        String line = unfinished.isEmpty() && rest.length() <= LONGEST_LINE ? rest : lastPiece(rest);
        boolean crlf = line.endsWith("\r");
        receiver.line(crlf ? line.substring(0, line.length() - 1) : line, crlf ? "\r\n" : "\n");
    }

    private String lastPiece(String rest) {
        unfinished.append(rest);
        passLongPieces(unfinished.charAt(unfinished.length() - 1) == '\r' ? 1 : 0);
        String piece = unfinished.toString();
        unfinished.setLength(0);
        return piece;
    }

    private void passLongPieces(int spare) {
        while (unfinished.length() > LONGEST_LINE + spare) {
            int end = Chars.isInsidePair(unfinished, LONGEST_LINE) ? LONGEST_LINE - 1 : LONGEST_LINE;
            receiver.line(unfinished.substring(0, end), "");
            unfinished.delete(0, end);
        }
    }

    /** Only a read tells a pause from the end, so while lines are held, another thread waits in it. */
    private boolean receive(Decoder input) throws IOException {
        long now = System.nanoTime();
        if (receiver.heldSince(now) == now || input.isReady()) {
            return input.receive();
        }
        FutureTask<Boolean> reading = new FutureTask<>(input::receive);
        Thread reader = new Thread(reading, "logdye-input");
        reader.setDaemon(true);
        reader.start();
        try {
            return awaitWhileReleasing(reading);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private boolean awaitWhileReleasing(Future<Boolean> reading) throws ExecutionException, InterruptedException {
        while (true) {
            long now = System.nanoTime();
            long since = receiver.heldSince(now);
            if (since == now) {
                return reading.get();
            }
            try {
                return reading.get(Math.max(LEAST_WAIT_NANOS, since + PATIENCE_NANOS - now), TimeUnit.NANOSECONDS);
            } catch (TimeoutException paused) {
                receiver.releaseHeldSince(System.nanoTime() - PATIENCE_NANOS);
                receiver.flush();
            }
        }
    }
}
