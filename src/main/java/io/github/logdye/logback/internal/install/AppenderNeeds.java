package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import io.github.logdye.internal.terminal.Audience;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.ScreenMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.logback.internal.output.DebugReport;
import io.github.logdye.logback.internal.output.Placement;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.Setting;
import io.github.logdye.logback.internal.settings.SharedSettings;
import io.github.logdye.logback.internal.settings.ThemeMasks;
import io.github.logdye.logback.internal.settings.Warnings;
import io.github.logdye.style.ColorDepth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an appender with somebody else's encoder is to get from us. A console that has no colour, no reader and no theme
 * gets only the theme's masks, so that a program which reads it gets the same bytes as ever.
 */
final class AppenderNeeds {
    private final OutputStreamAppender<ILoggingEvent> appender;
    private final Encoder<ILoggingEvent> encoder;
    private final boolean isFrameworks;
    private final boolean isConsole;
    private final SharedSettings shared;
    private final GivenSettings defaults;
    private final ColorMode color;
    private final Audience audience;
    private final Detection detection;

    AppenderNeeds(OutputStreamAppender<ILoggingEvent> appender, Encoder<ILoggingEvent> encoder, boolean isFrameworks) {
        this.appender = appender;
        this.encoder = encoder;
        this.isFrameworks = isFrameworks;
        isConsole = appender instanceof ConsoleAppender;
        shared = SharedSettings.of(appender.getContext());
        defaults = shared.defaults(isConsole);
        color = choice(Setting.COLOR, ColorMode.AUTO);
        audience = Audience.of(Placement.destinationOf(appender), choice(Setting.SCREEN, ScreenMode.AUTO));
        detection = ColorDetector.detect(audience, color, shared.colorSwitch());
    }

    // A layout of ours reports the mistakes.
    private <T extends Enum<T>> T choice(Setting setting, T usual) {
        return defaults.choice(setting, usual, Warnings.SILENT);
    }

    private TerminalWidth width() {
        return TerminalWidth.of(audience, choice(Setting.FIT, FitMode.AUTO), TerminalWidth.AUTO, Warnings.SILENT);
    }

    boolean demandsColor() {
        return isConsole && ColorDetector.isDemanded(audience, color);
    }

    /** Somebody who has switched colour off may still be looking, and gets the screen's layout. */
    boolean isForPerson() {
        return audience.isPerson() || width().cells() > 0;
    }

    boolean styles() {
        return isFrameworks || (isInviting() && !isStructured());
    }

    private boolean isInviting() {
        return isConsole && (detection.depth() != ColorDepth.NONE || isForPerson() || defaults.hasTheme());
    }

    private boolean isStructured() {
        return new EncoderText(encoder).isStructured((LoggerContext) appender.getContext());
    }

    boolean masks() {
        String override = isConsole ? ColorDetector.themeOverride() : null;
        return defaults.hasMasks()
                || (override != null
                        && !ThemeMasks.rolesIn(shared.loadTheme(override, Warnings.SILENT))
                                .isEmpty());
    }

    @Nullable
    String frameworksPattern() {
        return defaults.text(Setting.PATTERN);
    }

    /** Takes whether it is Logback's own layout, which only the module path closes to us. */
    void reportMasksOutOfReach(boolean isClosed) {
        if (masks()) {
            String lead = "The theme's masks do not reach the appender \"" + appender.getName() + "\", ";
            if (isClosed) {
                new Warnings(appender)
                        .accept(lead + "since the module path closes Logback's layout to us: name DyeEncoder there.");
            } else {
                appender.addInfo(lead + "whose encoder or layout makes its own text.");
            }
        }
    }

    /** Says what no layout of ours will come to say. */
    void reportUnstyled(boolean hasThemesMasks) {
        if (detection.warning() != null) {
            new Warnings(appender).accept(detection.warning());
        }
        if (shared.isDebugging()) {
            DebugReport report = new DebugReport(appender.getContext(), appender);
            if (isConsole && !isInviting()) {
                report.color(detection).fitting(width()).row("theme", "none: it keeps Logback's text.");
            } else {
                report.unstyled(!isConsole ? "not a console appender" : "its text may be for a program");
            }
            report.print(hasThemesMasks ? List.of("its values") : List.of(), List.of());
        }
    }
}
