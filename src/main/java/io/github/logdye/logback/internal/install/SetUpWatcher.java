package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.core.spi.ConfigurationEvent;
import ch.qos.logback.core.spi.ConfigurationEventListener;
import ch.qos.logback.core.spi.LifeCycle;
import org.jspecify.annotations.Nullable;

/**
 * Follows a logger context through every set-up, and has it restyled after each. A framework sets it up as it starts and
 * at a refresh, and Logback reloads a changed XML file by itself.
 */
final class SetUpWatcher implements LoggerContextListener, ConfigurationEventListener {
    private final LoggerContext context;
    private final Installer installer;

    private volatile @Nullable Thread reloader;
    private volatile @Nullable ReloadGate gate;

    SetUpWatcher(LoggerContext context, Installer installer) {
        this.context = context;
        this.installer = installer;
        context.addConfigurationEventListener(this);
    }

    void listen() {
        if (!context.getCopyOfListenerList().contains(this)) {
            context.addListener(this);
        }
    }

    @Override
    public void listen(ConfigurationEvent event) {
        // By name, since the constants differ between Logback's versions.
        switch (event.getEventType().name()) {
            case "CHANGE_DETECTED" -> reloader = Thread.currentThread();
            case "CONFIGURATION_ENDED", "CONFIGURATION_ENDED_SUCCESSFULLY" -> finish();
            default -> {}
        }
    }

    /** Boot starts the context at the end of a set-up, while it still holds events back. */
    @Override
    public void onStart(LoggerContext started) {
        finish();
    }

    private void finish() {
        try {
            installer.apply();
        } finally {
            replaceGate(null);
        }
    }

    private void replaceGate(@Nullable ReloadGate next) {
        ReloadGate previous = gate;
        gate = next;
        if (previous != null) {
            previous.open();
        }
    }

    @Override
    public boolean isResetResistant() {
        return true;
    }

    @Override
    public void onReset(LoggerContext reset) {
        installer.outlastReset();
        // Events are held back only for a reload. After any other reset, nobody may come to let them through.
        replaceGate(Thread.currentThread().equals(reloader) ? ReloadGate.close(context) : null);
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
