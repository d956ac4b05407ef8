package io.github.logdye.internal.theme;

import io.github.logdye.internal.NamedClass;
import io.github.logdye.internal.Quotes;
import io.github.logdye.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds a theme by name: built in, in a file or resource, or from a class. */
public final class ThemeLoader {
    private static final int DEEPEST_EXTENDS = 16;

    private final ThemeClasses classes;

    /** Null to throw at the first mistake. */
    private final @Nullable Consumer<String> warnings;

    private final List<String> filesBeingRead = new ArrayList<>();

    public ThemeLoader(ThemeClasses classes, @Nullable Consumer<String> warnings) {
        this.classes = classes;
        this.warnings = warnings;
    }

    public RoleTable load(String name) {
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
            mistake(place, e);
            return Objects.requireNonNull(BuiltInThemes.named("default")).asBase();
        }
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
            return classes.suppliedBy(type);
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
