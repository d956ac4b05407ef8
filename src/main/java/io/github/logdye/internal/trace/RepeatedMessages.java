package io.github.logdye.internal.trace;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes out of each wrapper's message what it only repeats from its cause. The deepest copy stays.
 *
 * @param marksWhole whether a message that is left out as a whole leaves an ellipsis
 */
record RepeatedMessages(String ellipsis, boolean marksWhole) {
    /** A shorter text may be in both messages by chance, and is quicker to read than to look up. */
    private static final int SHORTEST_ELIDED = 24;
    /** An event's own message is worth shortening only if it takes several rows. */
    private static final int SHORTEST_SHORTENED_EVENT = 100;
    /** Bounds the search, which would otherwise be quadratic for messages made of one letter. */
    private static final int MOST_TRIES = 4;

    Trace removeFrom(Trace trace) {
        return removeFrom(trace, true);
    }

    private Trace removeFrom(Trace trace, boolean isOutermost) {
        List<Thrown> chain = trace.chain();
        List<Thrown> shortened = new ArrayList<>();
        int root = trace.root();
        for (int i = 0; i < chain.size(); i++) {
            Thrown thrown = chain.get(i);
            String message = thrown.message();
            if (i > 0 && thrown.caption().equals(Thrown.WRAPPED_BY)) {
                message = without(message, chain.get(i - 1));
            }
            if (i + 1 < chain.size() && chain.get(i + 1).caption().equals(Thrown.CAUSED_BY)) {
                message = without(message, chain.get(i + 1));
            }
            if (isOutermost && i != root) {
                message = without(message, chain.get(root));
            }
            List<Trace> suppressed = new ArrayList<>();
            for (Trace inner : thrown.suppressed()) {
                suppressed.add(removeFrom(inner, false));
            }
            boolean isGone =
                    marksWhole && message.isEmpty() && !thrown.message().isEmpty();
            shortened.add(thrown.withMessage(isGone ? ellipsis : message).withSuppressed(suppressed));
        }
        return new Trace(shortened);
    }

    /** Does the same for an event's message that quotes its own exception, as Tomcat's does. */
    StyledText removeFrom(StyledText message, Trace trace) {
        String text = message.toString();
        for (int i = 0; i < trace.chain().size() && text.length() >= SHORTEST_SHORTENED_EVENT; i++) {
            Thrown thrown = trace.chain().get(i);
            String header = thrown.type() + ": " + thrown.message();
            String repeated = indexOf(text, header) >= 0 ? header : thrown.message();
            int start = indexOf(text, repeated);
            if (start >= 0 && repeated.length() < text.length()) {
                Canvas canvas = new Canvas();
                canvas.append(message);
                canvas.replace(start, start + repeated.length(), ellipsis, 0);
                return StyledTexts.of(canvas);
            }
        }
        return message;
    }

    private String without(String message, Thrown cause) {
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
