package io.github.logdye.cli;

import io.github.logdye.cli.io.CharSource;
import io.github.logdye.cli.io.Decoder;
import io.github.logdye.cli.read.LogDetector;
import io.github.logdye.internal.text.Escapes;
import java.io.IOException;

/**
 * Reads ahead to learn whether an input is a log without escape sequences. As a source, it gives the text before such a
 * log, and then ends: all of the input, if a sequence comes first or no event ever does.
 */
final class Lookahead implements CharSource {
    private static final int FURTHEST = 1 << 20;

    private final Decoder input;
    private final char[] chunk = new char[CHUNK];
    private final StringBuilder ahead = new StringBuilder();

    /** How much of what was read ahead is known to be no such log, and how much of that was given. */
    private int cleared;

    private int given;
    private boolean hasSequence;
    private boolean isAtLog;
    private boolean ended;

    /** Waits for the input's first line. */
    Lookahead(Decoder input) {
        this.input = input;
        while (!isAtLog && cleared == 0 && !ended) {
            look();
        }
    }

    boolean isAtLog() {
        return isAtLog;
    }

    /** Hands over what was read ahead of the log. */
    String takeLog() {
        String log = ahead.toString();
        ahead.setLength(0);
        ahead.trimToSize();
        return log;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (given == cleared) {
            if (isAtLog) {
                return -1;
            }
            if (hasSequence || ended) {
                return input.read(into, offset, length);
            }
            look();
        }
        int count = Math.min(length, cleared - given);
        ahead.getChars(given, given + count, into, offset);
        given += count;
        return count;
    }

    /** Waits for some text, and then takes what else has come, so that a live log is not held up. */
    private void look() {
        ahead.delete(0, given);
        given = 0;
        try {
            do {
                int count = input.read(chunk, 0, chunk.length);
                ended = count < 0;
                ahead.append(chunk, 0, Math.max(0, count));
            } while (!ended && ahead.length() < FURTHEST && input.isReady());
        } catch (IOException thrownAgainByTheNextRead) {
            ended = true;
        }
        hasSequence = Escapes.next(ahead, 0) >= 0;
        boolean takesAll = hasSequence || ended || ahead.length() >= FURTHEST;
        int end = takesAll ? ahead.length() : ahead.lastIndexOf("\n") + 1;
        isAtLog = !hasSequence && LogDetector.isLog(ahead.substring(0, end));
        cleared = isAtLog ? 0 : end;
    }
}
