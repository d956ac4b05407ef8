package io.github.logdye;

import io.github.logdye.internal.NamedClass;
import io.github.logdye.internal.Quotes;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds a theme by name: built in, in a file or resource, or from a class. */
final class ThemeLoader {
    private static final int DEEPEST_EXTENDS = 16;

    /** Null to throw at the first mistake. */
    private final @Nullable Consumer<String> warnings;

    private final List<String> filesBeingRead = new ArrayList<>();

    ThemeLoader(@Nullable Consumer<String> warnings) {
        this.warnings = warnings;
    }

    RoleTable load(String name) {
        return load(name, null, "");
    }

    /**
     * Loads a theme to build on, or the default one after reporting why not.
     *
     * @param namedIn the file whose {@code extends} line this is, or null
     */
    RoleTable load(String name, @Nullable ThemeSource namedIn, String place) {
        try {
            return find(Quotes.remove(name.strip()), namedIn).asBase();
        } catch (IllegalArgumentException e) {
            if (warnings == null || !mayNameClass(Quotes.remove(name.strip()))) {
                mistake(place, e);
                return Objects.requireNonNull(BuiltInThemes.named("default")).asBase();
            }
            warnings.accept(place + e.getMessage() + Decoration.VALUES_ARE_WITHHELD);
            Theme usual = Theme.of("default");
            return usual.with("value", usual.dye("value").format(value -> Decoration.WITHHELD))
                    .table()
                    .asBase();
        }
    }

    /** Only a class can hold a format function, so a slip in a built-in name or a file's hides nothing. */
    private static boolean mayNameClass(String name) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        boolean isFile =
                name.contains("/") || name.contains("\\") || Spelling.likely(last, List.of("properties")) != null;
        boolean isLikeClass = name.contains(".") || !name.equals(Roles.normal(name)) || NamedClass.find(name) != null;
        return isLikeClass && !isFile && Spelling.likely(name, BuiltInThemes.NAMES) == null;
    }

    void mistake(String place, IllegalArgumentException cause) {
        if (warnings == null) {
            throw place.isEmpty() ? cause : new IllegalArgumentException(place + cause.getMessage(), cause);
        }
        warnings.accept(place + cause.getMessage());
    }

    /** Reports what may well be intended, and so never throws. */
    void doubt(String message) {
        if (warnings != null) {
            warnings.accept(message);
        }
    }

    private RoleTable find(String name, @Nullable ThemeSource namedIn) {
        RoleTable builtIn = BuiltInThemes.named(Roles.normal(name));
        if (builtIn != null) {
            return builtIn;
        }
        boolean isFile = Roles.normal(name).endsWith(".properties") || name.contains("/") || name.contains("\\");
        Class<?> type = isFile ? null : NamedClass.find(name);
        if (type != null) {
            return suppliedBy(type).table();
        }
        ThemeSource source = ThemeSource.find(name, namedIn);
        if (source != null) {
            return read(source);
        }
        if (isFile) {
            throw new IllegalArgumentException("Theme file " + Spelling.quote(name) + " was not found "
                    + (namedIn == null ? "" : "beside this file, ")
                    + "in the working directory or on the class path: correct its path");
        }
        String meant = Spelling.likely(name, BuiltInThemes.NAMES);
        throw new IllegalArgumentException("Unknown theme " + Spelling.quote(name) + ": "
                + (meant == null ? "name" : "did you mean \"" + meant + "\"? Name") + " one of "
                + String.join(", ", BuiltInThemes.NAMES) + ", a .properties file or a Supplier<Theme> class");
    }

    private static Theme suppliedBy(Class<?> type) {
        String name = Spelling.quote(type.getName());
        if (!maySupplyTheme(type)) {
            throw new IllegalArgumentException("Class " + name + " must implement Supplier<Theme>");
        }
        Supplier<?> supplier = NamedClass.create(type, Supplier.class, "Supplier<Theme>");
        Object supplied;
        try {
            supplied = supplier.get();
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new IllegalArgumentException("Theme class " + name + " failed with " + e, e);
        }
        if (supplied instanceof Theme theme) {
            return theme;
        }
        throw new IllegalArgumentException("Theme class " + name + " must return a Theme, not " + supplied);
    }

    private static boolean maySupplyTheme(Class<?> type) {
        try {
            return type.getMethod("get").getReturnType().isAssignableFrom(Theme.class);
        } catch (NoSuchMethodException | LinkageError e) {
            return false;
        }
    }

    private RoleTable read(ThemeSource source) {
        boolean loops = filesBeingRead.contains(source.identity());
        if (loops || filesBeingRead.size() == DEEPEST_EXTENDS) {
            throw new IllegalArgumentException(
                    (loops ? "Theme files extend in a loop, " : "Too many theme files extend, ")
                            + String.join(" -> ", filesBeingRead) + " -> " + source.identity()
                            + ": remove an extends line");
        }
        filesBeingRead.add(source.identity());
        try {
            return new ThemeFile(source, this).read();
        } finally {
            filesBeingRead.remove(filesBeingRead.size() - 1);
        }
    }
}
