package io.github.logdye;

import io.github.logdye.internal.NamedClass;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.theme.RoleTable;
import io.github.logdye.internal.theme.ThemeClasses;
import java.util.function.Supplier;

/** Gets the theme from a class that implements {@code Supplier<Theme>}. */
final class SupplierClasses implements ThemeClasses {
    @Override
    public RoleTable suppliedBy(Class<?> type) {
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
            return theme.table();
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
}
