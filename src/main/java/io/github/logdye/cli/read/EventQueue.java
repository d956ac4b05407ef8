package io.github.logdye.cli.read;

import io.github.logdye.cli.io.LineFeed;
import io.github.logdye.cli.json.JsonEventReader;
import io.github.logdye.internal.read.LogLine;
import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.read.TextEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds events until they are complete, and hands them on in the order in which they started. It is bounded. */
final class EventQueue {
    /** An event that is complete, or the lines of one so far. */
    private record Queued(
            @Nullable ParsedEvent parsed, @Nullable OpenEvent text, int length, long since) {}

    private final EntryReceiver receiver;
    private final Function<TextEvent, @Nullable ParsedEvent> spreadJson;
    private final Deque<Queued> queue = new ArrayDeque<>();
    private int lineCount;
    private int length;

    /** Takes a function that reads lines as one JSON event, if they are one. */
    EventQueue(EntryReceiver receiver, Function<TextEvent, @Nullable ParsedEvent> spreadJson) {
        this.receiver = receiver;
        this.spreadJson = spreadJson;
    }

    void add(ParsedEvent event, int lineLength) {
        if (queue.isEmpty()) {
            receiver.entry(event);
            return;
        }
        makeRoom(lineLength, null);
        queue.add(new Queued(event, null, lineLength, System.nanoTime()));
        count(1, lineLength);
        handOnComplete();
    }

    void add(OpenEvent event, LogLine line) {
        int lineLength = line.text().toString().length();
        makeRoom(lineLength, event);
        if (event.lineCount() == 0) {
            queue.add(new Queued(null, event, 0, System.nanoTime()));
        }
        event.add(line);
        count(1, lineLength);
        handOnComplete();
    }

    private void makeRoom(int lineLength, @Nullable OpenEvent growing) {
        while (!queue.isEmpty()) {
            OpenEvent first = queue.element().text;
            boolean isFull = length + lineLength > LineFeed.LONGEST_LINE || lineCount >= JsonEventReader.MOST_LINES;
            if (!isFull && (receiver.wantsWholeEvents() || first == growing)) {
                return;
            }
            if (isFull && first != null && first == growing) {
                first.isOversized = true;
            }
            handOn(queue.remove());
        }
    }

    private void handOnComplete() {
        while (!queue.isEmpty()) {
            OpenEvent first = queue.element().text;
            if (first != null && !first.isComplete()) {
                return;
            }
            handOn(queue.remove());
        }
    }

    /** Returns the {@link System#nanoTime} since which a line that is to be shown has been held, or {@code now}. */
    long heldSince(long now) {
        long since = now;
        for (Queued queued : queue) {
            if (queued.text == null || queued.text.isComplete()) {
                since = Math.min(since, queued.since);
            } else if (!queued.text.canWait) {
                since = Math.min(since, queued.text.heldSince);
            }
        }
        return since;
    }

    /** Hands on what has been held since a {@link System#nanoTime} or longer, but for lines that would not be shown. */
    void releaseHeldSince(long time) {
        for (Iterator<Queued> all = queue.iterator(); all.hasNext(); ) {
            Queued queued = all.next();
            OpenEvent text = queued.text;
            if (text != null && !text.isComplete()) {
                if (!text.canWait && text.heldSince > time) {
                    return;
                }
                text.canWait = text.canWait || receiver.waitsForMore(text.soFar());
                if (text.canWait) {
                    continue;
                }
            }
            all.remove();
            handOn(queued);
        }
    }

    void releaseAll() {
        while (!queue.isEmpty()) {
            handOn(queue.remove());
        }
    }

    private void handOn(Queued queued) {
        if (queued.text != null) {
            count(-queued.text.lineCount(), -queued.text.length());
            TextEvent part = queued.text.takePart();
            ParsedEvent json = queued.text.isJson ? spreadJson.apply(part) : null;
            receiver.entry(json == null ? part : json);
        } else if (queued.parsed != null) {
            count(-1, -queued.length);
            receiver.entry(queued.parsed);
        }
    }

    private void count(int lines, int chars) {
        lineCount += lines;
        length += chars;
    }
}
