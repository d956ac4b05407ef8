package io.github.logdye.cli.view;

import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LogEntry;
import io.github.logdye.cli.read.TextEvent;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the entries that the user asked for, and whatever it cannot be sure of. Not thread-safe. */
final class Selection {
    private static final int MOST_PROGRAMS = 4096;
    private static final int LARGEST_AWAITING = 8192;

    /** What is remembered of a program, since an event may come in parts. */
    private static final class ProgramState {
        @Nullable
        LevelFilter levels;

        LogEntry.@Nullable LogPlace excluded;
        LogEntry.@Nullable LogPlace matched;

        /** The parts of the latest event, in which a match may still come. */
        final List<LogEntry> awaitingMatch = new ArrayList<>(0);
    }

    private final Filters filters;
    private final TimeWindow window;
    private final @Nullable Search grep;
    private final List<Search> excluded;
    private final SearchedLines searched;
    private final Map<LogEntry.LogPlace, ProgramState> programs = new HashMap<>();
    private final Surroundings surroundings;
    private final boolean choosesByContent;
    private boolean hasEntries;
    private boolean hasLevels;

    Selection(Filters filters, ViewParts parts, Consumer<String> warnings) {
        this.filters = filters;
        window = new TimeWindow(filters.since(), filters.until(), LocalDate.now(ZoneId.systemDefault()));
        grep = parts.search;
        excluded = filters.excluded().stream()
                .map(regex -> new Search(regex, "--exclude", warnings))
                .toList();
        searched = parts.searched;
        surroundings = new Surroundings(filters.around());
        choosesByContent = filters.least() != null || grep != null || !excluded.isEmpty();
    }

    void take(LogEntry entry, Consumer<ShownEntry> out) {
        hasEntries = true;
        hasLevels |= entry.level() != null;
        if (!window.holds(entry.time())) {
            return;
        }
        if (!choosesByContent) {
            surroundings.keep(entry, out);
            return;
        }
        ProgramState program = programOf(entry.place());
        if (isExcluded(entry, program)) {
            return;
        }
        LevelFilter levels = program.levels;
        if (levels != null && entry instanceof TextEvent text) {
            int dropped = levels.droppedLines(text);
            if (dropped > 0) {
                surroundings.drop(text.part(0, dropped, text.level()), out);
            }
            if (dropped < text.lines().size()) {
                search(dropped == 0 ? text : text.part(dropped, text.lines().size(), null), program, out);
            }
        } else if (levels != null && entry instanceof FieldEvent event && !levels.keeps(event)) {
            surroundings.drop(entry, out);
        } else {
            search(entry, program, out);
        }
    }

    private boolean isExcluded(LogEntry entry, ProgramState program) {
        if (excluded.isEmpty()) {
            return false;
        }
        List<String> lines = searched.of(entry);
        if (excluded.stream().anyMatch(search -> lines.stream().anyMatch(search::isSurelyIn))) {
            program.excluded = entry.place();
            return true;
        }
        return !entry.isStart() && entry.place().equals(program.excluded);
    }

    private void search(LogEntry entry, ProgramState program, Consumer<ShownEntry> out) {
        List<LogEntry> awaiting = program.awaitingMatch;
        if (!awaiting.isEmpty() && (entry.isStart() || !awaiting.get(0).place().equals(entry.place()))) {
            awaiting.clear();
        }
        if (grep == null
                || (entry instanceof TextEvent text && text.isOversized())
                || (!entry.isStart() && entry.place().equals(program.matched))
                || searched.of(entry).stream().anyMatch(grep::mayBeIn)) {
            program.matched = entry.place();
            awaiting.forEach(part -> surroundings.keep(part, out));
            awaiting.clear();
            surroundings.keep(entry, out);
            return;
        }
        int held = awaiting.stream().mapToInt(LogEntry::size).sum();
        if (filters.around() <= 0 && entry instanceof TextEvent && held + entry.size() < LARGEST_AWAITING) {
            awaiting.add(entry);
        }
        surroundings.drop(entry, out);
    }

    private ProgramState programOf(LogEntry.LogPlace place) {
        LogEntry.LogPlace key = new LogEntry.LogPlace(place.input(), place.program(), 0);
        ProgramState program = programs.get(key);
        if (program == null) {
            if (programs.size() == MOST_PROGRAMS) {
                programs.clear();
            }
            program = new ProgramState();
            program.levels = filters.least() == null ? null : new LevelFilter(filters.least());
            programs.put(key, program);
        }
        return program;
    }

    /** Forgets the events so far, which are not near those of the next input. */
    void startInput() {
        surroundings.breakOff();
    }

    /** Says if a filter could not do what it was asked. */
    void end(Consumer<String> warnings) {
        if (filters.least() != null && hasEntries && !hasLevels) {
            warnings.accept("found no level in the input, so --level has left nothing out");
        }
        String remark = window.remark();
        if (remark != null && hasEntries) {
            warnings.accept(remark);
        }
    }
}
