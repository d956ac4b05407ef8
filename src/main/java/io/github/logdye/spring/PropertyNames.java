package io.github.logdye.spring;

import io.github.logdye.internal.Spelling;
import io.github.logdye.logback.internal.settings.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The names under {@code logdye} that an application has set, however it spelt them. */
final class PropertyNames {
    static final List<String> KNOWN = known();

    private static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of("logdye");
    private static final ConfigurationPropertyName STYLE = ROOT.append("style");

    private static final Pattern VALID = valid();

    /** Whether only an environment variable sets each. */
    private final Map<ConfigurationPropertyName, Boolean> names = new LinkedHashMap<>();

    PropertyNames(Environment environment) {
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource iterable) {
                boolean variable = source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource;
                for (ConfigurationPropertyName name : iterable) {
                    if (ROOT.isAncestorOf(name)) {
                        names.put(name, variable && names.getOrDefault(name, true));
                    }
                }
            }
        }
    }

    private static List<String> known() {
        List<String> known = new ArrayList<>(List.of("enabled"));
        for (Setting setting : Setting.values()) {
            known.add(setting.propertyName());
        }
        known.addAll(List.of("style", "rules", "debug", "mask"));
        return List.copyOf(known);
    }

    /** In uniform spelling. A dot within a word is how LOGDYE_APP_PACKAGES reads; colour detection reads "jansi". */
    private static Pattern valid() {
        StringBuilder valid =
                new StringBuilder("enabled|debug|mask(\\.\\d+)?|jansi|style\\..+|rules(\\.\\d+\\.(match|word|dye))?");
        for (Setting setting : Setting.values()) {
            valid.append('|').append(setting.propertyName().replace("-", "\\.?"));
            valid.append(setting.isList() ? "(\\.\\d+)?" : "");
        }
        return Pattern.compile(valid.toString());
    }

    /** Returns the names under {@code logdye.style}, each list as one name. */
    List<ConfigurationPropertyName> styles() {
        List<ConfigurationPropertyName> styles = new ArrayList<>();
        for (ConfigurationPropertyName name : names.keySet()) {
            int last = name.getNumberOfElements() - 1;
            ConfigurationPropertyName whole = name.isNumericIndex(last) ? name.chop(last) : name;
            if (STYLE.isAncestorOf(whole) && !styles.contains(whole)) {
                styles.add(whole);
            }
        }
        return styles;
    }

    void reportUnknown(Consumer<String> warnings) {
        for (Map.Entry<ConfigurationPropertyName, Boolean> entry : names.entrySet()) {
            ConfigurationPropertyName name = entry.getKey();
            if (VALID.matcher(join(name, 1, Form.UNIFORM)).matches()) {
                continue;
            }
            String setting = name.getElement(1, Form.DASHED);
            String meant = KNOWN.contains(setting) ? setting : Spelling.likely(setting, KNOWN);
            // A variable such as LOGDYE_HOME may be a script's.
            if (meant != null || !entry.getValue()) {
                warnings.accept("Property \"" + join(name, 0, Form.ORIGINAL) + "\" is unknown: "
                        + (meant == null ? "logdye takes " + String.join(", ", KNOWN) + "." : remedy(meant)));
            }
        }
    }

    private static String remedy(String setting) {
        return switch (setting) {
            case "style" -> "write logdye.style.ROLE, as in logdye.style.number=cyan.";
            case "rules" -> "write logdye.rules[0].dye, and logdye.rules[0].match or logdye.rules[0].word.";
            default -> "did you mean logdye." + setting + "?";
        };
    }

    /** Joins a name's elements from an index on, with dots. */
    static String join(ConfigurationPropertyName name, int first, Form form) {
        List<String> elements = new ArrayList<>();
        for (int i = first; i < name.getNumberOfElements(); i++) {
            elements.add(name.getElement(i, form));
        }
        return String.join(".", elements);
    }
}
