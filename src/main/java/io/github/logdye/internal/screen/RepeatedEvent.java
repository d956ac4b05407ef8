package io.github.logdye.internal.screen;

import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tells when an event repeats an earlier one's message, and what is left to show of it. */
final class RepeatedEvent {
    private static final int EXCERPT_CELLS = 18;

    private RepeatedEvent() {}

    /** Returns what a repeat has in common with the event, or nothing if the event is too large to remember. */
    static List<String> keyOf(ScreenEvent event) {
        Head head = event.head();
        long chars = (long) head.source().length()
                + head.logger().length()
                + head.thread().length()
                + event.message().toString().length();
        for (ContextEntry entry : event.context()) {
            chars += entry.key().length() + entry.value().toString().length();
        }
        return chars > Repeats.LONGEST_REMEMBERED
                ? List.of()
                : List.of(
                        head.source(),
                        head.level() + head.levelName(),
                        event.message().toString());
    }

    /** Leaves out the entries that are as they were, unless a reader could then not tell which the event has. */
    static List<ContextEntry> changedContext(ScreenEvent event, ScreenEvent earlier) {
        List<ContextEntry> context = event.context();
        List<ContextEntry> changed = new ArrayList<>();
        for (int i = 0; i < context.size(); i++) {
            if (context.size() != earlier.context().size()
                    || !context.get(i).key().equals(earlier.context().get(i).key())) {
                return context;
            }
            if (!context.get(i)
                    .value()
                    .toString()
                    .equals(earlier.context().get(i).value().toString())) {
                changed.add(context.get(i));
            }
        }
        return changed;
    }

    /** Returns a few words that tell a message from the others that its logger wrote at the same time, or "". */
    static String excerpt(ScreenEvent event, List<ScreenEvent> simultaneous, String ellipsis) {
        String message = event.message().toString();
        int shared = -1;
        for (ScreenEvent other : simultaneous) {
            if (other.head().logger().equals(event.head().logger())) {
                shared = Math.max(
                        shared,
                        Arrays.mismatch(
                                message.toCharArray(),
                                other.message().toString().toCharArray()));
            }
        }
        if (shared < 0) {
            return "";
        }
        int start = Math.min(shared, message.length());
        while (start > 0 && shared - start < EXCERPT_CELLS / 2 && !Character.isWhitespace(message.charAt(start - 1))) {
            start--;
        }
        start -= start > 0 && Character.isHighSurrogate(message.charAt(start - 1)) ? 1 : 0;
        int end = Cells.headEnd(message, start, Lines.endOf(message, start, message.length()), EXCERPT_CELLS);
        return (start > 0 ? ellipsis : "") + message.substring(start, end).strip();
    }
}
