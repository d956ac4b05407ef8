package io.github.logdye.terminal.internal;

import io.github.logdye.style.ColorDepth;
import org.jspecify.annotations.Nullable;

/** Decides how much colour a destination gets, by the rules in {@code docs/colour-detection.md}. */
public final class ColorDetector {
    private static final String SPRING_SETTING = "spring.output.ansi.enabled";

    private final Host host;
    private final Destination destination;
    private @Nullable String warning;

    private ColorDetector(Host host, Destination destination) {
        this.host = host;
        this.destination = destination;
    }

    /**
     * Applies the rules, and switches a Windows console that gets colour to VT mode. Nothing is cached.
     *
     * @param setting the appender's {@code color} setting
     * @param springAnsiEnabled {@code spring.output.ansi.enabled} from Spring's Environment; if null, the system
     *     property and the environment variable are read
     */
    public static Detection detect(Destination destination, ColorMode setting, @Nullable String springAnsiEnabled) {
        return detect(new JvmHost(), destination, setting, springAnsiEnabled);
    }

    static Detection detect(Host host, Destination destination, ColorMode setting, @Nullable String springAnsiEnabled) {
        ColorDetector detector = new ColorDetector(host, destination);
        return destination == Destination.OTHER
                ? detector.outsideConsole(setting)
                : detector.onConsole(setting, springAnsiEnabled);
    }

    /** Tells whether {@code NO_COLOR} or a variable of its kind decides, so that the stream does not matter. */
    public static boolean isDecidedByVariables() {
        return new ColorDetector(new JvmHost(), Destination.STDOUT).fromVariables() != null;
    }

    /** Tells whether a stream leads to a terminal that is not dumb, or to IntelliJ's run console. */
    public static boolean isScreen(Destination destination) {
        Host host = new JvmHost();
        return !host.variable("TERM").equals("dumb")
                && new TerminalRule(host, destination).decide().depth() != ColorDepth.NONE;
    }

    /** The theme that {@code -Dlogdye.theme}, or else {@code LOGDYE_THEME}, names for consoles; null if neither does. */
    public static @Nullable String themeOverride() {
        return themeOverride(new JvmHost());
    }

    static @Nullable String themeOverride(Host host) {
        String theme = propertyOrVariable(host, "logdye.theme", "LOGDYE_THEME");
        return theme.isEmpty() ? null : theme;
    }

    private Detection outsideConsole(ColorMode setting) {
        if (setting == ColorMode.AUTO) {
            return decided(ColorDepth.NONE, "not a console appender");
        }
        // A file's content must not depend on the terminal that the application happened to start from.
        return decided(setting.depth == null ? ColorDepth.TRUE_COLOR : setting.depth, settingReason(setting));
    }

    private Detection onConsole(ColorMode setting, @Nullable String springAnsiEnabled) {
        Detection found = fromMode(setting);
        if (found == null) {
            // By the NO_COLOR convention, an application's own setting wins over the variables.
            found = fromSpring(springAnsiEnabled);
        }
        if (found == null) {
            found = fromVariables();
        }
        if (found == null) {
            found = new TerminalRule(host, destination).decide();
            return decided(found.depth(), found.reason());
        }
        if (found.depth() != ColorDepth.NONE && host.isWindows()) {
            // Colour was demanded, so it stays on whatever Jansi finds.
            host.connectJansi(destination);
        }
        return found;
    }

    private @Nullable Detection fromMode(ColorMode setting) {
        String source = "-Dlogdye.color";
        ColorMode override = parseOverride(source, host.property("logdye.color"));
        if (override == null) {
            source = "LOGDYE_COLOR";
            override = parseOverride(source, host.variable(source));
        }
        ColorMode mode = override == null ? setting : override;
        if (mode == ColorMode.AUTO) {
            return null;
        }
        String reason = override == null ? settingReason(mode) : source + " is " + mode.spelling;
        return mode.depth == null ? on(reason) : decided(mode.depth, reason);
    }

    private @Nullable ColorMode parseOverride(String source, String value) {
        ColorMode mode = ColorMode.parse(value);
        if (mode == null && !value.isBlank()) {
            String problem = "Ignoring " + source + "=\"" + value + "\": use one of " + ColorMode.CHOICES + ".";
            warning = warning == null ? problem : warning + " " + problem;
        }
        return mode;
    }

    private @Nullable Detection fromVariables() {
        Detection found = fromColorVariables();
        return found != null ? found : fromTerminalVariables();
    }

    private @Nullable Detection fromColorVariables() {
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
        return cliForce.isEmpty() || cliForce.strip().equals("0") ? null : on("CLICOLOR_FORCE is set");
    }

    private @Nullable Detection fromSpring(@Nullable String fromEnvironment) {
        String value = fromEnvironment == null
                ? propertyOrVariable(host, SPRING_SETTING, "SPRING_OUTPUT_ANSI_ENABLED")
                : fromEnvironment.strip();
        if (value.equalsIgnoreCase("always")) {
            return on(SPRING_SETTING + " is always");
        }
        return value.equalsIgnoreCase("never") ? decided(ColorDepth.NONE, SPRING_SETTING + " is never") : null;
    }

    private @Nullable Detection fromTerminalVariables() {
        if (host.variable("CLICOLOR").strip().equals("0")) {
            return decided(ColorDepth.NONE, "CLICOLOR is 0");
        }
        return host.variable("TERM").equals("dumb") ? decided(ColorDepth.NONE, "TERM is dumb") : null;
    }

    private static String propertyOrVariable(Host host, String property, String variable) {
        String value = host.property(property).strip();
        return value.isEmpty() ? host.variable(variable).strip() : value;
    }

    private static String settingReason(ColorMode setting) {
        return "the color setting is " + setting.spelling;
    }

    private Detection on(String reason) {
        return decided(TerminalDepth.of(host), reason);
    }

    private Detection decided(ColorDepth depth, String reason) {
        return new Detection(depth, reason, warning);
    }
}
