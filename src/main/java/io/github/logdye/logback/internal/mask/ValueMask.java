package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.mask.Secret;
import io.github.logdye.internal.theme.StyledSource;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.helpers.MessageFormatter;

/** Masks an argument or the value of a key. One that holds no secret stays the same object. */
@SuppressWarnings("ReferenceEquality")
final class ValueMask {
    /** SLF4J's own words. */
    static final String FAILED = "[FAILED toString()]";

    /** Deeper than this, maps and collections are taken for their text: they may hold themselves. */
    private static final int DEEPEST = 8;

    private final Mask mask;
    private final LogstashMarkers markers = new LogstashMarkers(this);

    ValueMask(Mask mask) {
        this.mask = mask;
    }

    /** Masks a value that a JSON encoder may write whole, with fields that its text does not show. */
    @Nullable
    Object named(@Nullable Object name, @Nullable Object value) {
        return named(name, value, 0, true);
    }

    /** Masks an argument, of which only the text is written. */
    @Nullable
    Object argument(@Nullable Object value) {
        return named(null, value, 0, false);
    }

    Marker marker(Marker marker) {
        return markers.apply(marker);
    }

    /** Hides the whole of a value, unless it only says that there is none, or whether there is one. */
    @Nullable
    Object hidden(@Nullable Object value) {
        if (value == null || value instanceof Boolean || "".equals(value) || Mask.HIDDEN.equals(value)) {
            return value;
        }
        StyledText styled = StyledSource.textOf(value);
        return styled == null
                ? Mask.HIDDEN
                : cut(styled, List.of(new Secret(0, styled.toString().length(), Mask.HIDDEN)));
    }

    private @Nullable Object named(@Nullable Object name, @Nullable Object value, int depth, boolean withFields) {
        if (value == null || (name != null && mask.isSecretName(name.toString()))) {
            return hidden(value);
        }
        if (value instanceof String text) {
            return mask.apply(text);
        }
        try {
            return object(value, depth + 1, withFields);
        } catch (RuntimeException | StackOverflowError e) {
            return Mask.WITHHELD;
        }
    }

    private Object object(Object value, int depth, boolean withFields) {
        if (LogstashMarkers.isOne(value)) {
            return markers.applyToArgument(value);
        }
        if (value instanceof Throwable thrown) {
            return MaskedThrowable.of(thrown, mask);
        }
        Object members = depth > DEEPEST ? value : members(value, depth, withFields);
        String text = textOf(members);
        List<Secret> secrets = mask.find(text);
        if (!secrets.isEmpty() || text.equals(FAILED)) {
            return cut(members, secrets);
        }
        boolean hasUnseenFields =
                withFields && (depth > DEEPEST || !isContainer(value)) && StyledSource.textOf(value) == null;
        return hasUnseenFields && ObjectFields.holdSecret(value, mask) ? text : members;
    }

    private static boolean isContainer(Object value) {
        return value instanceof Map || value instanceof Collection || value instanceof Object[];
    }

    /** A map or a list stays one, so that its field in a JSON log keeps its type. */
    private Object members(Object value, int depth, boolean withFields) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            boolean differs = false;
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                Object member = entry.getValue();
                Object masked = named(entry.getKey(), member, depth, withFields);
                copy.put(entry.getKey(), masked);
                differs |= masked != member;
            }
            return differs ? copy : value;
        }
        if (!isContainer(value)) {
            return value;
        }
        List<@Nullable Object> all =
                value instanceof Object[] array ? Arrays.asList(array) : new ArrayList<>((Collection<?>) value);
        List<@Nullable Object> masked = each(all, member -> named(null, member, depth, withFields));
        return masked == all ? value : masked;
    }

    /** Returns a value's text without some secrets, in its styles if it has any. */
    static Object cut(@Nullable Object value, List<Secret> secrets) {
        StyledText styled = StyledSource.textOf(value);
        return styled == null ? Secret.replaceAll(textOf(value), secrets) : Secret.replaceAll(styled, secrets);
    }

    static String textOf(@Nullable Object value) {
        if (value != null && value.getClass().isArray()) {
            return MessageFormatter.basicArrayFormat("{}", new Object[] {value});
        }
        try {
            String text = String.valueOf(value);
            return text == null ? "null" : text;
        } catch (Throwable failure) { // As SLF4J does.
            return FAILED;
        }
    }

    /** Maps a list, and returns the same one if no member changed. */
    static <T extends @Nullable Object> List<T> each(List<T> all, UnaryOperator<T> masking) {
        List<T> result = all;
        for (int i = 0; i < all.size(); i++) {
            T member = all.get(i);
            T masked = member == null ? member : masking.apply(member);
            if (masked != member) {
                result = result == all ? new ArrayList<>(all) : result;
                result.set(i, masked);
            }
        }
        return result;
    }
}
