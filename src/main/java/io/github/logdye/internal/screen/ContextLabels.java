package io.github.logdye.internal.screen;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.find.RequestStyler;
import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.read.Severity;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes what stands around a message: the request's tag, the markers' labels and the context. Thread-safe. */
final class ContextLabels {
    /** Cutting a key keeps the search through the parents of one with many dots linear. */
    private static final int LONGEST_ROLE = 256;

    private record PairLooks(RoleLook key, RoleLook value) {}

    private final BoundedCache<String, PairLooks> pairs = new BoundedCache<>(256);
    private final Map<String, RoleLook> markers = new HashMap<>();
    private final RoleLook.Source looks;
    private final MessageStyler messages;
    private final LoggedText inValues;
    private final LoggedText onOneLine;
    private final RequestStyler requests;
    private final Style punctuation;

    ContextLabels(RoleLook.Source looks, MessageStyler messages, ColorDepth depth, LoggedText cleaning) {
        this.looks = looks;
        this.messages = messages;
        inValues = cleaning;
        onOneLine = cleaning.with(Newlines.ESCAPE);
        requests = new RequestStyler(looks.theme(), depth);
        punctuation = looks.of("punctuation").style();
        for (String role : looks.theme().roles()) {
            if (role.startsWith("marker.")) {
                markers.put(role.substring("marker.".length()), looks.of(role));
            }
        }
    }

    /** Returns the end of an id, since ids often share their start. It is taken from what the theme's masks leave. */
    StyledText tagOf(ContextEntry entry) {
        String masked = looksOf(entry.key())
                .value
                .formatted(onOneLine.clean(entry.value()), onOneLine)
                .toString();
        if (masked.equals(Decoration.WITHHELD)) {
            return StyledText.of(Mask.HIDDEN, punctuation);
        }
        int start = Cells.tailStart(masked, 0, masked.length(), Columns.TAG_CELLS);
        return StyledText.of(masked.substring(start), requests.styleOf(masked));
    }

    /** Appends each marker that has a role of its own, and a space after it. */
    void appendMarkers(List<String> names, Canvas out) {
        for (String name : markers.isEmpty() ? List.<String>of() : names) {
            RoleLook look = markers.get(Roles.normal(name));
            if (look != null) {
                out.append(look.of(name, onOneLine)).append(" ");
            }
        }
    }

    /** Appends what follows an event's message, with a gap before the first entry. */
    void appendAll(ScreenEvent event, String gap, boolean isFitted, Canvas out) {
        List<ContextEntry> entries = isFitted ? withWholeId(event) : event.context();
        for (int i = 0; i < entries.size(); i++) {
            ContextEntry entry = entries.get(i);
            out.append(i == 0 ? gap : " ");
            if (entry.form() == ContextEntry.Form.FINISHED) {
                out.append(entry.value());
            } else {
                boolean isRequest = event.request() != null
                        && entry.key().equals(event.request().key());
                appendPair(entry, isFitted, isRequest, out);
            }
        }
    }

    /** A failure is looked up in a tracing system, which wants the whole id. */
    private static List<ContextEntry> withWholeId(ScreenEvent event) {
        Severity level = event.head().level();
        ContextEntry request = event.request();
        if (request == null || level == null || !level.isAtLeast(Severity.WARN)) {
            return event.context();
        }
        for (ContextEntry entry : event.context()) {
            if (entry.value().toString().contains(request.value().toString())) {
                return event.context();
            }
        }
        List<ContextEntry> all = new ArrayList<>(event.context());
        all.add(request);
        return all;
    }

    /**
     * In text that is to be searched, every text value has quotes and stays on its line.
     *
     * @param isRequest whether it is a request's id, which is there to be copied and not read
     */
    private void appendPair(ContextEntry entry, boolean isFitted, boolean isRequest, Canvas out) {
        PairLooks pair = looksOf(entry.key());
        LoggedText cleaning = isFitted ? inValues : onOneLine;
        StyledText value = cleaning.clean(entry.value());
        StyledText shown = pair.value.formatted(value, cleaning);
        boolean isStructure = isStructure(shown.toString());
        if (isStructure && pair.value.style().foreground() == null) {
            shown = messages.style(shown);
        }
        boolean isQuoted = entry.form() == ContextEntry.Form.TEXT
                && (!isFitted || (!isStructure && needsQuotes(shown.toString())));
        String quote = isQuoted ? "\"" : "";
        boolean recedes = isFitted && isRequest && pair.value.style().isNone();
        out.append(pair.key.of(entry.key(), onOneLine))
                .append("=" + quote, punctuation)
                .append((recedes ? pair.value.withStyle(punctuation) : pair.value).dressed(shown, value.toString()))
                .append(quote, punctuation);
    }

    /** Tells a record, a collection, JSON or XML, whose own brackets show where it ends. */
    private static boolean isStructure(String value) {
        char last = value.isEmpty() ? ' ' : value.charAt(value.length() - 1);
        return last == '>' ? value.charAt(0) == '<' : "]})".indexOf(last) >= 0 && !needsQuotes(value);
    }

    /** Tells whether a reader could not see where a value ends. */
    private static boolean needsQuotes(String value) {
        int depth = 0;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '[' || c == '{' || c == '(') {
                depth++;
            } else if (depth > 0 && (c == ']' || c == '}' || c == ')')) {
                depth--;
            } else if (depth == 0 && (c <= ' ' || Character.isSpaceChar(c))) {
                return true;
            }
        }
        return depth > 0 || value.isEmpty() || value.charAt(0) == '"';
    }

    private PairLooks looksOf(String key) {
        PairLooks pair = pairs.get(key);
        if (pair == null) {
            // A pipe finds a key's mask by its name without the white space around it.
            String bare = key.strip();
            String name = bare.length() > LONGEST_ROLE ? bare.substring(0, LONGEST_ROLE) : bare;
            pair = new PairLooks(looks.of("key." + name), looks.of("value." + name));
            if (key.length() <= LONGEST_ROLE) {
                pairs.put(key, pair);
            }
        }
        return pair;
    }
}
