package io.github.logdye.cli;

import io.github.logdye.cli.read.LineReader;
import io.github.logdye.cli.read.RawLine;
import io.github.logdye.internal.text.Escapes;
import java.util.ArrayList;
import java.util.List;

/** Reads ahead to learn whether an input is a log that brings no colours of its own. */
final class Lookahead {
    private static final int FURTHEST = 1 << 20;

    /** A live input that has paused this often in a row is judged by what has come. */
    private static final int MOST_PAUSES = 4;

    private Lookahead() {}

    /** Puts the lines back. A live input with no sequence so far counts as a log, since its events may be yet to come. */
    static boolean findsPlainLog(LineReader input) {
        List<RawLine> ahead = new ArrayList<>();
        boolean hasSequence = false;
        boolean hasEvent = false;
        int pauses = 0;
        for (int size = 0; size < FURTHEST && !hasSequence && !input.hasEnded() && pauses < MOST_PAUSES; ) {
            RawLine line = input.next();
            pauses = line == null && !ahead.isEmpty() ? pauses + 1 : 0;
            if (line != null) {
                ahead.add(line);
                size += line.text().length() + Long.BYTES;
                hasSequence = Escapes.next(line.text(), 0) >= 0;
                hasEvent = hasEvent || line.looksLogged();
            }
        }
        boolean isLive = pauses == MOST_PAUSES && !input.hasEnded();
        input.putBack(ahead);
        return !hasSequence && (hasEvent || isLive);
    }
}
