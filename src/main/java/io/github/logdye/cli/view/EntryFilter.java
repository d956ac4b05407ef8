package io.github.logdye.cli.view;

import io.github.logdye.internal.read.LogEntry;
import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.read.TextEvent;
import io.github.logdye.internal.screen.Severity;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps what the user asked for of one input, and whatever it cannot be sure of. Not thread-safe. */
public final class EntryFilter {
    private static final int MOST_PROGRAMS = 1024;

    private final Severity least;
    private final @Nullable Search search;
    private final SearchedLines searched;
    private final HiddenFields hidden;

    /** For each program, its latest event that matched. The parts that follow belong to it. */
    private final Map<String, LogEntry.LogPlace> matched = new HashMap<>();

    public EntryFilter(Severity least, @Nullable Search search, SearchedLines searched, HiddenFields hidden) {
        this.least = least;
        this.search = search;
        this.searched = searched;
        this.hidden = hidden;
    }

    /** Returns what is to be shown of an entry, or null. It still has the hidden fields, which are searched too. */
    public @Nullable LogEntry keptOf(LogEntry entry) {
        LogEntry kept = byLevel(entry);
        if (kept == null || search == null) {
            return kept;
        }
        if (!matches(kept, search)) {
            return null;
        }
        if (matched.size() == MOST_PROGRAMS) {
            matched.clear();
        }
        matched.put(kept.place().program(), kept.place());
        return kept;
    }

    public ParsedEvent withoutHidden(ParsedEvent event) {
        return hidden.removeFrom(event);
    }

    /** Tells whether lines would be dropped only because the match may be in a line that has not come yet. */
    public boolean awaitsMatch(TextEvent soFar) {
        LogEntry kept = byLevel(soFar);
        return search != null && kept != null && !matches(kept, search);
    }

    private @Nullable LogEntry byLevel(LogEntry entry) {
        Severity level = entry.level();
        if (level == null || level.isAtLeast(least)) {
            return entry;
        }
        return entry instanceof TextEvent text ? text.doubtfulPart() : null;
    }

    private boolean matches(LogEntry entry, Search wanted) {
        boolean isPartOfKept = entry instanceof TextEvent text
                && (text.isOversized()
                        || (!text.isFirstPart()
                                && text.place().equals(matched.get(text.place().program()))));
        return isPartOfKept || searched.of(entry).stream().anyMatch(wanted::isIn);
    }
}
