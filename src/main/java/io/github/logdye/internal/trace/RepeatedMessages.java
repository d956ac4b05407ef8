package io.github.logdye.internal.trace;

import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts an ellipsis where a wrapper's message repeats the whole of its cause's, between word boundaries. The deepest copy
 * stays.
 */
record RepeatedMessages(String ellipsis) {
    /** A shorter text may be in both messages by chance, and is quicker to read than to look up. */
    private static final int SHORTEST_ELIDED = 24;

    /** An event's own message is worth shortening only if it takes several rows. */
    private static final int SHORTEST_SHORTENED_EVENT = 100;

    /** Bounds the search, which would otherwise be quadratic for messages made of one letter. */
    private static final int MOST_TRIES = 4;

    /** Between two letters or digits these are part of the word, as in 12.50 or SHOP-7. */
    private static final String JOINERS = ".,:-_/@'";

    Trace removeFrom(Trace trace) {
        List<Thrown> whole = trace.all();
        List<Thrown> shortened = new ArrayList<>(whole);
        Map<Integer, Integer> lastAtDepth = new HashMap<>();
        for (int i = 0; i < whole.size(); i++) {
            Thrown thrown = whole.get(i);
            Integer before = lastAtDepth.put(thrown.depth(), i);
            if (before != null && thrown.caption().equals(TraceLine.CAUSED_BY)) {
                shortened.set(before, without(shortened.get(before), thrown));
            } else if (before != null && thrown.caption().equals(TraceLine.WRAPPED_BY)) {
                shortened.set(i, without(thrown, whole.get(before)));
            }
        }
        int root = trace.root();
        for (int i = 0; i < whole.size(); i++) {
            if (i != root && whole.get(i).depth() == 0) {
                shortened.set(i, without(shortened.get(i), whole.get(root)));
            }
        }
        return new Trace(shortened);
    }

    /** Does the same for an event's message that quotes its own exception, as Tomcat's does. */
    StyledText removeFrom(StyledText message, Trace trace) {
        String text = message.toString();
        for (Thrown thrown : text.length() < SHORTEST_SHORTENED_EVENT ? List.<Thrown>of() : trace.chain()) {
            Copy copy = copyIn(text, thrown);
            if (copy != null && copy.end - copy.start < text.length()) {
                return StyledText.edited(message.edit().replace(copy.start, copy.end, ellipsis));
            }
        }
        return message;
    }

    private Thrown without(Thrown wrapper, Thrown cause) {
        String message = wrapper.message();
        Copy copy = copyIn(message, cause);
        return copy == null
                ? wrapper
                : wrapper.withMessage(message.substring(0, copy.start) + ellipsis + message.substring(copy.end));
    }

    private record Copy(int start, int end) {}

    /** Finds an exception's message in a text, with its type if that comes before it. */
    private static @Nullable Copy copyIn(String text, Thrown thrown) {
        if (text.length() < thrown.message().length()) {
            return null;
        }
        String message = thrown.message().stripTrailing();
        Copy withType = placeOf(message.isEmpty() ? thrown.type() : thrown.type() + thrown.colon() + message, text);
        return withType != null ? withType : placeOf(message, text);
    }

    private static @Nullable Copy placeOf(String repeated, String text) {
        if (repeated.length() < SHORTEST_ELIDED) {
            return !repeated.isEmpty() && repeated.equals(text) ? new Copy(0, text.length()) : null;
        }
        String opening = repeated.substring(0, SHORTEST_ELIDED);
        int at = text.indexOf(opening);
        for (int tries = 0; at >= 0 && tries < MOST_TRIES; tries++) {
            int end = at + repeated.length();
            if (text.startsWith(repeated, at) && !goesOn(text, at - 1, -1) && !goesOn(text, end, 1)) {
                return new Copy(at, end);
            }
            at = text.indexOf(opening, at + 1);
        }
        return null;
    }

    /** Tells whether a word goes on at an index, forwards or backwards. */
    private static boolean goesOn(String text, int at, int step) {
        int letter = at >= 0 && at < text.length() && JOINERS.indexOf(text.charAt(at)) >= 0 ? at + step : at;
        return letter >= 0 && letter < text.length() && Character.isLetterOrDigit(text.charAt(letter));
    }
}
