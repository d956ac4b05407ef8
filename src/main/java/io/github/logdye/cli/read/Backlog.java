package io.github.logdye.cli.read;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** What a followed file holds already. It ends where the file ends for now, and leaves the file open. */
final class Backlog implements Entries {
    private final EntryReader reader;
    private final Deque<LogEntry> kept = new ArrayDeque<>();
    private boolean isAtEnd;

    /** Takes how many of the last entries to keep, or 0 to give all as they are read. */
    Backlog(EntryReader reader, int count) {
        this.reader = reader;
        for (LogEntry entry; count > 0 && (entry = read()) != null; kept.add(entry)) {
            if (kept.size() == count) {
                kept.remove();
            }
        }
    }

    @Override
    public @Nullable LogEntry next() {
        return isAtEnd ? kept.poll() : read();
    }

    private @Nullable LogEntry read() {
        LogEntry entry = reader.next();
        if (entry == null) {
            reader.releaseAll();
            entry = reader.next();
        }
        isAtEnd = entry == null;
        return entry;
    }

    @Override
    public boolean hasEnded() {
        return isAtEnd && kept.isEmpty();
    }

    @Override
    public void close() {}
}
