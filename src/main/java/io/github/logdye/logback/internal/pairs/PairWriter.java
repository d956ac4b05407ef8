package io.github.logdye.logback.internal.pairs;

import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.FieldLook;
import io.github.logdye.logback.internal.compose.Highlights;
import io.github.logdye.logback.internal.compose.LoggedArguments;
import io.github.logdye.logback.internal.compose.NamedLooks;
import io.github.logdye.logback.internal.compose.PrintCache;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.logback.internal.compose.UserCode;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** Writes keys and values, each in the look of its own role: {@code key.<name>} and {@code value.<name>}. */
public final class PairWriter {
    /** The words with which SLF4J marks an argument that fails in the same way. */
    private static final String FAILED = "[FAILED toString()]";

    private final NamedLooks keys;
    private final NamedLooks values;
    private final Style punctuation;
    private final String lead;
    private final String separator;
    private final String quote;
    // All that stands between two values depends on the key alone, and so does all before the first.
    private final PrintCache<String> beforeFirst = new PrintCache<>(128);
    private final PrintCache<String> beforeFurther = new PrintCache<>(256);

    /** The lead goes before the first pair. */
    PairWriter(String lead, String separator, String quote, RoleLooks roles) {
        this.lead = lead;
        this.separator = separator;
        this.quote = quote;
        keys = new NamedLooks("key", null, roles);
        values = new NamedLooks("value", null, roles);
        punctuation = roles.style("punctuation");
    }

    /** Writes a pair up to the end of its value. The next pair, or {@link #end}, closes its quote. */
    void pair(boolean first, @Nullable String key, @Nullable Object value, EventText text) {
        String name = String.valueOf(key);
        PrintCache<String> cache = first ? beforeFirst : beforeFurther;
        if (!cache.addKept(name, text)) {
            writeKey(first, name, cache, text);
        }
        FieldLook look = values.of(name);
        int opened = look.open(text);
        writeValue(value, text);
        look.close(opened, text);
    }

    void end(EventText text) {
        text.literal(quote, punctuation);
    }

    /** Returns all that stands before a key's value, or null until it has been written twice. */
    public @Nullable Printed keptBefore(boolean first, String key) {
        return (first ? beforeFirst : beforeFurther).kept(key);
    }

    public FieldLook lookOfValue(String key) {
        return values.of(key);
    }

    public String quote() {
        return quote;
    }

    public Style punctuation() {
        return punctuation;
    }

    /** Tells whether a value has no styles, and a {@code toString} that is none of the user's code. */
    public static boolean isPlainValue(@Nullable Object value) {
        return value == null
                || value instanceof String
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Boolean
                || value instanceof Double;
    }

    private void writeKey(boolean first, String name, PrintCache<String> cache, EventText text) {
        int start = text.canvas().length();
        int firstRange = text.canvas().ranges().size();
        text.literal(first ? "" : quote, punctuation);
        text.literal(first ? lead : separator, first || separator.isBlank() ? Style.NONE : punctuation);
        FieldLook look = keys.of(name);
        int opened = look.open(text);
        text.value(name);
        look.close(opened, text);
        text.literal("=" + quote, punctuation);
        if (!look.runsUserCode()) {
            cache.keep(name, start, firstRange, text);
        }
    }

    /** Returns a value's text, or a marker if its {@code toString} fails. */
    public static String textOf(@Nullable Object value, EventText text) {
        if (value == null || isPlainValue(value) || value instanceof StyledText) {
            return String.valueOf(value);
        }
        String printed =
                UserCode.<String>call(value.getClass(), "The toString of a value in %kvp", text, () -> value + "");
        return printed == null ? FAILED : printed;
    }

    /** Writes a value alone, cleaned, in its own styles and with the affixes of its roles. */
    public static void writeValue(@Nullable Object value, EventText text) {
        String printed = textOf(value, text);
        int start = text.canvas().length();
        int firstRange = text.canvas().ranges().size();
        text.canvas().append(printed);
        if (value instanceof StyledText styled
                && !Highlights.holdsRawEscape(start, text.canvas().length(), text)) {
            LoggedArguments.addStyles(styled, start, text);
        }
        text.endValue(start, firstRange, LoggedText.INDENT);
        text.finishRoles(firstRange);
    }
}
