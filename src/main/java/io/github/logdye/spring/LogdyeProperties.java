package io.github.logdye.spring;

import static org.springframework.util.StringUtils.hasLength;

import ch.qos.logback.core.Context;
import ch.qos.logback.core.spi.ScanException;
import ch.qos.logback.core.util.OptionHelper;
import io.github.logdye.internal.Quotes;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.terminal.ConsoleOverride;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.logback.RuleSetting;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.GivenSettings.GivenRule;
import io.github.logdye.logback.internal.settings.GivenSettings.GivenStyle;
import io.github.logdye.logback.internal.settings.Setting;
import io.github.logdye.logback.internal.settings.SharedSettings;
import io.github.logdye.logback.internal.settings.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindResult;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.StringUtils;

/** Reads the {@code logdye.*} properties, each on its own and as text, so that a mistake costs only that property. */
final class LogdyeProperties {
    private static final Bindable<String> TEXT = Bindable.of(String.class);

    private static final Set<String> SOURCES_OF_THE_JVM = Set.of(
            StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME,
            StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);

    private final Environment environment;
    private final Binder binder;
    private final Consumer<String> warnings;

    LogdyeProperties(Environment environment, Consumer<String> warnings) {
        this.environment = environment;
        this.binder = Binder.get(environment);
        this.warnings = warnings;
    }

    /** The layouts check the values. */
    GivenSettings forConsoles(Context context) {
        PropertyNames names = new PropertyNames(environment);
        names.reportUnknown(warnings);
        GivenSettings console = new GivenSettings();
        for (Setting setting : Setting.values()) {
            console.set(setting, valueOf(setting));
        }
        readStyles(names, console);
        readRules(console);
        console.set(Setting.PATTERN, withVariables(console.text(Setting.PATTERN), context));
        for (String name : themeNames()) {
            console.useMasksOf(SharedSettings.of(context).loadTheme(name, Warnings.SILENT));
        }
        return console;
    }

    /** The lists of all sources add up, so that none can undo another's mask. */
    String maskedKeys() {
        List<String> keys = new ArrayList<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            Binder one = new Binder(List.of(source), new PropertySourcesPlaceholdersResolver(environment));
            keys.addAll(
                    Objects.requireNonNullElse(bind(one, nameOf("mask"), Bindable.listOf(String.class)), List.of()));
        }
        return String.join(",", keys);
    }

    /** Returns each word that may name a class or a resource. */
    List<String> namedClassesAndFiles() {
        List<String> names = new ArrayList<>(Words.split(Objects.requireNonNullElse(list(nameOf("highlight")), "")));
        themeNames().forEach(name -> names.add(Quotes.remove(name.strip())));
        return names;
    }

    /** The application's own theme, and a reader's. */
    private List<String> themeNames() {
        return Stream.of(valueOf(Setting.THEME), text("theme"))
                .filter(StringUtils::hasText)
                .distinct()
                .toList();
    }

    boolean flag(String setting, boolean usual) {
        String value = Objects.requireNonNullElse(text(setting), "").strip();
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "false", "off", "no", "0" -> false;
            case "true", "on", "yes", "1" -> true;
            case "" -> usual;
            default -> {
                warn("logdye." + setting, "It must be true or false, not \"" + value + "\". Using " + usual + ".");
                yield usual;
            }
        };
    }

    /** Returns the pattern with Logback's variables filled in too, as Boot does for its own patterns. */
    private @Nullable String withVariables(@Nullable String pattern, Context context) {
        try {
            return pattern != null && pattern.contains("${") ? OptionHelper.substVars(pattern, context) : pattern;
        } catch (ScanException | IllegalArgumentException e) {
            warn("logdye.pattern", "Close each ${ with a } (" + e.getMessage() + "). Using Boot's pattern.");
            return null;
        }
    }

    private void readStyles(PropertyNames names, GivenSettings console) {
        for (ConfigurationPropertyName name : names.styles()) {
            String key = Roles.normal(PropertyNames.join(name, 2, Form.ORIGINAL));
            String parent = Roles.parentOf(key);
            String part = parent == null ? "" : key.substring(parent.length() + 1);
            boolean affix = part.equals("prefix") || part.equals("suffix");
            String value = affix ? bind(binder, name, TEXT) : list(name);
            if (value == null || (!affix && value.isBlank())) {
                warn(
                        "logdye.style." + key,
                        "It is empty. In YAML, quote a value that starts with # or *. For no style, write plain.");
                continue;
            }
            String role = parent != null && (affix || part.equals("dye")) ? parent : key;
            console.add(
                    switch (part) {
                        case "prefix" -> new GivenStyle(role, null, value, null);
                        case "suffix" -> new GivenStyle(role, null, null, value);
                        default -> new GivenStyle(role, value, null, null);
                    });
        }
    }

    private void readRules(GivenSettings console) {
        List<RuleSetting> given = Objects.requireNonNullElse(
                bind(binder, nameOf("rules"), Bindable.listOf(RuleSetting.class)), List.of());
        for (int i = 0; i < given.size(); i++) {
            RuleSetting rule = given.get(i);
            if (rule == null || !hasLength(rule.getDye()) || hasLength(rule.getMatch()) == hasLength(rule.getWord())) {
                warn("logdye.rules[" + i + "]", "It needs a dye, and either a match or a word.");
            } else {
                console.add(new GivenRule(rule.getMatch(), rule.getWord(), rule.getDye()));
            }
        }
    }

    private @Nullable String valueOf(Setting setting) {
        String name = setting.propertyName();
        String value = setting.isList() ? list(nameOf(name)) : text(name);
        for (ConsoleOverride override : ConsoleOverride.of(setting.elementName())) {
            if (setting.hasOverride() && override.text().equals(value)) {
                // An override is laid over the application's own value, whose theme may have masks.
                return bind(withoutTheJvm(), nameOf(name), TEXT);
            }
        }
        return value;
    }

    private Binder withoutTheJvm() {
        List<ConfigurationPropertySource> sources = new ArrayList<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (!(source.getUnderlyingSource() instanceof PropertySource<?> underlying
                    && SOURCES_OF_THE_JVM.contains(underlying.getName()))) {
                sources.add(source);
            }
        }
        return new Binder(sources, new PropertySourcesPlaceholdersResolver(environment));
    }

    private @Nullable String text(String setting) {
        return bind(binder, nameOf(setting), TEXT);
    }

    /** Reads one text or a list of them. */
    private @Nullable String list(ConfigurationPropertyName name) {
        List<String> items = bind(binder, name, Bindable.listOf(String.class));
        return items == null ? null : String.join(",", items);
    }

    private <T> @Nullable T bind(Binder from, ConfigurationPropertyName name, Bindable<T> type) {
        try {
            BindResult<T> result = from.bind(name, type);
            return result.isBound() ? result.get() : null;
        } catch (BindException e) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            warn(name.toString(), "It is ignored. " + cause.getMessage());
            return null;
        }
    }

    private void warn(String property, String problem) {
        warnings.accept("Property \"" + property + "\": " + problem);
    }

    private static ConfigurationPropertyName nameOf(String setting) {
        return ConfigurationPropertyName.of("logdye." + setting);
    }
}
