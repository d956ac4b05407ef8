package io.github.logdye.cli.read;

import io.github.logdye.internal.read.LogEntry;
import io.github.logdye.internal.read.TextEvent;
import java.util.Iterator;

/** Tells whether some text is a log: a line of it starts an event, or is part of a stack trace. */
public final class LogDetector implements EntryReceiver {
    private boolean hasFoundLog;

    private LogDetector() {}

    public static boolean isLog(String text) {
        LogDetector detector = new LogDetector();
        EntryReader reader = new EntryReader(detector);
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext() && !detector.hasFoundLog; ) {
            reader.line(lines.next(), "\n");
        }
        reader.end();
        return detector.hasFoundLog;
    }

    @Override
    public void entry(LogEntry entry) {
        hasFoundLog |= !(entry instanceof TextEvent text)
                || text.lines().stream()
                        .anyMatch(line ->
                                !line.shape().head().isEmpty() || line.shape().trace() != null);
    }

    @Override
    public void restOfLine(String text) {}

    @Override
    public boolean waitsForMore(TextEvent soFar) {
        return false;
    }

    @Override
    public boolean wantsWholeEvents() {
        return false;
    }

    @Override
    public boolean takesUnknownLevels() {
        return true;
    }

    @Override
    public void flush() {}
}
