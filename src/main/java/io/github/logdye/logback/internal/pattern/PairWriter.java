package io.github.logdye.logback.internal.pattern;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.theme.NamedLooks;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** Writes keys and values, each in the look of its own role: {@code key.<name>} and {@code value.<name>}. Thread-safe. */
public final class PairWriter {
    /** The words with which SLF4J marks an argument that fails in the same way. */
    private static final String FAILED = "[FAILED toString()]";

    private final Place place;
    private final NamedLooks<FieldLook> keys;
    private final NamedLooks<FieldLook> values;
    private final StyledText separator;
    private final StyledText beforeValue;
    private final StyledText afterValue;

    PairWriter(String separator, String quote, Place place) {
        this.place = place;
        keys = place.looks("key", null);
        values = place.looks("value", null);
        Style punctuation = place.style("punctuation");
        this.separator = place.literal(separator, separator.isBlank() ? Style.NONE : punctuation);
        beforeValue = place.literal("=" + quote, punctuation);
        afterValue = place.literal(quote, punctuation);
    }

    void append(Canvas pairs, @Nullable String key, @Nullable Object value) {
        String name = String.valueOf(key);
        pairs.append(pairs.length() > 0 ? separator : StyledText.EMPTY)
                .append(keys.of(name).around(place.value(name)))
                .append(beforeValue)
                .append(values.of(name).around(styledOf(value)))
                .append(afterValue);
    }

    /** Returns a value for a caller that adds the key's look itself. A mask in that look must see no affix of a role. */
    public StyledText withoutLook(String key, @Nullable Object value) {
        return value instanceof StyledText
                        && !values.of(key).role().decoration().runsUserCode()
                ? ThemeRoles.withAffixes(styledOf(value))
                : StyledText.of(textOf(value));
    }

    private StyledText styledOf(@Nullable Object value) {
        return value instanceof StyledText styled && !place.styling().cleaning().keepsSequenceIn(styled.toString())
                ? place.value(place.inTheme(styled))
                : place.value(textOf(value));
    }

    private String textOf(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Integer || value instanceof Long) {
            return String.valueOf(value);
        }
        String printed = UserCode.<String>call(
                value.getClass(), "The toString of a value in %kvp", place.failures(), () -> value + "");
        return printed == null ? FAILED : printed;
    }
}
