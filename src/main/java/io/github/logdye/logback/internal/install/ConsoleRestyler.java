package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.Encoder;
import io.github.logdye.internal.terminal.Audience;
import io.github.logdye.internal.terminal.Choices;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.internal.terminal.ScreenMode;
import io.github.logdye.logback.internal.output.Destinations;
import io.github.logdye.logback.internal.settings.ConsoleWish;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.Setting;
import io.github.logdye.style.ColorDepth;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Styles console appenders that somebody else has set up. One that gets no colour and that nobody watches keeps its text, but for a theme's
 * masks, so that a program which reads it gets the same bytes as ever.
 */
public final class ConsoleRestyler {
    private ConsoleRestyler() {}

    /**
     * Restyles a console whose encoder is not one of the public ones of ours, unless it is structured, is plain and unwatched, or
     * may be a mask itself. A failure costs only its styles.
     *
     * @param ours makes a {@code DyeEncoder}, which lies above this package
     */
    public static void restyle(
            ConsoleAppender<ILoggingEvent> console, LoggerContext context, Supplier<PatternLayoutEncoder> ours) {
        try {
            Encoder<ILoggingEvent> encoder = console.getEncoder();
            if (!console.isStarted() || encoder == null || encoder instanceof Restyled) {
                return;
            }
            PatternLayout stock = EncoderSwap.stockLayoutOf(console);
            boolean wanted = wantsStyles(console, encoder, context);
            if (stock != null) {
                EncoderSwap.swap(console, wanted, stock, ours);
            } else if (wanted && !EncoderSwap.isStock(encoder)) {
                Takeover takeover = Takeover.of(console);
                if (takeover.allowsAppender()) {
                    console.setEncoder(new OverlayEncoder(takeover, ours.get()));
                }
            }
        } catch (RuntimeException | LinkageError e) {
            console.addWarn("The appender \"" + console.getName() + "\" could not be restyled, and stays as it is.", e);
        }
    }

    static boolean wantsStyles(
            ConsoleAppender<ILoggingEvent> console, Encoder<ILoggingEvent> encoder, LoggerContext context) {
        return detects(console, context, true) && !StructuredOutput.isWrittenBy(encoder, context);
    }

    /** Applies colour detection as an encoder of ours on that console would. */
    public static boolean getsColor(ConsoleAppender<ILoggingEvent> console, LoggerContext context) {
        return detects(console, context, false);
    }

    /** Somebody who has switched colour off may still be looking, and gets the screen's layout. */
    private static boolean detects(ConsoleAppender<ILoggingEvent> console, LoggerContext context, boolean orPerson) {
        ColorMode mode = ColorMode.AUTO;
        ScreenMode screen = ScreenMode.AUTO;
        ConsoleWish wish = ConsoleWish.NONE;
        if (context.getObject(Framework.KEY) instanceof Framework framework) {
            GivenSettings given = framework.defaultsFor(console);
            String setting = given.text(Setting.COLOR);
            mode = setting == null ? mode : Objects.requireNonNullElse(ColorMode.parse(setting), mode);
            screen = Objects.requireNonNullElse(
                    Choices.parse(ScreenMode.values(), String.valueOf(given.text(Setting.SCREEN))), screen);
            wish = framework.consoleWish();
        }
        Audience audience = Audience.of(Destinations.of(console), screen);
        Detection detection = ColorDetector.detect(audience, mode, wish.springSwitch());
        boolean found = detection.depth() != ColorDepth.NONE || (orPerson && audience.isPerson());
        if (!found && detection.warning() != null) {
            // No encoder of ours will come to report it.
            console.addWarn(detection.warning());
        }
        return found;
    }
}
