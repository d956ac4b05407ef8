package io.github.logdye;

import io.github.logdye.internal.SystemLogWarnings;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The theme for a role where none is at hand: that of {@code LOGDYE_THEME}, or else the default one. */
record AmbientTheme(String name, Theme colored, ThemeRoles inColor, ThemeRoles inPlainText) {
    /** Gives no warning, since the theme that will print the text may well have the role. */
    static final Function<String, Style> STYLES =
            role -> current().colored.dye(role).style();

    private static final String DEFAULT = "default";
    private static final Consumer<String> WARNINGS = new SystemLogWarnings();

    /** A theme's class may apply a role while it is being loaded. It gets the default theme then. */
    private static final ThreadLocal<@Nullable Boolean> LOADING = new ThreadLocal<>();

    private static volatile @Nullable AmbientTheme latest;

    private AmbientTheme(String name, Theme theme) {
        this(name, theme.in("ansi"), rolesOf(theme, "ansi"), rolesOf(theme, "text"));
    }

    static ThemeRoles rolesAt(ColorDepth depth) {
        return depth == ColorDepth.NONE ? current().inPlainText : current().inColor;
    }

    private static ThemeRoles rolesOf(Theme theme, String format) {
        return new ThemeRoles(theme.in(format)::dye, theme.roles(), WARNINGS);
    }

    private static AmbientTheme current() {
        String name = Objects.requireNonNullElse(ColorDetector.themeOverride(), DEFAULT);
        AmbientTheme known = latest;
        if (known != null && known.name.equals(name)) {
            return known;
        }
        if (LOADING.get() != null) {
            return new AmbientTheme(DEFAULT, Theme.of(DEFAULT));
        }
        LOADING.set(true);
        try {
            AmbientTheme loaded = new AmbientTheme(name, Theme.of(name, WARNINGS));
            latest = loaded;
            return loaded;
        } finally {
            LOADING.remove();
        }
    }
}
