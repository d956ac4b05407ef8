package io.github.logdye.internal.terminal;

import io.github.logdye.internal.terminal.Audience.Screen;
import io.github.logdye.style.ColorDepth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides how much colour a destination gets, by the rules in {@code docs/troubleshooting.md}. Each rule gives a value
 * of the {@code color} setting, and {@code auto} leaves it to the next.
 */
public final class ColorDetector {
    private static final String SPRING_SETTING = "spring.output.ansi.enabled";
    private static final Finding<ColorMode> UNDECIDED = new Finding<>(ColorMode.AUTO, "");

    private ColorDetector() {}

    /** Applies the rules to a stream that has no {@code screen} setting. */
    public static Detection detect(Destination destination, ColorMode setting, @Nullable String springAnsiEnabled) {
        return detect(Audience.of(destination), setting, springAnsiEnabled);
    }

    /**
     * Applies the rules, and switches a Windows console that gets colour to VT mode.
     *
     * @param setting the appender's {@code color} setting
     * @param springAnsiEnabled {@code spring.output.ansi.enabled} from Spring's Environment; if null, the system
     *     property and the environment variable are read
     */
    public static Detection detect(Audience audience, ColorMode setting, @Nullable String springAnsiEnabled) {
        List<String> warnings = new ArrayList<>(audience.warnings);
        Finding<ColorMode> mode = audience.choose("color", setting, warnings);
        if (mode.value() == ColorMode.AUTO && audience.isConsole()) {
            // By the NO_COLOR convention, an application's own setting wins over the variables.
            mode = fromSpring(audience.host, springAnsiEnabled);
            mode = mode.value() == ColorMode.AUTO ? fromVariables(audience.host) : mode;
        }
        if (mode.value() == ColorMode.AUTO) {
            Finding<Screen> screen = audience.finding();
            boolean showsColor = screen.value() != Screen.NONE && screen.value() != Screen.LEGACY_CONSOLE;
            mode = new Finding<>(showsColor ? ColorMode.ALWAYS : ColorMode.NEVER, screen.reason());
        }
        ColorDepth depth = mode.value().depth;
        if (depth == null) {
            // A file's content must not depend on the terminal that the application happened to start from.
            depth = audience.isConsole() ? TerminalDepth.of(audience.host) : ColorDepth.TRUE_COLOR;
        }
        if (depth != ColorDepth.NONE) {
            audience.prepareForColor();
        }
        return new Detection(depth, mode.reason(), warnings.isEmpty() ? null : String.join(" ", warnings));
    }

    /** Tells whether {@code NO_COLOR} or a variable of its kind decides, so that the stream does not matter. */
    public static boolean isDecidedByVariables() {
        Host host = new Host();
        return fromVariables(host).value() != ColorMode.AUTO
                || host.variable("TERM").equals("dumb")
                || !host.ciVariable().isEmpty();
    }

    /** Tells whether our own setting, or its override, asks for colour whatever the stream is. */
    public static boolean isDemanded(Audience audience, ColorMode setting) {
        ColorMode mode = audience.choose("color", setting, new ArrayList<>()).value();
        return mode != ColorMode.AUTO && mode != ColorMode.NEVER;
    }

    /** The theme that {@code -Dlogdye.theme}, or else {@code LOGDYE_THEME}, names for consoles; null if neither does. */
    public static @Nullable String themeOverride() {
        return themeOverride(new Host());
    }

    static @Nullable String themeOverride(Host host) {
        List<ConsoleOverride> themes = ConsoleOverride.of(host, "theme");
        return themes.isEmpty() ? null : themes.get(0).text().strip();
    }

    private static Finding<ColorMode> fromSpring(Host host, @Nullable String fromEnvironment) {
        String property = host.property(SPRING_SETTING);
        String fromJvm = property.isBlank() ? host.variable("SPRING_OUTPUT_ANSI_ENABLED") : property;
        ColorMode mode = Choices.parse(ColorMode.values(), Objects.requireNonNullElse(fromEnvironment, fromJvm));
        return mode == ColorMode.ALWAYS || mode == ColorMode.NEVER
                ? new Finding<>(mode, SPRING_SETTING + " is " + mode)
                : UNDECIDED;
    }

    private static Finding<ColorMode> fromVariables(Host host) {
        if (!host.variable("NO_COLOR").isEmpty()) {
            return new Finding<>(ColorMode.NEVER, "NO_COLOR is set");
        }
        String force = host.variable("FORCE_COLOR");
        if (!force.isEmpty()) {
            ColorMode mode = switch (force.strip().toLowerCase(Locale.ROOT)) {
                case "0", "false" -> ColorMode.NEVER;
                case "1" -> ColorMode.ANSI_16;
                case "2" -> ColorMode.ANSI_256;
                case "3" -> ColorMode.TRUE_COLOR;
                default -> ColorMode.ALWAYS;
            };
            return new Finding<>(mode, "FORCE_COLOR is " + (mode == ColorMode.ALWAYS ? "set" : force.strip()));
        }
        String cliForce = host.variable("CLICOLOR_FORCE");
        if (!cliForce.isEmpty() && !cliForce.strip().equals("0")) {
            return new Finding<>(ColorMode.ALWAYS, "CLICOLOR_FORCE is set");
        }
        boolean isOff = host.variable("CLICOLOR").strip().equals("0");
        return isOff ? new Finding<>(ColorMode.NEVER, "CLICOLOR is 0") : UNDECIDED;
    }
}
