package io.github.logdye.cli.read;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** What a followed file holds already. It ends where the file ends for now, and leaves the file open. */
final class Backlog implements Entries {
    private final EntryReader reader;
    private final Deque<LogEntry> kept = new ArrayDeque<>();
    private boolean isAtEnd;

    Backlog(EntryReader reader) {
        this.reader = reader;
    }

    /** Keeps only some of the last entries. */
    static Backlog last(int count, EntryReader reader) {
        Backlog backlog = new Backlog(reader);
        for (LogEntry entry = backlog.read(); entry != null; entry = backlog.read()) {
            if (backlog.kept.size() == count) {
                backlog.kept.remove();
            }
            backlog.kept.add(entry);
        }
        return backlog;
    }

    @Override
    public @Nullable LogEntry next() {
        return kept.isEmpty() ? read() : kept.remove();
    }

    private @Nullable LogEntry read() {
        LogEntry entry = isAtEnd ? null : reader.next();
        if (entry == null && !isAtEnd) {
            reader.releaseAll();
            entry = reader.next();
            isAtEnd = entry == null;
        }
        return entry;
    }

    @Override
    public boolean hasEnded() {
        return isAtEnd && kept.isEmpty();
    }

    @Override
    public void close() {}
}
