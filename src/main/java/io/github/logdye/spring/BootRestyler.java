package io.github.logdye.spring;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.status.WarnStatus;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.DyeLayout;
import io.github.logdye.logback.internal.install.ConsoleRestyler;
import io.github.logdye.logback.internal.install.EncoderSwap;
import io.github.logdye.logback.internal.install.RunningLayouts;
import io.github.logdye.logback.internal.output.AppenderWalk;
import io.github.logdye.logback.internal.settings.ThemeMasks;

/** Puts our encoders on the appenders of a context that has just been set up. */
final class BootRestyler {
    private BootRestyler() {}

    static void restyle(LoggerContext context, BootFramework framework) {
        try {
            LogdyeProperties properties = framework.properties();
            if (properties == null) {
                return;
            }
            for (OutputStreamAppender<ILoggingEvent> appender : AppenderWalk.of(context)) {
                PatternLayout stock = EncoderSwap.stockLayoutOf(appender);
                if (appender instanceof ConsoleAppender<ILoggingEvent> console) {
                    if (BootAppenders.isBoots(console, "CONSOLE", context)) {
                        restyleBootsConsole(console, properties);
                    } else {
                        restyleOwnConsole(console, context);
                    }
                } else if (stock != null && BootAppenders.isBoots(appender, "FILE", context)) {
                    framework.noteBootsFile(appender);
                    EncoderSwap.swapFresh(appender, stock, new DyeEncoder());
                }
            }
        } catch (RuntimeException | LinkageError e) {
            context.getStatusManager().add(new WarnStatus("Logdye failed, so Boot's own logging stays.", "Logdye", e));
        }
    }

    /** Brings a new theme to our encoders, and its masks to the consoles that had no need of ours until now. */
    static void applyTheme(LoggerContext context) {
        try {
            RunningLayouts.restart(context);
            for (OutputStreamAppender<ILoggingEvent> appender : AppenderWalk.of(context)) {
                if (appender instanceof ConsoleAppender<ILoggingEvent> console
                        && EncoderSwap.stockLayoutOf(console) != null
                        && ThemeMasks.areMeantFor(console)) {
                    ConsoleRestyler.restyle(console, context, DyeEncoder::new);
                }
            }
        } catch (RuntimeException | LinkageError e) {
            context.getStatusManager().add(new WarnStatus("The Theme bean could not be applied.", "Logdye", e));
        }
    }

    private static void restyleBootsConsole(ConsoleAppender<ILoggingEvent> console, LogdyeProperties properties) {
        String pattern = properties.pattern();
        if (pattern != null
                && console.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                && encoder.getLayout() instanceof PatternLayout layout) {
            layout.setPattern(pattern);
        }
        PatternLayout stock = EncoderSwap.stockLayoutOf(console);
        if (stock != null) {
            EncoderSwap.swapFresh(console, stock, new DyeEncoder());
        }
    }

    // Nobody has asked for this, so an encoder of the application's own class stays: its code may cast to that class.
    private static void restyleOwnConsole(ConsoleAppender<ILoggingEvent> console, LoggerContext context) {
        Encoder<ILoggingEvent> encoder = console.getEncoder();
        boolean wrapsLayout = encoder != null && encoder.getClass() == LayoutWrappingEncoder.class;
        if (wrapsLayout && ((LayoutWrappingEncoder<?>) encoder).getLayout() instanceof DyeLayout layout) {
            // It started before it had an appender, and so without the properties of a console.
            layout.setParent(console);
            layout.start();
        } else if (wrapsLayout || EncoderSwap.stockLayoutOf(console) != null) {
            ConsoleRestyler.restyle(console, context, DyeEncoder::new);
        }
    }
}
