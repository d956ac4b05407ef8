package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.layout.TTLLLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.internal.terminal.Audience;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.terminal.TestCapture;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * The encoder of Logback's default console. Nobody asked for Logdye there, so it is Logback's own encoder, and styles
 * only while a person is looking and no code has taken the console over.
 */
final class DefaultConsoleEncoder extends LayoutWrappingEncoder<ILoggingEvent> implements Restyled {
    private record Styled(DyeEncoder encoder, Takeover takeover) {}

    /** Writes what {@link TTLLLayout} does. */
    private static final String DEFAULT_PATTERN = "%d{HH:mm:ss.SSS} [%thread] %level %logger -%kvp- %msg%n";

    private final ConsoleAppender<ILoggingEvent> console;
    private final TTLLLayout defaultLayout;
    private final LoggerContext loggers;

    /** Null until an event comes outside a test's capture. */
    private volatile @Nullable PrintStream stdout;

    private volatile boolean takenOver;
    private volatile boolean decided;
    private volatile @Nullable Styled styling;

    DefaultConsoleEncoder(ConsoleAppender<ILoggingEvent> console, TTLLLayout defaultLayout, LoggerContext loggers) {
        this.console = console;
        this.defaultLayout = defaultLayout;
        this.loggers = loggers;
        stdout = TestCapture.isActive() ? null : System.out;
        context = loggers;
        layout = defaultLayout;
    }

    // An appender asks for the header as it starts. Ours had started before, so code has redirected or reused us.
    @Override
    public byte @Nullable [] headerBytes() {
        takenOver = true;
        return super.headerBytes();
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        Styled styled = isUntouched() ? styling() : null;
        return styled != null && styled.takeover().allowsStyles(this)
                ? styled.encoder().encode(event)
                : super.encode(event);
    }

    @Override
    public Encoder<ILoggingEvent> unstyled() {
        if (layout != defaultLayout) {
            return this;
        }
        PatternLayoutEncoder stock = new PatternLayoutEncoder();
        stock.setContext(loggers);
        stock.setPattern(isUntouched() && isForPerson() ? KnownPatterns.BUILT_IN : DEFAULT_PATTERN);
        stock.start();
        return stock;
    }

    private boolean isUntouched() {
        if (stdout == null && !TestCapture.isActive()) {
            stdout = System.out;
        }
        return !takenOver && layout == defaultLayout && System.out == stdout;
    }

    // Frameworks replace this console before its first event, and so pay nothing for it.
    private @Nullable Styled styling() {
        if (!decided) {
            decide();
        }
        return styling;
    }

    @SuppressWarnings("try") // The resource does its work by being open.
    private synchronized void decide() {
        if (decided) {
            return;
        }
        try (PrintedMistakes printed = PrintedMistakes.of(loggers)) {
            boolean forPerson = isForPerson();
            if (forPerson || ConsoleRestyler.getsColor(console, loggers)) {
                DyeEncoder encoder = new DyeEncoder();
                if (!forPerson) {
                    encoder.setLayout(defaultLayout);
                }
                EncoderSwap.start(encoder, console, getCharset());
                styling = new Styled(encoder, Takeover.of(console));
            }
        } catch (RuntimeException | LinkageError e) {
            addWarn("Logdye failed, so Logback's default text stays.", e);
        } finally {
            decided = true;
        }
    }

    private static boolean isForPerson() {
        return Audience.of(Destination.STDOUT).isPerson() || isFitDemanded();
    }

    private static boolean isFitDemanded() {
        // The encoder reports a mistake in these overrides itself.
        return TerminalWidth.of(Destination.STDOUT, FitMode.AUTO, TerminalWidth.AUTO, mistake -> {})
                        .fit()
                == FitMode.ALWAYS;
    }
}
