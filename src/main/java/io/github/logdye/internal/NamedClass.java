package io.github.logdye.internal;

import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** A class that a setting names. None of its code runs until it is known to have the expected type. */
public final class NamedClass {
    private NamedClass() {}

    /** Loads a class without initialising it; null if there is none. */
    public static @Nullable Class<?> find(String name) {
        for (ClassLoader loader : loaders()) {
            try {
                return Class.forName(name, false, loader);
            } catch (ClassNotFoundException | LinkageError notThere) {
                // The next loader may have it.
            }
        }
        return null;
    }

    /** Returns the application's class loader, then ours. */
    public static ClassLoader[] loaders() {
        ClassLoader own = NamedClass.class.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        own = own != null ? own : ClassLoader.getSystemClassLoader();
        return context == null || context == own ? new ClassLoader[] {own} : new ClassLoader[] {context, own};
    }

    /** Calls the public constructor that takes no arguments, or throws IllegalArgumentException saying why not. */
    public static <T> T create(Class<?> type, Class<T> expected, String expectedName) {
        String name = Spelling.quote(type.getName());
        if (!expected.isAssignableFrom(type)) {
            throw new IllegalArgumentException("Class " + name + " must implement " + expectedName);
        }
        try {
            return expected.cast(type.getConstructor().newInstance());
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw new IllegalArgumentException("Creating " + name + " failed with " + e.getCause(), e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IllegalArgumentException(
                    "Class " + name + " must be public, with a public constructor that takes no arguments", e);
        }
    }
}
