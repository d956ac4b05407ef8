package io.github.logdye.cli.view;

import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LogEntry;
import io.github.logdye.cli.read.LogEntry.LogPlace;
import io.github.logdye.cli.read.TextEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the entries that the user asked for, and whatever it cannot be sure of. Not thread-safe. */
final class Selection {
    private static final int MOST_PROGRAMS = 4096;
    private static final int LARGEST_AWAITING = 8192;

    /** What is remembered of a program, since an event may come in parts. */
    private final class ProgramState {
        final @Nullable LevelFilter levels = filters.least() == null ? null : new LevelFilter(filters.least());
        final QuotedEvents quoted = new QuotedEvents();

        @Nullable
        LogPlace excluded;

        @Nullable
        LogPlace matched;
        /** The parts of the latest event, in which a match may still come. */
        final List<LogEntry> awaitingMatch = new ArrayList<>(0);
    }

    private final Filters filters;
    private final ViewParts parts;
    private final TimeWindow window;
    private final List<Search> excluded = new ArrayList<>();
    private final Map<LogPlace, ProgramState> programs = new HashMap<>();
    private final boolean keepsAll;
    private boolean hasEntries;
    private boolean hasLevels;

    Selection(Filters filters, ViewParts parts) {
        this.filters = filters;
        this.parts = parts;
        window = new TimeWindow(filters.since(), filters.until());
        filters.excluded().forEach(regex -> excluded.add(new Search(regex, "--exclude", parts.warnings)));
        keepsAll = filters.least() == null && parts.search == null && excluded.isEmpty() && !window.isBounded();
    }

    void take(LogEntry entry, Surroundings out) {
        hasEntries = true;
        hasLevels |= entry.level() != null;
        if (keepsAll) {
            out.keep(entry);
            return;
        }
        ProgramState program = programOf(entry.place());
        if (!mayBeInWindow(entry, program.quoted) || isExcluded(entry, program)) {
            return;
        }
        if (program.levels != null && entry instanceof TextEvent text) {
            int dropped = program.levels.droppedLines(text);
            if (dropped > 0) {
                out.drop(text.part(0, dropped, text.level()));
            }
            if (dropped < text.lines().size()) {
                search(dropped == 0 ? text : text.part(dropped, text.lines().size(), null), program, out);
            }
        } else if (program.levels != null && entry instanceof FieldEvent event && !program.levels.keeps(event)) {
            out.drop(entry);
        } else {
            search(entry, program, out);
        }
    }

    /** An event whose time is unknown is kept. */
    private boolean mayBeInWindow(LogEntry entry, QuotedEvents quoted) {
        if (!window.isBounded() || !entry.time().isKnown()) {
            return true;
        }
        boolean holds = window.holds(entry.time());
        if (holds && entry instanceof TextEvent text) {
            quoted.noteWithin(text);
        }
        return holds || (entry instanceof TextEvent text && quoted.mayBeQuoted(text, window.startsAfter(text.time())));
    }

    private boolean isExcluded(LogEntry entry, ProgramState program) {
        if (excluded.isEmpty()) {
            return false;
        }
        List<String> lines = parts.searched.of(entry);
        if (excluded.stream().anyMatch(search -> lines.stream().anyMatch(search::isSurelyIn))) {
            program.excluded = entry.place();
            return true;
        }
        return !entry.isStart() && entry.place().equals(program.excluded);
    }

    private void search(LogEntry entry, ProgramState program, Surroundings out) {
        List<LogEntry> awaiting = program.awaitingMatch;
        if (!awaiting.isEmpty() && (entry.isStart() || !awaiting.get(0).place().equals(entry.place()))) {
            awaiting.clear();
        }
        if (parts.search == null
                || (entry instanceof TextEvent text && text.isOversized())
                || (!entry.isStart() && entry.place().equals(program.matched))
                || parts.searched.of(entry).stream().anyMatch(parts.search::mayBeIn)) {
            program.matched = entry.place();
            awaiting.forEach(out::keep);
            awaiting.clear();
            out.keep(entry);
            return;
        }
        int held = awaiting.stream().mapToInt(LogEntry::size).sum();
        if (filters.around() <= 0 && entry instanceof TextEvent && held + entry.size() < LARGEST_AWAITING) {
            awaiting.add(entry);
        }
        out.drop(entry);
    }

    private ProgramState programOf(LogPlace place) {
        LogPlace key = new LogPlace(place.input(), place.program(), 0);
        if (programs.size() == MOST_PROGRAMS && !programs.containsKey(key)) {
            programs.clear();
        }
        return programs.computeIfAbsent(key, unknown -> new ProgramState());
    }

    /** Says if a filter could not do what it was asked. */
    void end() {
        if (hasEntries && filters.least() != null && !hasLevels) {
            parts.warnings.accept("found no level in the input, so --level has left nothing out");
        }
        if (hasEntries && window.isBounded()) {
            window.warnIfEmpty(parts.warnings);
        }
    }
}
