package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.core.ConsoleAppender;
import io.github.logdye.Theme;
import io.github.logdye.logback.internal.settings.ConsoleWish;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.GivenSettings;
import org.jspecify.annotations.Nullable;

/** Keeps a theme that code has given, through every later set-up, where no framework of ours does. */
public final class KeptTheme implements Framework, LoggerContextListener {
    private final LoggerContext context;
    private final Reloads reloads;

    private volatile Theme theme = Theme.none();

    private KeptTheme(LoggerContext context, Runnable restyling) {
        this.context = context;
        reloads = new Reloads(context, () -> {
            // Spring Boot may have started since, and has its own rules.
            if (equals(context.getObject(KEY))) {
                restyling.run();
            }
        });
    }

    /**
     * Gives a theme to the context's framework, or else keeps it.
     *
     * @param restyling is run after each later set-up from XML
     */
    public static void give(Theme theme, LoggerContext context, Runnable restyling) {
        if (context.getObject(KEY) instanceof Framework framework) {
            framework.useTheme(theme);
        } else {
            KeptTheme kept = new KeptTheme(context, restyling);
            kept.useTheme(theme);
            context.putObject(KEY, kept);
            context.addListener(kept);
            context.addConfigurationEventListener(kept.reloads);
        }
    }

    @Override
    public void useTheme(Theme given) {
        theme = given;
    }

    @Override
    public GivenSettings defaultsFor(@Nullable Object appender) {
        GivenSettings settings = new GivenSettings();
        if (appender instanceof ConsoleAppender) {
            settings.useTheme(theme);
        }
        settings.useMasksOf(theme);
        return settings;
    }

    @Override
    public ConsoleWish consoleWish() {
        return ConsoleWish.NONE;
    }

    @Override
    public boolean isResetResistant() {
        return true;
    }

    /** A reset empties the context, and the encoders of the next set-up look for the theme there. */
    @Override
    public void onReset(LoggerContext reset) {
        context.putObject(KEY, this);
        reloads.onReset();
    }

    @Override
    public void onStart(LoggerContext started) {}

    @Override
    public void onStop(LoggerContext stopped) {}

    @Override
    public void onLevelChange(Logger logger, Level level) {}
}
