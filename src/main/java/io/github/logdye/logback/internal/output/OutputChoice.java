package io.github.logdye.logback.internal.output;

import ch.qos.logback.core.Appender;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.status.InfoStatus;
import io.github.logdye.Theme;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.print.EventWrapper;
import io.github.logdye.internal.print.HtmlLogPage;
import io.github.logdye.internal.terminal.Audience;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.internal.trace.StackTraces;
import io.github.logdye.logback.internal.encode.EventFormat;
import io.github.logdye.logback.internal.encode.EventWriter;
import io.github.logdye.logback.internal.encode.Styling;
import io.github.logdye.logback.internal.screen.ScreenPlan;
import io.github.logdye.logback.internal.settings.ConsoleWish;
import io.github.logdye.logback.internal.settings.Settings;
import io.github.logdye.logback.internal.settings.SpringAnsi;
import io.github.logdye.logback.internal.status.Failures;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds where a started layout's text goes, and decides on the printer and the theme for that place. */
final class OutputChoice {
    private final StartedLayout started;
    private final Settings settings;
    private final @Nullable Object appender;
    private final Destination destination;
    private final Audience audience;
    private final boolean unknownStream;
    private final boolean captured;
    private final Detection detection;
    private final List<String> notes = new ArrayList<>();
    final Charsets charsets;

    OutputChoice(StartedLayout started, ConsoleWish wish) {
        this.started = started;
        settings = started.settings;
        Context context = started.layout.getContext();
        appender = started.appender();
        unknownStream = appender == null && started.startedByConsole;
        destination = unknownStream ? Destination.STDOUT : Destinations.of(appender);
        audience = Audience.of(destination, settings.screen());
        captured = isConsole() && wish == ConsoleWish.CAPTURED;
        // A test decodes its capture as it would a pipe, and a page names its own charset.
        boolean forConsole = !captured && !unknownStream && started.placement.medium != Medium.HTML;
        charsets = Charsets.of(started.placement, appender, destination, forConsole ? audience.codePage() : null);
        String spring = wish.springSwitch() != null ? wish.springSwitch() : SpringAnsi.setting(context);
        Detection found = captured
                ? new Detection(ColorDepth.NONE, "a test captures the output", null)
                : ColorDetector.detect(audience, settings.color(), spring);
        // If the stream is unknown, both must show colour.
        detection = unknownStream && found.depth() != ColorDepth.NONE
                ? weaker(
                        found,
                        ColorDetector.detect(
                                Audience.of(Destination.STDERR, settings.screen()), settings.color(), spring))
                : found;
    }

    private static Detection weaker(Detection stdout, Detection stderr) {
        return stderr.depth() == ColorDepth.NONE ? stderr : stdout;
    }

    boolean isConsole() {
        return destination != Destination.OTHER;
    }

    EventWriter writer() {
        return started.placement.medium == Medium.HTML
                ? writer(Printer.html(), settings.color() != ColorMode.NEVER, true, HtmlLogPage.WRAPPER)
                : writer(
                        Printer.ansi(detection.depth()),
                        detection.depth() != ColorDepth.NONE,
                        false,
                        EventWrapper.NONE);
    }

    private EventWriter writer(Printer printer, boolean styled, boolean links, EventWrapper wrapper) {
        Styling styling = new Styling(
                settings,
                theme(printer.format()),
                new Symbols(charsets.shown()),
                styled,
                links,
                settings.stackTraces() == StackTraces.COMPACT,
                false,
                wrapper,
                Ownership.ofThisJvm(settings.appPackages()),
                started.evaluators,
                started.warnings);
        Charset charset = started.placement.medium == Medium.STRINGS ? null : charsets.written();
        return new EventWriter(format(charsets.shown(), styling.theme()), styling, printer, charset, started.failures);
    }

    private EventFormat format(Charset shown, Theme theme) {
        if (captured || started.placement.medium == Medium.HTML) {
            return started.format;
        }
        // An unknown stream cannot be tested, but the screen setting speaks for both.
        Audience known = unknownStream && !audience.isDeclared() ? Audience.of(Destination.OTHER) : audience;
        TerminalWidth width = TerminalWidth.of(known, settings.fit(), settings.width(), started.warnings);
        if (width.cells() == 0) {
            return started.format;
        }
        return new ScreenPlan(settings, width, theme, notes)
                .format(started.format, started.hasKnownPattern, shown, detection.depth(), started.warnings);
    }

    private Theme theme(String format) {
        if (captured) {
            return settings.theme().formatsIn(format);
        }
        String override = isConsole() ? ColorDetector.themeOverride() : null;
        return override == null
                ? settings.theme().in(format)
                : settings.theme().overriddenBy(override, format, started.warnings);
    }

    /** Tells in a status whether colour is on, and why, and what the screen leaves out. */
    void report() {
        if (started.placement.medium == Medium.HTML) {
            return;
        }
        if (detection.warning() != null) {
            started.warnings.accept(detection.warning());
        }
        String state = detection.depth() == ColorDepth.NONE
                ? "off"
                : "on (" + detection.depth().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")";
        String where =
                appender instanceof Appender<?> named && named.getName() != null ? " for " + named.getName() : "";
        Failures.tell(
                started.layout,
                new InfoStatus("Colour is " + state + where + ": " + detection.reason(), started.layout));
        for (String note : notes) {
            Failures.tell(started.layout, new InfoStatus(note, started.layout));
        }
    }
}
