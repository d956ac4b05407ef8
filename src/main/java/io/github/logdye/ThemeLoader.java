package io.github.logdye;

import io.github.logdye.internal.NamedClass;
import io.github.logdye.internal.Quotes;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds a theme by name: built in, in a file or resource, or from a class. */
final class ThemeLoader {
    private static final int DEEPEST_EXTENDS = 16;

    /** Null to throw at the first mistake. */
    private final @Nullable Consumer<String> warnings;

    /** A file extends one theme at most, so those that were read are one chain. */
    private final List<String> files = new ArrayList<>();

    ThemeLoader(@Nullable Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * Loads a theme to build on, or the default one after reporting why not.
     *
     * @param namedIn the file whose {@code extends} line this is, or null
     */
    Theme load(String given, @Nullable ThemeSource namedIn, String place) {
        String name = Quotes.remove(given.strip());
        try {
            return find(name, namedIn).lowered(1, 0);
        } catch (IllegalArgumentException e) {
            Theme usual = Theme.of("default");
            if (warnings == null || !mayNameClass(name)) {
                mistake(place, e);
                return usual;
            }
            warnings.accept(place + e.getMessage() + Decoration.VALUES_ARE_WITHHELD);
            return usual.with("value", usual.dye("value").format(value -> Decoration.WITHHELD))
                    .lowered(1, 0);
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

    private Theme find(String name, @Nullable ThemeSource namedIn) {
        Theme builtIn = BuiltInThemes.named(Roles.normal(name));
        if (builtIn != null) {
            return builtIn;
        }
        boolean isFile = Roles.normal(name).endsWith(".properties") || name.contains("/") || name.contains("\\");
        Class<?> type = isFile ? null : NamedClass.find(name);
        if (type != null) {
            return suppliedBy(type);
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

    private Theme read(ThemeSource source) {
        String url = source.url().toString();
        boolean loops = files.contains(url);
        files.add(url);
        if (loops || files.size() > DEEPEST_EXTENDS) {
            String fault = loops ? "Theme files extend in a loop, " : "Too many theme files extend, ";
            throw new IllegalArgumentException(fault + String.join(" -> ", files) + ": remove an extends line");
        }
        return new ThemeFile(source, this).read();
    }
}
