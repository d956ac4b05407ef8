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
final class AmbientTheme {
    /** Gives no warning, since the theme that will print the text may well have the role. */
    static final Function<String, Style> STYLES =
            role -> current().colored.dye(role).style();

    private static final String DEFAULT = "default";
    private static final Consumer<String> WARNINGS = new SystemLogWarnings();

    /** A theme's class may apply a role while it is being loaded. It gets the default theme then. */
    private static final ThreadLocal<@Nullable Boolean> LOADING = new ThreadLocal<>();

    private static volatile @Nullable AmbientTheme latest;

    private final String name;
    private final Theme colored;
    private final ThemeRoles inColor;
    private final ThemeRoles inPlainText;

    private AmbientTheme(String name, Theme theme) {
        this.name = name;
        colored = theme.in("ansi");
        inColor = rolesOf(colored, theme);
        inPlainText = rolesOf(theme.in("text"), theme);
    }

    static ThemeRoles rolesAt(ColorDepth depth) {
        return depth == ColorDepth.NONE ? current().inPlainText : current().inColor;
    }

    private static ThemeRoles rolesOf(Theme inFormat, Theme whole) {
        return new ThemeRoles(inFormat::dye, whole.roles(), WARNINGS);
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
