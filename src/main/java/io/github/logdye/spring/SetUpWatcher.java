package io.github.logdye.spring;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.core.spi.LifeCycle;
import io.github.logdye.logback.internal.install.Reloads;
import io.github.logdye.logback.internal.settings.Framework;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Follows a logger context through every set-up, and restyles it after each. Boot sets it up as an application starts,
 * Spring Cloud has Boot do it again at a refresh, and Logback reloads a changed XML file by itself.
 */
final class SetUpWatcher implements LoggerContextListener {
    private static final String KEY = "io.github.logdye.spring.watcher";

    private final LoggerContext context;
    private final Reloads reloads;
    private volatile BootFramework framework;
    private volatile boolean needsRestyling = true;

    /** While Boot starts, an ERROR status aborts the application. A mistake in a property must not do that. */
    private volatile boolean waitsForBoot = true;

    private SetUpWatcher(LoggerContext context, ConfigurableEnvironment environment) {
        this.context = context;
        this.framework = new BootFramework(context, environment);
        this.reloads = new Reloads(context, this::restyle);
    }

    static void beforeBoot(ConfigurableEnvironment environment) {
        if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
            return;
        }
        SetUpWatcher watcher;
        if (context.getObject(KEY) instanceof SetUpWatcher known) {
            watcher = known;
        } else {
            watcher = new SetUpWatcher(context, environment);
            context.addConfigurationEventListener(watcher.reloads);
            context.putObject(KEY, watcher);
        }
        // Boot leaves alone a context that it has set up for an application that still runs.
        if (!isSetUpByBoot(context)) {
            watcher.waitsForBoot = true;
            watcher.framework = new BootFramework(context, environment);
        }
        watcher.listen();
    }

    static void afterBoot() {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context
                && isSetUpByBoot(context)
                && context.getObject(KEY) instanceof SetUpWatcher watcher) {
            watcher.waitsForBoot = false;
            context.putObject(Framework.KEY, watcher.framework);
            watcher.reloads.finish();
        }
    }

    /** Lets the caller give the framework a theme, and applies it, unless Logdye is switched off. */
    static void changeTheme(Consumer<BootFramework> change) {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context
                && isSetUpByBoot(context)
                && context.getObject(KEY) instanceof SetUpWatcher watcher
                && watcher.framework.properties() != null) {
            change.accept(watcher.framework);
            BootRestyler.applyTheme(context);
        }
    }

    private static boolean isSetUpByBoot(LoggerContext context) {
        return context.getObject(LoggingSystem.class.getName()) != null;
    }

    private void listen() {
        if (!context.getCopyOfListenerList().contains(this)) {
            context.addListener(this);
        }
    }

    private void restyle() {
        if (needsRestyling && !waitsForBoot) {
            needsRestyling = false;
            BootRestyler.restyle(context, framework);
        }
    }

    @Override
    public boolean isResetResistant() {
        return true;
    }

    /** A reset empties the context, and the encoders of the next XML look for the framework there. */
    @Override
    public void onReset(LoggerContext reset) {
        needsRestyling = true;
        framework = framework.anew();
        context.putObject(KEY, this);
        context.putObject(Framework.KEY, framework);
        reloads.onReset();
    }

    /** Boot starts the context at the end of a set-up, while it still holds events back. */
    @Override
    public void onStart(LoggerContext started) {
        reloads.finish();
    }

    /** Boot begins with a stop, which drops every listener, and then a reset, which stops what is registered here. */
    @Override
    public void onStop(LoggerContext stopped) {
        context.register(new ListenAgain());
    }

    @Override
    public void onLevelChange(Logger logger, Level level) {}

    private final class ListenAgain implements LifeCycle {
        @Override
        public boolean isStarted() {
            return true;
        }

        @Override
        public void start() {}

        @Override
        public void stop() {
            listen();
        }
    }
}
