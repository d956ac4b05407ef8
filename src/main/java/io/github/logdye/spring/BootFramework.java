package io.github.logdye.spring;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.status.WarnStatus;
import io.github.logdye.internal.terminal.Choices;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.ScreenMode;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.logback.internal.install.Installer;
import io.github.logdye.logback.internal.mask.ContextMask;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.SharedSettings;
import io.github.logdye.service.IncludedWords;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/** What one Boot application has to say about its logging. */
final class BootFramework implements Framework {
    private final LoggerContext context;
    private final SpringApplication application;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final ConfigurableEnvironment first;
    private volatile ConfigurableEnvironment environment;
    private volatile ColorMode whileDetecting = ColorMode.AUTO;

    BootFramework(LoggerContext context, SpringApplication application, ConfigurableEnvironment environment) {
        this.context = context;
        this.application = application;
        this.first = environment;
        this.environment = environment;
    }

    static void beforeLogging(SpringApplication application, ConfigurableEnvironment environment) {
        // Not the main class, which in a test or a WAR is somebody else's. Spring Cloud runs applications of its own.
        for (Object source : application.getAllSources()) {
            if (source instanceof Class<?> type && !type.getName().startsWith("org.springframework.")) {
                Ownership.noteApplicationClass(type.getName());
                break;
            }
        }
        // Boot leaves alone a context that it has set up for an application that still runs.
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context && !isSetUpByBoot(context)) {
            BootFramework framework = new BootFramework(context, application, environment);
            framework.installer().waitFor(framework);
            framework.mask();
        }
    }

    static void afterLogging() {
        BootFramework framework = current();
        if (framework != null) {
            framework.mask();
            framework.installer().resume();
        }
    }

    @SuppressWarnings("ReferenceEquality") // It is that very application, or another within it.
    static void beforeBeans(SpringApplication starting, ConfigurableApplicationContext beans) {
        BootFramework framework = current();
        if (framework != null && framework.application == starting) {
            // Boot may have made a new environment of another type since.
            framework.environment = beans.getEnvironment();
            // Spring Cloud Config has fetched its properties by now, and each @PropertySource will come later.
            framework.reread();
            beans.addBeanFactoryPostProcessor(factory -> framework.reread());
        }
        if (framework != null && framework.isEnabled()) {
            ThemeBean.watch(beans, framework);
        }
    }

    static void afterRefresh() {
        BootFramework framework = current();
        if (framework != null) {
            framework.reread();
        }
    }

    /** Boot clears all turbo filters, and only then reports a failure and destroys the beans. Both must still be masked. */
    static void beforeCleanUp() {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            ContextMask.wrapAppenders(context);
        }
    }

    private static @Nullable BootFramework current() {
        return LoggerFactory.getILoggerFactory() instanceof LoggerContext context
                        && isSetUpByBoot(context)
                        && SharedSettings.of(context).framework() instanceof BootFramework framework
                ? framework
                : null;
    }

    private static boolean isSetUpByBoot(LoggerContext context) {
        return context.getObject(LoggingSystem.class.getName()) != null;
    }

    private Installer installer() {
        return Installer.of(context);
    }

    /** Changes the shared settings, and applies them. */
    void change(Consumer<SharedSettings> change) {
        Installer installer = installer();
        change.accept(installer.shared());
        installer.apply();
    }

    /** Masks even where Logdye is switched off, which is meant for its look. */
    private void mask() {
        ContextMask.restore(context);
        ContextMask.addKeys(context, properties().maskedKeys());
    }

    private void reread() {
        mask();
        if (SharedSettings.of(context).reread()) {
            installer().apply();
        }
    }

    /** Boot compiles its patterns with a stock layout, which would report {@code %dye} and {@code %strip} as errors. */
    @Override
    public void afterReset() {
        new IncludedWords().setContext(context);
    }

    @Override
    public boolean isEnabled() {
        return properties().flag("enabled", true);
    }

    @Override
    public GivenSettings readConsoleSettings() {
        whileDetecting = consoleAvailable(environment());
        return isEnabled() ? properties().forConsoles(context) : new GivenSettings();
    }

    @Override
    public boolean isDebugging() {
        return properties().flag("debug", false);
    }

    private LogdyeProperties properties() {
        return new LogdyeProperties(environment(), this::warn);
    }

    // Spring Cloud's refresh gives Boot an environment with the new remote properties, but not the application's files.
    private Environment environment() {
        ConfigurableEnvironment own = environment;
        if (!(context.getObject(Environment.class.getName()) instanceof ConfigurableEnvironment refreshed)
                || refreshed.equals(own)
                || refreshed.equals(first)) {
            return own;
        }
        ConfigurableEnvironment both = new AbstractEnvironment() {};
        MutablePropertySources sources = both.getPropertySources();
        for (ConfigurableEnvironment layer : List.of(refreshed, own)) {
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
    public boolean made(Appender<?> appender) {
        return BootAppenders.isBoots(appender, appender instanceof ConsoleAppender ? "CONSOLE" : "FILE", context);
    }

    @Override
    public boolean hidesNothing(Encoder<?> encoder) {
        return StructuredEncoders.hidesNothing(encoder, environment);
    }

    @Override
    public ColorMode colorSwitch() {
        return switch (AnsiOutput.getEnabled()) {
            case ALWAYS -> ColorMode.ALWAYS;
            case NEVER -> ColorMode.NEVER;
            case DETECT -> whileDetecting;
        };
    }

    // The property stands in for the terminal test, as Gradle's bootRun uses it, so NO_COLOR and screen come first.
    private static ColorMode consoleAvailable(Environment environment) {
        Boolean available = environment.getProperty("spring.output.ansi.console-available", Boolean.class);
        ScreenMode screen = Choices.parse(ScreenMode.values(), environment.getProperty("logdye.screen", ""));
        if (available == null
                || (screen != null && screen != ScreenMode.AUTO)
                || ColorDetector.isDecidedByVariables()) {
            return ColorMode.AUTO;
        }
        return available ? ColorMode.ALWAYS : ColorMode.NEVER;
    }

    // Boot prints each WARN status to stderr, whatever the loggers' levels are.
    void warn(String message) {
        if (warned.add(message)) {
            context.getStatusManager().add(new WarnStatus(message, "Logdye"));
        }
    }
}
