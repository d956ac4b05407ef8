package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.mask.Mask;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks into the fields of an object, which a JSON encoder may write though {@code toString()} does not. */
final class ObjectFields {
    /** An object that reaches more than these is taken to hold a secret. */
    private static final int MOST_OBJECTS = 2_000;

    private static final ClassValue<Field[]> FIELDS = new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> owner = type; owner != null && !isOfTheJdk(owner); owner = owner.getSuperclass()) {
                for (Field field : owner.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
                        field.trySetAccessible();
                        fields.add(field);
                    }
                }
            }
            return fields.toArray(Field[]::new);
        }
    };

    /** The value of a field whose module is not open. */
    private static final Object UNREADABLE = new Object();

    private ObjectFields() {}

    /** No getter is called, since one may load from a database. */
    static boolean holdSecret(Object root, Mask mask) {
        if (root instanceof Number || root instanceof Boolean || root instanceof Enum) {
            return false;
        }
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Object next = waiting.pop();
            if (seen.add(next) && (seen.size() > MOST_OBJECTS || isSecret(next, mask, waiting))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether an object itself gives a secret away, and adds those that it holds to the waiting ones. */
    private static boolean isSecret(Object object, Mask mask, Deque<Object> waiting) {
        List<@Nullable Object> members = new ArrayList<>();
        if (object instanceof Object[] array) {
            members.addAll(Arrays.asList(array));
        } else if (object instanceof Enum) {
            return false;
        } else if (!isOfTheJdk(object.getClass()) && !(object instanceof Map || object instanceof Collection)) {
            for (Field field : FIELDS.get(object.getClass())) {
                Object value = read(field, object);
                if (isValue(value) && mask.isSecretName(field.getName())) {
                    return true;
                }
                members.add(value);
            }
        } else if (object instanceof Map<?, ?> map) {
            members.addAll(map.entrySet());
        } else if (object instanceof Map.Entry<?, ?> entry) {
            if (isValue(entry.getValue()) && mask.isSecretName(String.valueOf(entry.getKey()))) {
                return true;
            }
            members.add(entry.getValue());
        } else if (object instanceof Collection<?> collection) {
            members.addAll(collection);
        } else if (object instanceof Optional<?> optional) {
            members.add(optional.orElse(null));
        } else {
            return !mask.find(ValueMask.textOf(object)).isEmpty();
        }
        members.stream().filter(ObjectFields::isValue).forEach(waiting::push);
        return false;
    }

    private static boolean isValue(@Nullable Object value) {
        return value != null && !(value instanceof Boolean);
    }

    private static boolean isOfTheJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
    }

    private static @Nullable Object read(Field field, Object object) {
        try {
            return field.get(object);
        } catch (IllegalAccessException e) {
            return UNREADABLE;
        }
    }

    /** Reads a field by its name. */
    static @Nullable Object get(Object object, String name) throws ReflectiveOperationException {
        for (Field field : FIELDS.get(object.getClass())) {
            if (field.getName().equals(name)) {
                return field.get(object);
            }
        }
        throw new NoSuchFieldException(name);
    }
}
