package io.github.logdye.spring;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.status.WarnStatus;
import io.github.logdye.Theme;
import io.github.logdye.internal.terminal.Choices;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ScreenMode;
import io.github.logdye.logback.internal.settings.ConsoleWish;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.ThemeMasks;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/** What a Boot application has to say to the layouts of one set-up. Its properties are read once, when first needed. */
final class BootFramework implements Framework {
    private final LoggerContext context;
    private final ConfigurableEnvironment application;
    private volatile ConsoleWish whileDetecting = ConsoleWish.NONE;
    private volatile @Nullable Object bootsFile;

    /** A bean, or the argument of {@code Logdye.restyle}. */
    private volatile @Nullable Theme theme;

    /** Those of every theme that code has given: an earlier one may belong to a parent context, which still logs. */
    private volatile @Nullable Theme masks;

    private boolean read;

    /** Null if Logdye is switched off. */
    private @Nullable LogdyeProperties properties;

    BootFramework(LoggerContext context, ConfigurableEnvironment application) {
        this.context = context;
        this.application = application;
    }

    /** Returns the framework for the next set-up. */
    BootFramework anew() {
        BootFramework next = new BootFramework(context, application);
        next.theme = theme;
        next.masks = masks;
        return next;
    }

    @Override
    public void useTheme(Theme given) {
        addMasksOf(given);
        theme = given;
    }

    /** Takes beans among which Spring cannot choose. Any of them may have been meant to hide a secret. */
    void useMasksOfRivals(List<Theme> rivals, List<String> names) {
        rivals.forEach(this::addMasksOf);
        warn("There are several Theme beans (" + String.join(", ", names)
                + "), so only their masks apply: mark the one for the logs @Primary.");
    }

    private synchronized void addMasksOf(Theme given) {
        masks = ThemeMasks.layOver(Objects.requireNonNullElse(masks, Theme.none()), given);
    }

    void noteBootsFile(Object appender) {
        bootsFile = appender;
    }

    /** Returns null if {@code logdye.enabled} is false. */
    synchronized @Nullable LogdyeProperties properties() {
        if (!read) {
            read = true;
            Environment environment = environment();
            properties = LogdyeProperties.read(environment, context, this::warn);
            whileDetecting = wishOfConsoleAvailable(environment);
        }
        return properties;
    }

    // Spring Cloud's refresh gives Boot an environment with the new remote properties, but not the application's files.
    private Environment environment() {
        if (!(context.getObject(Environment.class.getName()) instanceof ConfigurableEnvironment refreshed)
                || refreshed.equals(application)) {
            return application;
        }
        ConfigurableEnvironment both = new AbstractEnvironment() {};
        MutablePropertySources sources = both.getPropertySources();
        for (ConfigurableEnvironment layer : List.of(refreshed, application)) {
            for (PropertySource<?> source : layer.getPropertySources()) {
                if (!sources.contains(source.getName())
                        && !ConfigurationPropertySources.isAttachedConfigurationPropertySource(source)) {
                    sources.addLast(source);
                }
            }
        }
        ConfigurationPropertySources.attach(both);
        return both;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // It is that very appender, or it is not.
    public GivenSettings defaultsFor(@Nullable Object appender) {
        LogdyeProperties given = properties();
        GivenSettings settings;
        if (given == null) {
            settings = new GivenSettings();
            if (theme != null && appender instanceof ConsoleAppender) {
                settings.useTheme(theme);
            }
        } else if (appender instanceof ConsoleAppender) {
            settings = given.forConsole(theme);
        } else {
            settings = appender != null && appender == bootsFile ? given.forBootsFile() : given.forOtherOutput();
        }
        if (masks != null) {
            settings.useMasksOf(masks);
        }
        return settings;
    }

    @Override
    public ConsoleWish consoleWish() {
        return switch (AnsiOutput.getEnabled()) {
            case ALWAYS -> ConsoleWish.COLOR;
            case NEVER -> ConsoleWish.NO_COLOR;
            case DETECT -> whileDetecting;
        };
    }

    // The property stands in for the terminal test, as Gradle's bootRun uses it, so NO_COLOR and screen come first.
    private static ConsoleWish wishOfConsoleAvailable(Environment environment) {
        Boolean available = environment.getProperty("spring.output.ansi.console-available", Boolean.class);
        ScreenMode screen = Choices.parse(ScreenMode.values(), environment.getProperty("logdye.screen", ""));
        if (available == null
                || (screen != null && screen != ScreenMode.AUTO)
                || ColorDetector.isDecidedByVariables()) {
            return ConsoleWish.NONE;
        }
        return available ? ConsoleWish.COLOR : ConsoleWish.NO_COLOR;
    }

    // Boot prints each WARN status to stderr, whatever the loggers' levels are.
    void warn(String message) {
        context.getStatusManager().add(new WarnStatus(message, "Logdye"));
    }
}
