package io.github.logdye.internal.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A system property or an environment variable that overrules a setting on consoles.
 *
 * @param source its name as the user wrote it, such as {@code -Dlogdye.fit} or {@code LOGDYE_FIT}
 */
public record ConsoleOverride(String source, String text) {
    /** Returns those of a setting that are not blank. The first valid one wins. */
    public static List<ConsoleOverride> of(String setting) {
        return of(new Host(), setting);
    }

    static List<ConsoleOverride> of(Host host, String setting) {
        List<ConsoleOverride> given = new ArrayList<>(2);
        String property = "logdye." + setting;
        if (!host.property(property).isBlank()) {
            given.add(new ConsoleOverride("-D" + property, host.property(property)));
        }
        // Spring Boot spells the variable for requestKeys with no underscore.
        for (String name : setting.equals("requestKeys") ? List.of("request_keys", setting) : List.of(setting)) {
            String variable = "LOGDYE_" + name.toUpperCase(Locale.ROOT);
            if (!host.variable(variable).isBlank()) {
                given.add(new ConsoleOverride(variable, host.variable(variable)));
            }
        }
        return given;
    }

    /** Words the warning for an invalid value. */
    String ignored(String choices) {
        return "Ignoring " + source + "=\"" + text + "\": use " + choices + ".";
    }
}
