package io.github.logdye.screen.fold;

import io.github.logdye.highlight.internal.message.TraceLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Takes out of each wrapper's message what it only repeats from its cause. The deepest copy stays. */
final class RepeatedMessages {
    /** A shorter text may be in both messages by chance, and is quicker to read than to look up. */
    private static final int SHORTEST_ELIDED = 24;

    /** Bounds the search, which would otherwise be quadratic for messages made of one letter. */
    private static final int MOST_TRIES = 4;

    private RepeatedMessages() {}

    /** Returns the message to show for each exception. */
    static List<String> removeFrom(List<TracedException> trace, String ellipsis) {
        List<String> messages = new ArrayList<>();
        Map<Integer, Integer> lastAtDepth = new HashMap<>();
        for (int i = 0; i < trace.size(); i++) {
            TracedException exception = trace.get(i);
            messages.add(exception.message());
            Integer previous = lastAtDepth.put(exception.depth(), i);
            if (previous != null && exception.caption().equals(TraceLine.CAUSED_BY)) {
                messages.set(previous, without(messages.get(previous), exception, ellipsis));
            } else if (previous != null && exception.caption().equals(TraceLine.WRAPPED_BY)) {
                messages.set(i, without(exception.message(), trace.get(previous), ellipsis));
            }
        }
        int root = TracedException.rootOf(trace);
        for (int i = 0; i < trace.size(); i++) {
            if (i != root && trace.get(i).depth() == 0) {
                messages.set(i, without(messages.get(i), trace.get(root), ellipsis));
            }
        }
        return messages;
    }

    private static String without(String message, TracedException cause, String ellipsis) {
        if (message.length() < cause.message().length()) {
            return message;
        }
        String repeated = cause.message().isEmpty() ? cause.type() : cause.message();
        boolean atEnd = !repeated.isEmpty() && message.endsWith(repeated);
        int start = atEnd ? message.length() - repeated.length() : indexOf(message, repeated);
        if (start < 0) {
            return message;
        }
        int end = start + repeated.length();
        int typeStart = start - ": ".length() - cause.type().length();
        if (message.startsWith(": ", start - 2) && message.startsWith(cause.type(), typeStart)) {
            start = typeStart;
        }
        if (atEnd && (start == 0 || message.startsWith(": ", start - 2))) {
            return message.substring(0, Math.max(0, start - 2));
        }
        return end - start < SHORTEST_ELIDED
                ? message
                : message.substring(0, start) + ellipsis + message.substring(end);
    }

    private static int indexOf(String message, String repeated) {
        if (repeated.length() < SHORTEST_ELIDED || repeated.length() > message.length()) {
            return -1;
        }
        String opening = repeated.substring(0, SHORTEST_ELIDED);
        int at = message.indexOf(opening);
        for (int tries = 0; at >= 0 && tries < MOST_TRIES; tries++) {
            if (message.startsWith(repeated, at)) {
                return at;
            }
            at = message.indexOf(opening, at + 1);
        }
        return -1;
    }
}
