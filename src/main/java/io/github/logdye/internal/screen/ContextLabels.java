package io.github.logdye.internal.screen;

import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.find.RequestStyler;
import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.NamedLooks;
import io.github.logdye.internal.theme.RoleLook;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** Writes what stands around a message: the request's tag, the markers' labels and the context. Thread-safe. */
final class ContextLabels {

    private final NamedLooks<RoleLook> keys;
    private final NamedLooks<RoleLook> values;
    private final NamedLooks<RoleLook> markers;
    private final MessageStyler messages;
    private final LoggedText inValues;
    private final LoggedText onOneLine;
    private final RequestStyler requests;
    private final Style punctuation;

    ContextLabels(ThemeRoles roles, MessageStyler messages, RequestStyler requests, LoggedText cleaning) {
        keys = new NamedLooks<>("key", roles.names(), roles::lookOf);
        values = new NamedLooks<>("value", roles.names(), roles::lookOf);
        markers = new NamedLooks<>("marker", roles.names(), roles::lookOf);
        this.messages = messages;
        inValues = cleaning;
        onOneLine = cleaning.with(Newlines.ESCAPE);
        this.requests = requests;
        punctuation = roles.lookOf("punctuation").style();
    }

    /** Returns the end of an id, since ids often share their start. It is taken from what the theme's masks leave. */
    StyledText tagOf(ContextEntry entry) {
        StyledText id = onOneLine.clean(entry.value());
        String masked = values.of(entry.key()).formatted(id, onOneLine).toString();
        if (masked.equals(Decoration.WITHHELD)) {
            return StyledText.of(Mask.HIDDEN, punctuation);
        }
        int start = Cells.tailStart(masked, 0, masked.length(), Columns.TAG_CELLS);
        return StyledText.of(masked.substring(start), requests.styleOf(masked));
    }

    /** Appends each marker that has a role of its own, and a space after it. */
    void appendMarkers(List<String> names, Canvas out) {
        for (String name : names) {
            RoleLook look = markers.ownOf(name);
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
        RoleLook look = values.of(entry.key());
        LoggedText cleaning = isFitted ? inValues : onOneLine;
        StyledText value = cleaning.clean(entry.value());
        StyledText shown = look.formatted(value, cleaning);
        boolean isStructure = isStructure(shown.toString());
        if (isStructure && look.style().foreground() == null) {
            shown = messages.style(shown);
        }
        boolean isQuoted = entry.form() == ContextEntry.Form.TEXT
                && (!isFitted || (!isStructure && needsQuotes(shown.toString())));
        String quote = isQuoted ? "\"" : "";
        boolean recedes = isFitted && isRequest && look.style().isNone();
        out.append(keys.of(entry.key()).of(entry.key(), onOneLine))
                .append("=" + quote, punctuation)
                .append((recedes ? look.withStyle(punctuation) : look).dressed(shown, value.toString()))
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
}
