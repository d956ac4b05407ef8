package io.github.logdye.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.find.RequestStyler;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes what stands around a message: the request's tag, the markers' labels and the context. Thread-safe. */
final class ContextLabels {
    record Tag(String text, Style style) {}

    /** Cutting a key keeps the search through the parents of one with many dots linear. */
    private static final int LONGEST_ROLE = 256;

    /** The opening is the key and its "=", or null if a function of the user's has a say in it. */
    private record PairLooks(
            RoleLook key, RoleLook value, @Nullable Canvas opening) {}

    private final BoundedCache<String, PairLooks> pairs = new BoundedCache<>(256);
    private final Map<String, RoleLook> markers = new HashMap<>();
    private final Theme theme;
    private final Symbols symbols;
    private final LoggedText inValues;
    private final LoggedText onOneLine;
    private final RequestStyler requests;
    private final Style punctuation;

    ContextLabels(Theme theme, Symbols symbols, ColorDepth depth, LoggedText cleaning) {
        this.theme = theme;
        this.symbols = symbols;
        inValues = cleaning;
        onOneLine = new LoggedText(Newlines.ESCAPE, cleaning.escapes());
        requests = new RequestStyler(theme, depth);
        punctuation = theme.dye("punctuation").style();
        for (String role : theme.roles()) {
            if (role.startsWith("marker.")) {
                markers.put(role.substring("marker.".length()), RoleLook.of(role, theme, symbols));
            }
        }
    }

    /** Returns the end of an id, since ids often share their start. It is taken from what the theme's masks leave. */
    Tag tagOf(ContextEntry entry, LayoutCaller caller) {
        StyledText id = RoleLook.cleaned(entry.value(), onOneLine);
        String masked = looksOf(entry.key(), caller)
                .value
                .formatted(id, onOneLine, caller)
                .toString();
        int start = Cells.tailStart(masked, 0, masked.length(), Columns.TAG_CELLS);
        return new Tag(masked.substring(start), requests.styleOf(masked));
    }

    /** Appends each marker that has a role of its own, and a space after it. */
    void appendMarkers(List<String> names, LayoutCaller caller, Canvas out) {
        for (int i = 0; i < names.size() && !markers.isEmpty(); i++) {
            RoleLook look = markers.get(Roles.normal(names.get(i)));
            if (look != null) {
                look.appendLogged(names.get(i), onOneLine, caller, out);
                out.text().appendSpace();
            }
        }
    }

    /** Appends what follows an event's message, with a gap before the first entry. */
    void appendAll(ScreenEvent event, String gap, boolean isFitted, LayoutCaller caller, Canvas out) {
        List<ContextEntry> entries = isFitted ? withWholeId(event) : event.context();
        for (int i = 0; i < entries.size(); i++) {
            ContextEntry entry = entries.get(i);
            out.append(i == 0 ? gap : " ");
            boolean isRequest = event.request() != null
                    && entry.key().equals(event.request().key());
            append(entry, isFitted, isRequest, caller, out);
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
    private void append(ContextEntry entry, boolean isFitted, boolean isRequest, LayoutCaller caller, Canvas out) {
        if (entry.form() == ContextEntry.Form.FINISHED) {
            out.append(entry.value());
            return;
        }
        PairLooks looks = looksOf(entry.key(), caller);
        LoggedText cleaning = isFitted ? inValues : onOneLine;
        StyledText value = RoleLook.cleaned(entry.value(), cleaning);
        StyledText shown = looks.value.formatted(value, cleaning, caller);
        boolean quoted = entry.form() == ContextEntry.Form.TEXT && (!isFitted || needsQuotes(shown.toString()));
        out.append(looks.opening != null ? looks.opening : opening(entry.key(), looks.key, caller));
        appendQuoteIf(quoted, out);
        boolean recedes = isFitted && isRequest && looks.value.style().isNone();
        RoleLook look = recedes ? new RoleLook(looks.value.role(), punctuation, looks.value.decoration()) : looks.value;
        look.append(shown, value.toString(), caller, out);
        appendQuoteIf(quoted, out);
    }

    private void appendQuoteIf(boolean quoted, Canvas out) {
        if (quoted) {
            out.append("\"", punctuation);
        }
    }

    private Canvas opening(String key, RoleLook look, LayoutCaller caller) {
        Canvas opening = new Canvas(key.length() + 1);
        look.appendLogged(key, onOneLine, caller, opening);
        opening.append("=", punctuation);
        return opening;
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

    private PairLooks looksOf(String key, LayoutCaller caller) {
        PairLooks looks = pairs.get(key);
        return looks != null ? looks : newLooks(key, caller);
    }

    private PairLooks newLooks(String key, LayoutCaller caller) {
        // A pipe finds a key's mask by its name without the white space around it.
        String bare = key.strip();
        String name = bare.length() > LONGEST_ROLE ? bare.substring(0, LONGEST_ROLE) : bare;
        RoleLook keyLook = RoleLook.of("key." + name, theme, symbols);
        PairLooks looks = new PairLooks(
                keyLook,
                RoleLook.of("value." + name, theme, symbols),
                keyLook.decoration().runsUserCode() ? null : opening(key, keyLook, caller));
        if (key.length() <= LONGEST_ROLE) {
            pairs.put(key, looks);
        }
        return looks;
    }
}
