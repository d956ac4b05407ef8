package io.github.logdye.cli.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds events until they are complete, and hands them on in the order in which they started. It is bounded. */
final class EventQueue {
    /** An event that is complete, or the lines of one so far. */
    private record Queued(
            @Nullable FieldEvent complete, @Nullable OpenEvent text) {}

    private final boolean wantsWholeEvents;
    private final Function<TextEvent, LogEntry> asJson;
    private final Deque<Queued> held = new ArrayDeque<>();
    private final Deque<LogEntry> ready = new ArrayDeque<>();
    private int lineCount;
    private int size;

    /** Takes a function that reads lines as one JSON event, if they are one. */
    EventQueue(boolean wantsWholeEvents, Function<TextEvent, LogEntry> asJson) {
        this.wantsWholeEvents = wantsWholeEvents;
        this.asJson = asJson;
    }

    void add(FieldEvent event) {
        makeRoom(event.size(), null);
        held.add(new Queued(event, null));
        count(1, event.size());
    }

    /** Takes how long the input has been waited for so far. */
    void add(OpenEvent event, LogLine line, long waited) {
        int length = line.text().toString().length();
        makeRoom(length, event);
        if (event.lineCount() == 0) {
            event.heldSince = waited;
            held.add(new Queued(null, event));
        }
        event.add(line);
        count(1, length);
    }

    private void makeRoom(int length, @Nullable OpenEvent growing) {
        while (!held.isEmpty()) {
            OpenEvent first = held.element().text;
            boolean isFull = size + length > LineReader.LONGEST_LINE || lineCount >= FieldEventReader.MOST_LINES;
            if (!isFull && (wantsWholeEvents || first == growing)) {
                return;
            }
            if (isFull && first != null && first == growing) {
                first.isOversized = true;
            }
            releaseFirst();
        }
    }

    /** Returns the next entry that is complete or has been released. */
    @Nullable
    LogEntry poll() {
        Queued first = held.peek();
        if (ready.isEmpty() && first != null && (first.text == null || first.text.isComplete())) {
            releaseFirst();
        }
        return ready.poll();
    }

    /** Gives up waiting for the rest of the events that have been held since a time, or longer. */
    void releaseHeldSince(long waited) {
        while (!held.isEmpty()) {
            OpenEvent first = held.element().text;
            if (first != null && !first.isComplete() && first.heldSince > waited) {
                return;
            }
            releaseFirst();
        }
    }

    boolean isEmpty() {
        return held.isEmpty() && ready.isEmpty();
    }

    private void releaseFirst() {
        Queued first = held.remove();
        if (first.text != null) {
            count(-first.text.lineCount(), -first.text.size());
            TextEvent part = first.text.takePart();
            ready.add(first.text.isJson ? asJson.apply(part) : part);
        } else if (first.complete != null) {
            count(-1, -first.complete.size());
            ready.add(first.complete);
        }
    }

    private void count(int lines, int chars) {
        lineCount += lines;
        size += chars;
    }
}
