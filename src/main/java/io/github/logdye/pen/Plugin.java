package io.github.logdye.pen;

import java.util.List;
import java.util.Objects;

/** Adds custom styles and themes to a pen, through {@link Pen#use}. */
@FunctionalInterface
public interface Plugin {
    /** Returns a plugin with a name, which needs the plugins of the other names to be installed first. */
    static Plugin of(String name, Plugin installer, String... dependencies) {
        record NamedPlugin(String name, Plugin installer, List<String> dependencies) implements Plugin {
            @Override
            public void installInto(Pen pen) {
                installer.installInto(pen);
            }
        }
        return new NamedPlugin(
                Objects.requireNonNull(name, "name"),
                Objects.requireNonNull(installer, "installer"),
                List.of(dependencies));
    }

    /** Changes the pen. */
    void installInto(Pen pen);

    /** Returns the name that a pen knows this plugin by: that of its class, or "" for a lambda or anonymous class. */
    default String name() {
        Class<?> type = getClass();
        return type.isSynthetic() || type.isAnonymousClass() ? "" : type.getName();
    }

    /** Returns the names of the plugins that must be installed before this one. */
    default List<String> dependencies() {
        return List.of();
    }
}
