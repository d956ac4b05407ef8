package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.mask.Secret;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.helpers.MessageFormatter;

/** Masks an argument or the value of a key. One that holds no secret stays the same object. */
@SuppressWarnings("ReferenceEquality")
final class ValueMask {
    /** SLF4J's own words. */
    static final String FAILED = "[FAILED toString()]";

    private final Mask mask;
    private final LogstashMarkers markers = new LogstashMarkers(this);

    ValueMask(Mask mask) {
        this.mask = mask;
    }

    /** Masks a value that a JSON encoder may write whole, with fields that its text does not show. */
    @Nullable
    Object named(@Nullable Object name, @Nullable Object value) {
        return masked(name, value, true, null);
    }

    /** Masks an argument, of which only the text is written. */
    @Nullable
    Object argument(@Nullable Object value) {
        return masked(null, value, false, null);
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
        return value instanceof StyledText styled
                ? Secret.replaceAll(
                        styled, List.of(new Secret(0, styled.toString().length(), Mask.HIDDEN)))
                : Mask.HIDDEN;
    }

    /** {@code entered} has the maps and collections met so far, which may hold themselves. It is null at the top. */
    private @Nullable Object masked(
            @Nullable Object name, @Nullable Object value, boolean withFields, @Nullable Set<Object> entered) {
        if (value == null || (name != null && mask.isSecretName(name.toString()))) {
            return hidden(value);
        }
        if (value instanceof String text) {
            return mask.apply(text);
        }
        try {
            if (LogstashMarkers.isOne(value)) {
                return markers.applyToArgument(value);
            }
            if (value instanceof Throwable thrown) {
                return MaskedThrowable.of(thrown, mask);
            }
            boolean hasMembers = hasMembers(value);
            if (hasMembers && entered == null) {
                Set<Object> containers = Collections.newSetFromMap(new IdentityHashMap<>());
                containers.add(value);
                return byText(members(value, withFields, containers), false);
            }
            return hasMembers && entered != null && entered.add(value)
                    ? members(value, withFields, entered)
                    : byText(value, withFields && !(value instanceof StyledText));
        } catch (RuntimeException | StackOverflowError e) {
            return Mask.WITHHELD;
        }
    }

    static boolean hasMembers(@Nullable Object value) {
        return value instanceof Map || value instanceof Collection || value instanceof Object[];
    }

    private Object byText(Object value, boolean withFields) {
        String text = textOf(value);
        List<Secret> secrets = mask.find(text);
        if (!secrets.isEmpty()) {
            return cut(value, text, secrets);
        }
        return text.equals(FAILED) || (withFields && ObjectFields.holdSecret(value, mask)) ? text : value;
    }

    /** A map or a list stays one, so that its field in a JSON log keeps its type. */
    private Object members(Object value, boolean withFields, Set<Object> entered) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            boolean differs = false;
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                Object member = entry.getValue();
                Object masked = masked(entry.getKey(), member, withFields, entered);
                copy.put(entry.getKey(), masked);
                differs |= masked != member;
            }
            return differs ? copy : value;
        }
        List<Object> all =
                Arrays.asList(value instanceof Collection<?> collection ? collection.toArray() : (Object[]) value);
        List<Object> masked = each(all, member -> Objects.requireNonNull(masked(null, member, withFields, entered)));
        return masked == all ? value : masked;
    }

    /** Returns a value's text without some secrets, in its styles if it has any. */
    static Object cut(@Nullable Object value, String text, List<Secret> secrets) {
        return value instanceof StyledText styled
                ? Secret.replaceAll(styled, secrets)
                : Secret.replaceAll(text, secrets);
    }

    static String textOf(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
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

    /** Maps the members of a list that are not null, and returns the same one if no member changed. */
    static <T> List<T> each(List<T> all, UnaryOperator<T> masking) {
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
