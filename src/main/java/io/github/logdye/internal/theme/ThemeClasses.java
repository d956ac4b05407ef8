package io.github.logdye.internal.theme;

/** Gets the theme from a class that supplies one. The public theme type lies above this package, which cannot. */
public interface ThemeClasses {
    /** Returns the contents of the class's theme, or throws IllegalArgumentException saying why not. */
    RoleTable suppliedBy(Class<?> type);
}
