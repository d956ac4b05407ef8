package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.status.InfoStatus;
import io.github.logdye.Theme;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.EscapeMode;
import io.github.logdye.internal.terminal.Audience;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.terminal.TestCapture;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.StackTraces;
import io.github.logdye.logback.internal.output.Placement.Medium;
import io.github.logdye.logback.internal.pattern.EventFormat;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.logback.internal.screen.ScreenPlan;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.logback.internal.settings.Settings;
import io.github.logdye.logback.internal.settings.ThemeMasks;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The colours, the theme and the fitting that one appender's stream gets, and the writer that follows from them. */
public final class OutputChoice {
    /** Who is known to read the text. */
    enum Reader {
        ANY,
        /** A test that captures the console. It expects the pattern's own text. */
        TEST,
        /** Code that may mask the text. It gets logged control characters as they came, too. */
        MASK
    }

    final Destination destination;

    private final StartedLayout started;
    private final ParsedLayout parsed;
    private final @Nullable Appender<?> appender;
    private final boolean isConsole;
    private final Reader reader;
    private final @Nullable String colorSwitch;
    private final Detection detection;
    private final Charsets charsets;
    private final Theme theme;
    private final @Nullable TerminalWidth width;
    private final List<String> notes = new ArrayList<>();
    private final EventWriter writer;
    private final boolean differsFromLogback;

    OutputChoice(StartedLayout started, ParsedLayout parsed, @Nullable Appender<?> appender, Reader reader) {
        this.started = started;
        this.parsed = parsed;
        this.appender = appender;
        isConsole = appender instanceof ConsoleAppender;
        this.reader = reader == Reader.TEST && !isConsole ? Reader.ANY : reader;
        Settings settings = parsed.settings;
        boolean isBare = this.reader != Reader.ANY;
        boolean isPage = started.placement.medium == Medium.HTML;
        destination = Placement.destinationOf(appender);
        Audience audience = Audience.of(destination, settings.screen());
        colorSwitch = started.shared.colorSwitch();
        if (isBare) {
            detection = new Detection(ColorDepth.NONE, "a test captures the output", null);
        } else {
            detection = isPage ? ofPage(settings) : ColorDetector.detect(audience, settings.color(), colorSwitch);
        }
        // A test decodes its capture as it would a pipe, and a page names its own charset.
        charsets = Charsets.of(started.placement, appender, destination, isBare || isPage ? null : audience.codePage());
        Printer printer = isPage ? Printer.html() : Printer.ansi(detection.depth());
        width = isBare || isPage
                ? null
                : TerminalWidth.of(audience, settings.fit(), settings.width(), started.warnings);
        boolean showsStyles = detection.depth() != ColorDepth.NONE || (width != null && width.cells() > 0);
        Theme chosen = settings.theme().forOutput(printer.format(), showsStyles, isConsole, started.warnings);
        theme = isBare ? ThemeMasks.withoutLook(chosen) : chosen;
        differsFromLogback =
                !isBare || parsed.shapesText || !ThemeMasks.formattedIn(theme).isEmpty();
        writer = writer(settings, printer, isPage);
    }

    private static Detection ofPage(Settings settings) {
        return settings.color() == ColorMode.NEVER
                ? new Detection(ColorDepth.NONE, "the color setting is never", null)
                : new Detection(ColorDepth.TRUE_COLOR, "it writes a web page", null);
    }

    private EventWriter writer(Settings settings, Printer printer, boolean isPage) {
        Styling styling = new Styling(
                settings,
                theme,
                new Symbols(charsets.shown()),
                detection.depth() != ColorDepth.NONE,
                isPage,
                settings.stackTraces() == StackTraces.COMPACT,
                cleaning(settings.loggedText(), isPage),
                Ownership.ofThisJvm(settings.appPackages()),
                started.evaluators,
                started.warnings,
                started.failures);
        EventFormat format = width == null || width.cells() == 0
                ? parsed.format
                : new ScreenPlan(started.layout, settings, width, theme, notes)
                        .format(parsed.format, parsed.hasKnownPattern, detection.depth(), started.warnings);
        return new EventWriter(format, styling, printer);
    }

    private LoggedText cleaning(LoggedText set, boolean isPage) {
        if (reader == Reader.MASK && set.escapes() != EscapeMode.SHOW) {
            return new LoggedText(set.newlines(), EscapeMode.RAW);
        }
        return isPage ? set.forReader() : set;
    }

    @SuppressWarnings("ReferenceEquality") // Changed settings are a new object.
    boolean hasCurrentSettings() {
        return parsed.defaults == started.shared.defaults(isConsole);
    }

    /** Tells whether the grounds for this choice still hold. It is asked for each event. */
    boolean isCurrent() {
        return hasCurrentSettings()
                && (!isConsole
                        || (TestCapture.isActive() == (reader == Reader.TEST)
                                && Objects.equals(colorSwitch, started.shared.colorSwitch())));
    }

    /** Tells whether Logback's own layout would not do, since it would show more than the user has asked us to. */
    public boolean differsFromLogback() {
        return differsFromLogback;
    }

    byte[] toBytes(ILoggingEvent event) {
        return charsets.needsStandIns()
                ? toText(event).getBytes(charsets.written())
                : writer.toBytes(event, charsets.written());
    }

    public String toText(ILoggingEvent event) {
        return charsets.fit(writer.toText(event));
    }

    /** Tells in a status whether colour is on, and why, and what the screen leaves out. */
    void report() {
        if (detection.warning() != null) {
            started.warnings.accept(detection.warning());
        }
        String where = appender != null && appender.getName() != null ? " for " + appender.getName() : "";
        tell("Colour is " + detection.state() + where + ": " + detection.reason());
        for (String note : notes) {
            tell(note);
        }
        if (started.shared.isDebugging()) {
            new DebugReport(started.layout.getContext(), appender)
                    .color(detection)
                    .fitting(width)
                    .theme(parsed.settings.theme().name(isConsole))
                    .print(ThemeMasks.rolesIn(theme), notes);
        }
    }

    private void tell(String message) {
        Failures.tell(started.layout, new InfoStatus(message, started.layout));
    }
}
