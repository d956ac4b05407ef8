package io.github.logdye.internal.terminal;

import io.github.logdye.internal.terminal.Audience.Finding;
import io.github.logdye.internal.terminal.Audience.Screen;
import io.github.logdye.internal.terminal.ConsoleOverride.Chosen;
import io.github.logdye.style.ColorDepth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides how much colour a destination gets, by the rules in {@code docs/troubleshooting.md}. */
public final class ColorDetector {
    private static final String SPRING_SETTING = "spring.output.ansi.enabled";

    private final Audience audience;
    private final Host host;
    private final List<String> warnings;

    private ColorDetector(Audience audience) {
        this.audience = audience;
        host = audience.host;
        warnings = new ArrayList<>(audience.warnings);
    }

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
        return new ColorDetector(audience).decide(setting, springAnsiEnabled);
    }

    /** Tells whether {@code NO_COLOR} or a variable of its kind decides, so that the stream does not matter. */
    public static boolean isDecidedByVariables() {
        ColorDetector detector = new ColorDetector(Audience.of(Destination.STDOUT));
        return detector.fromVariables() != null
                || detector.host.variable("TERM").equals("dumb")
                || !detector.host.ciVariable().isEmpty();
    }

    /** Tells whether our own setting for consoles, or its override, asks for colour whatever the stream is. */
    public static boolean isDemanded(ColorMode setting) {
        Detection found = new ColorDetector(Audience.of(Destination.STDOUT)).fromMode(setting);
        return found != null && found.depth() != ColorDepth.NONE;
    }

    /** The theme that {@code -Dlogdye.theme}, or else {@code LOGDYE_THEME}, names for consoles; null if neither does. */
    public static @Nullable String themeOverride() {
        return themeOverride(new JvmHost());
    }

    static @Nullable String themeOverride(Host host) {
        List<ConsoleOverride> themes = ConsoleOverride.of(host, "theme");
        return themes.isEmpty() ? null : themes.get(0).text().strip();
    }

    private Detection decide(ColorMode setting, @Nullable String springAnsiEnabled) {
        Detection found = fromMode(setting);
        if (found == null && audience.isConsole()) {
            // By the NO_COLOR convention, an application's own setting wins over the variables.
            found = fromSpring(springAnsiEnabled);
        }
        if (found == null && audience.isConsole()) {
            found = fromVariables();
        }
        if (found == null) {
            return fromAudience();
        }
        if (found.depth() != ColorDepth.NONE && audience.isConsole()) {
            audience.prepareForColor();
        }
        return found;
    }

    private Detection fromAudience() {
        Finding finding = audience.finding();
        boolean showsColor = finding.screen() != Screen.NONE && finding.screen() != Screen.LEGACY_CONSOLE;
        return showsColor ? on(finding.reason()) : decided(ColorDepth.NONE, finding.reason());
    }

    private @Nullable Detection fromMode(ColorMode setting) {
        Chosen<ColorMode> mode =
                ConsoleOverride.choose(audience.overrides("color"), "color", setting, ColorMode.values(), warnings);
        ColorDepth depth = mode.value().depth;
        if (depth != null) {
            return decided(depth, mode.reason());
        }
        return mode.value() == ColorMode.ALWAYS ? on(mode.reason()) : null;
    }

    private @Nullable Detection fromVariables() {
        if (!host.variable("NO_COLOR").isEmpty()) {
            return decided(ColorDepth.NONE, "NO_COLOR is set");
        }
        String force = host.variable("FORCE_COLOR");
        if (!force.isEmpty()) {
            String level = force.strip();
            String reason = "FORCE_COLOR is " + level;
            return switch (level) {
                case "0" -> decided(ColorDepth.NONE, reason);
                case "1" -> decided(ColorDepth.ANSI_16, reason);
                case "2" -> decided(ColorDepth.ANSI_256, reason);
                case "3" -> decided(ColorDepth.TRUE_COLOR, reason);
                default ->
                    level.equalsIgnoreCase("false") ? decided(ColorDepth.NONE, reason) : on("FORCE_COLOR is set");
            };
        }
        String cliForce = host.variable("CLICOLOR_FORCE");
        if (!cliForce.isEmpty() && !cliForce.strip().equals("0")) {
            return on("CLICOLOR_FORCE is set");
        }
        return host.variable("CLICOLOR").strip().equals("0") ? decided(ColorDepth.NONE, "CLICOLOR is 0") : null;
    }

    private @Nullable Detection fromSpring(@Nullable String fromEnvironment) {
        String value = (fromEnvironment == null ? springSwitch() : fromEnvironment).strip();
        if (value.equalsIgnoreCase("always")) {
            return on(SPRING_SETTING + " is always");
        }
        return value.equalsIgnoreCase("never") ? decided(ColorDepth.NONE, SPRING_SETTING + " is never") : null;
    }

    private String springSwitch() {
        String value = host.property(SPRING_SETTING);
        return value.isBlank() ? host.variable("SPRING_OUTPUT_ANSI_ENABLED") : value;
    }

    private Detection on(String reason) {
        // A file's content must not depend on the terminal that the application happened to start from.
        return decided(audience.isConsole() ? TerminalDepth.of(host) : ColorDepth.TRUE_COLOR, reason);
    }

    private Detection decided(ColorDepth depth, String reason) {
        return new Detection(depth, reason, warnings.isEmpty() ? null : String.join(" ", warnings));
    }
}
