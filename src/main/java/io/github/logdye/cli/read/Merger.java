package io.github.logdye.cli.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads several inputs as one stream in time order. A file is opened only when its first event is due, so rolled files
 * fall into place, and take no memory while they wait. An entry with no time stays behind the one before it.
 */
public final class Merger implements Entries {
    /** How far into a file its first time is looked for, and how far all are read ahead to see whether any overlap. */
    private static final int FURTHEST_FIRST_TIME = 1000;

    private static final int FURTHEST_OVERLAP = 50_000;

    private static final Comparator<TimedInput> BY_TIME =
            Comparator.<TimedInput>comparingLong(timed -> timed.time).thenComparingInt(timed -> timed.input.number);

    private final ReadOptions options;

    private final Queue<TimedInput> due = new PriorityQueue<>(BY_TIME);

    /** Inputs that have no entry at hand: the one that gave the last, and live ones that are waited for. */
    private final Deque<TimedInput> awaited = new ArrayDeque<>();

    private int entriesLeftAhead;

    /** Takes the backlogs of any files that are followed. */
    public Merger(List<LogInput> all, Map<LogInput, Supplier<@Nullable LogEntry>> opened, ReadOptions options) {
        this.options = options;

        List<TimedInput> files = new ArrayList<>();
        for (LogInput input : all) {
            TimedInput timed = new TimedInput(input, opened.get(input));
            if (!opened.containsKey(input) && input.isRegularFile()) {
                entriesLeftAhead = FURTHEST_FIRST_TIME;
                timed.time = timeAfter(input, Long.MIN_VALUE);
                files.add(timed);
            } else {
                awaited.add(timed);
            }
        }
        due.addAll(files);
        files.sort(BY_TIME);
        // A pipe cannot be read ahead, and whoever opened an input has seen to its label.
        if (opened.isEmpty() && (!awaited.isEmpty() || overlap(files, all))) {
            FileLabels.give(all);
        }
    }

    /** Where the files are too long to tell, their names decide. */
    private boolean overlap(List<TimedInput> files, List<LogInput> all) {
        entriesLeftAhead = FURTHEST_OVERLAP;
        for (int i = 1; i < files.size() && entriesLeftAhead > 0; i++) {
            if (timeAfter(files.get(i - 1).input, files.get(i).time) != Long.MIN_VALUE) {
                return true;
            }
        }
        return entriesLeftAhead <= 0 && FileLabels.differ(all);
    }

    /** Reads ahead, and returns the first time in a file that is later than another, or {@code Long.MIN_VALUE}. */
    private long timeAfter(LogInput file, long time) {
        TimedInput ahead = new TimedInput(file, null);
        try (Entries entries = EntryReader.open(file, options.withoutProblems())) {
            while (!entries.hasEnded() && entriesLeftAhead-- > 0) {
                LogEntry entry = entries.next();
                if (entry != null && ahead.moveTo(entry) > time) {
                    return ahead.time;
                }
            }
        }
        return Long.MIN_VALUE;
    }

    @Override
    public @Nullable LogEntry next() {
        while (true) {
            // Nothing can be shown while any input may still bring something earlier.
            for (; !awaited.isEmpty(); awaited.remove()) {
                if (!awaited.element().advance(options, due)) {
                    return null;
                }
            }
            TimedInput first = due.poll();
            if (first == null) {
                return null;
            }
            awaited.add(first);
            if (first.entry != null) {

                return first.entry;
            }
        }
    }

    @Override
    public boolean hasEnded() {
        return due.isEmpty() && awaited.isEmpty();
    }

    @Override
    public void close() {
        awaited.addAll(due);
        awaited.stream().map(timed -> timed.entries).filter(Objects::nonNull).forEach(Entries::close);
    }
}
