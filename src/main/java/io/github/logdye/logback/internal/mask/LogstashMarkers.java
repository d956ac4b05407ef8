package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.mask.Mask;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.helpers.BasicMarkerFactory;

/**
 * Masks the markers and structured arguments of logstash-logback-encoder, which carry fields for its JSON. That library
 * has no getters for them and is no dependency, hence the reflection.
 */
@SuppressWarnings({"ReferenceEquality", "deprecation"}) // That library joins its markers by their references.
final class LogstashMarkers {
    private static final String PACKAGE = "net.logstash.logback.";

    private final ValueMask values;

    LogstashMarkers(ValueMask values) {
        this.values = values;
    }

    static boolean isOne(@Nullable Object value) {
        return value != null
                && !(value instanceof String)
                && value.getClass().getName().startsWith(PACKAGE);
    }

    Marker apply(Marker marker) {
        if (!marker.hasReferences() && !isOne(marker)) {
            return marker;
        }
        Object masked = applyToArgument(marker);
        return masked instanceof Marker same ? same : plain(masked.toString());
    }

    Object applyToArgument(Object carrier) {
        List<Marker> references = new ArrayList<>();
        if (carrier instanceof Marker marker) {
            marker.iterator().forEachRemaining(references::add);
        }
        List<Marker> masked = ValueMask.each(references, this::apply);
        try {
            Object copy = copyOf(carrier, masked != references);
            if (copy != carrier && copy instanceof Marker marker) {
                masked.forEach(marker::add);
            }
            return copy;
        } catch (ReflectiveOperationException | RuntimeException unknownVersionOrClosedModule) {
            return Mask.WITHHELD;
        }
    }

    /** Returns a masked copy with no references, or the carrier itself if it needs none. */
    private Object copyOf(Object carrier, boolean isNeeded) throws ReflectiveOperationException {
        Class<?> type = carrier.getClass();
        switch (isOne(carrier) ? type.getSimpleName() : "") {
            case "ObjectAppendingMarker", "RawJsonAppendingMarker" -> {
                boolean isRaw = type.getSimpleName().startsWith("Raw");
                Object name = ObjectFields.get(carrier, "fieldName");
                Object value = ObjectFields.get(carrier, isRaw ? "rawJson" : "fieldValue");
                Object masked = values.named(name, value);
                if (masked == value && !isNeeded) {
                    return carrier;
                }
                Object pattern = ObjectFields.get(carrier, "messageFormatPattern");
                // Masked JSON may no longer be valid, so it is written as a string.
                return isRaw && masked == value
                        ? type.getConstructor(String.class, String.class, String.class)
                                .newInstance(name, value, pattern)
                        : field(carrier, name, masked, pattern);
            }
            case "MapEntriesAppendingMarker", "ObjectFieldsAppendingMarker" -> {
                boolean isMap = type.getSimpleName().startsWith("Map");
                Object value = ObjectFields.get(carrier, isMap ? "map" : "object");
                Object masked = values.named(null, value);
                if (masked instanceof String && value != null) {
                    return field(carrier, value.getClass().getSimpleName(), masked, "{1}");
                }
                return masked == value && !isNeeded
                        ? carrier
                        : type.getConstructor(isMap ? Map.class : Object.class).newInstance(masked);
            }
            case "DeferredLogstashMarker", "DeferredStructuredArgument" -> {
                Method supply = type.getDeclaredMethod("getSuppliedValue");
                supply.setAccessible(true);
                Object supplied = supply.invoke(carrier);
                Object masked = supplied == null ? null : applyToArgument(supplied);
                return masked == null || (masked == supplied && !isNeeded) ? carrier : masked;
            }
            case "EmptyLogstashMarker" -> {
                return isNeeded ? type.getConstructor().newInstance() : carrier;
            }
            default -> {
                return isNeeded ? plain(((Marker) carrier).getName()) : carrier;
            }
        }
    }

    private static Object field(Object carrier, @Nullable Object name, @Nullable Object value, @Nullable Object pattern)
            throws ReflectiveOperationException {
        return Class.forName(
                        PACKAGE + "marker.ObjectAppendingMarker",
                        true,
                        carrier.getClass().getClassLoader())
                .getConstructor(String.class, Object.class, String.class)
                .newInstance(name, value, pattern);
    }

    private static Marker plain(String name) {
        return new BasicMarkerFactory().getDetachedMarker(name);
    }
}
