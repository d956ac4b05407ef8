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
    }

    /** Takes how long the input has been waited for so far. */
    void add(OpenEvent event, LogLine line, long waited) {
        makeRoom(line.text().toString().length(), event);
        if (event.lines.isEmpty()) {
            event.heldSince = waited;
            held.add(new Queued(null, event));
        }
        event.add(line);
    }

    private void makeRoom(int length, @Nullable OpenEvent growing) {
        while (!held.isEmpty()) {
            boolean isFirst = held.element().text == growing;
            if (size + length > LineReader.LONGEST_LINE || lineCount >= FieldEventReader.MOST_LINES) {
                if (isFirst && growing != null) {
                    growing.isOversized = true;
                }
            } else if (wantsWholeEvents || isFirst) {
                break;
            }
            releaseFirst();
        }
        lineCount++;
        size += length;
    }

    /** Returns the next entry that is complete or has been released. */
    @Nullable
    LogEntry poll() {
        releaseHeldSince(-1);
        return ready.poll();
    }

    /** Hands on what is complete, and gives up waiting for the events that have been held since a time, or longer. */
    void releaseHeldSince(long waited) {
        for (Queued first; (first = held.peek()) != null; releaseFirst()) {
            if (first.text != null && !first.text.isComplete() && first.text.heldSince > waited) {
                return;
            }
        }
    }

    boolean isEmpty() {
        return held.isEmpty() && ready.isEmpty();
    }

    private void releaseFirst() {
        Queued first = held.remove();
        if (first.text != null) {
            TextEvent part = first.text.takePart();
            lineCount -= part.lines().size();
            size -= part.size() - part.lines().size();
            ready.add(first.text.isJson ? asJson.apply(part) : part);
        } else if (first.complete != null) {
            lineCount--;
            size -= first.complete.size();
            ready.add(first.complete);
        }
    }
}
