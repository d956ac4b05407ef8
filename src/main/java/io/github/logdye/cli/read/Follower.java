package io.github.logdye.cli.read;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows the end of some files in time order, and then what is written to them as it comes. New files in the folders are
 * followed too, since a log may roll by starting one.
 */
public final class Follower implements Entries {
    private static final int LAST_EVENTS = 10;
    private static final int LAST_BYTES = LineReader.LONGEST_LINE;

    /** Of more files than this, only the latest are followed. The others have long been rolled. */
    private static final int MOST_FOLLOWED = 48;

    private static final long SCAN_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final ReadOptions options;
    private final List<Path> folders;
    private final List<LogInput> inputs = new ArrayList<>();
    private final Deque<EntryReader> followed = new ArrayDeque<>();
    private final Set<Path> followedPaths = new HashSet<>();

    /** The files that are not new, though a rotation may have given them a new name. */
    private final Set<Object> known = new HashSet<>();

    private final Merger past;
    private long lastScan = System.nanoTime();

    /**
     * Opens the files.
     *
     * @param showsAll whether to start with all that the files hold, and not with their last events
     */
    public Follower(List<LogInput> files, List<Path> folders, boolean showsAll, ReadOptions options) {
        this.options = options;
        this.folders = folders;
        inputs.addAll(files);
        Map<LogInput, Supplier<@Nullable LogEntry>> opened = new HashMap<>();
        List<LogInput> latestFirst = new ArrayList<>(files);
        latestFirst.sort(Comparator.comparingLong(file -> -new File(file.name()).lastModified()));
        for (LogInput file : latestFirst) {
            boolean isOld =
                    followed.size() >= MOST_FOLLOWED && folders.stream().anyMatch(Path.of(file.name())::startsWith);
            EntryReader reader = follow(file, isOld, showsAll ? Long.MAX_VALUE : LAST_BYTES);
            if (reader != null) {
                opened.put(file, showsAll ? reader::nextSoFar : lastEvents(reader)::poll);
            }
        }
        List<LogInput> shown = new ArrayList<>(files);
        shown.removeIf(file -> !showsAll && !opened.containsKey(file) && !folders.isEmpty());
        past = new Merger(shown, opened, options);
        if (FileLabels.differ(opened.keySet()) || (folders.isEmpty() && opened.size() > 1)) {
            FileLabels.give(inputs);
        }
    }

    private static Deque<LogEntry> lastEvents(EntryReader reader) {
        Deque<LogEntry> last = new ArrayDeque<>();
        for (LogEntry entry; (entry = reader.nextSoFar()) != null; last.add(entry)) {
            if (last.size() == LAST_EVENTS) {
                last.remove();
            }
        }
        return last;
    }

    /** Returns null for a file that nothing more will be written to. */
    private @Nullable EntryReader follow(LogInput file, boolean isOld, long lastBytes) {
        Path path = file.path;
        try {
            if (path == null || !file.isRegularFile()) {
                return null;
            }
            known.add(FileStream.keyOf(path));
            if (isOld || LogInput.isOutput(path) || Unpacked.isPacked(path)) {
                return null;
            }
            Chunks text = new FollowedFile(path, options.charset(), lastBytes, known);
            EntryReader reader = new EntryReader(file, new LineReader(file, text, options.problems()), options);
            followed.add(reader);
            followedPaths.add(path);
            return reader;
        } catch (IOException reportedWhenItIsRead) {
            return null;
        }
    }

    @Override
    public @Nullable LogEntry next() {
        if (!past.hasEnded()) {
            return past.next();
        }
        // A file keeps its turn while it has entries, so that a burst stays in one piece.
        for (int tried = followed.size(); tried > 0; tried--) {
            LogEntry entry = followed.element().next();
            if (entry != null) {
                return entry;
            }
            EntryReader idle = followed.remove();
            if (!idle.hasEnded()) {
                followed.add(idle);
            }
        }
        return null;
    }

    /** Called when all that has come has been shown. */
    @Override
    public void awaitMore() {
        if (past.hasEnded()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
        }
        if (System.nanoTime() - lastScan > SCAN_NANOS) {
            lastScan = System.nanoTime();
            followNewFiles();
        }
    }

    private void followNewFiles() {
        Set<Object> present = new HashSet<>();
        try {
            for (Path folder : folders) {
                for (Path path : Folders.filesIn(folder)) {
                    Object key = FileStream.keyOf(path);
                    // Until a file has some bytes, it may yet turn out to be compressed.
                    if (!known.contains(key) && !followedPaths.contains(path) && Files.size(path) > 0) {
                        followNew(new LogInput(path, InputStream.nullInputStream(), inputs.size() + 1));
                    }
                    present.add(key);
                }
            }
            // The key of a deleted file may be given to a new one.
            known.retainAll(present);
        } catch (IOException rotatedDuringTheScan) {
            // The next scan finds what this one missed.
        }
    }

    private void followNew(LogInput file) {
        if (follow(file, Folders.isBinary(file, options.charset()), Long.MAX_VALUE) != null) {
            inputs.add(file);
            if (!inputs.get(0).label.isEmpty() || FileLabels.differ(inputs)) {
                FileLabels.give(inputs);
            }
        }
    }

    @Override
    public boolean hasEnded() {
        return past.hasEnded() && followed.isEmpty() && folders.isEmpty();
    }

    @Override
    public void close() {
        past.close();
        followed.forEach(EntryReader::close);
    }
}
