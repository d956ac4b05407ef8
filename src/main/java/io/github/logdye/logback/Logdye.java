package io.github.logdye.logback;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.Theme;
import io.github.logdye.logback.internal.install.ConsoleRestyler;
import io.github.logdye.logback.internal.install.EncoderSwap;
import io.github.logdye.logback.internal.install.KeptTheme;
import io.github.logdye.logback.internal.install.PrintedMistakes;
import io.github.logdye.logback.internal.install.RunningLayouts;
import io.github.logdye.logback.internal.install.ThemeRestyler;
import io.github.logdye.logback.internal.output.AppenderWalk;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.LoggerFactory;

/**
 * Sets up logging with no XML, or {@linkplain #restyle() styles} what a framework has set up.
 *
 * <pre>{@code
 * Logdye.console().file(Path.of("app.log")).install();
 * }</pre>
 *
 * <p>Immutable: each call returns a new set-up, and nothing changes until {@link #install()}.
 */
public final class Logdye {
    private final @Nullable Path file;
    private final @Nullable String pattern;
    private final Theme theme;
    private final Level level;

    private Logdye(@Nullable Path file, @Nullable String pattern, Theme theme, Level level) {
        this.file = file;
        this.pattern = pattern;
        this.theme = theme;
        this.level = level;
    }

    /** Returns the set-up that logs INFO and above to stdout, with the built-in pattern and the default theme. */
    public static Logdye console() {
        return new Logdye(null, null, Theme.of("default"), Level.INFO);
    }

    /** Also appends plain UTF-8 to a file. Unless you set a pattern, its lines start with the date. */
    public Logdye file(Path file) {
        return new Logdye(Objects.requireNonNull(file, "file"), pattern, theme, level);
    }

    /** Sets the pattern of the console and the file. */
    public Logdye pattern(String pattern) {
        return new Logdye(file, Objects.requireNonNull(pattern, "pattern"), theme, level);
    }

    /** Sets the theme. Its affixes and format functions apply to the file too. */
    public Logdye theme(Theme theme) {
        return new Logdye(file, pattern, Objects.requireNonNull(theme, "theme"), level);
    }

    /** Sets the root logger's level. */
    public Logdye level(org.slf4j.event.Level level) {
        return new Logdye(file, pattern, theme, Level.toLevel(level.name()));
    }

    /**
     * Replaces the root logger's appenders and level. Mistakes, such as a bad pattern or a file that cannot be opened,
     * are printed to stderr, and the console works regardless.
     *
     * @throws IllegalStateException if SLF4J is not bound to Logback
     */
    @SuppressWarnings("try") // The resource does its work by being open.
    public void install() {
        LoggerContext context = boundContext();
        try (PrintedMistakes printed = PrintedMistakes.of(context)) {
            Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
            root.detachAndStopAllAppenders();
            root.setLevel(level);
            attach(new ConsoleAppender<>(), "CONSOLE", new DyeEncoder(), root);
            if (file != null) {
                FileAppender<ILoggingEvent> appender = new FileAppender<>();
                appender.setFile(file.toString());
                DyeEncoder encoder = new DyeEncoder();
                encoder.setCharset(StandardCharsets.UTF_8);
                encoder.setPattern(KnownPatterns.BUILT_IN.replace("%d{", "%d{yyyy-MM-dd "));
                attach(appender, "FILE", encoder, root);
            }
        }
    }

    /**
     * Styles the console appenders that exist, for a framework or code that sets Logback up by itself.
     *
     * <pre>{@code
     * public void run(ShopConfiguration configuration, Environment environment) {
     *     Logdye.restyle();
     * }
     * }</pre>
     *
     * <p>Each console keeps its text, whatever its layout or encoder, and those behind an async appender are found too.
     * Nothing else changes: not the levels, the files, a console that writes JSON or XML, or one that gets no colour.
     * An appender or stream of an unknown class may be a mask, and so keeps Logback's text, with an INFO status.
     * Calling it again is harmless, and is needed after Logback has been set up anew. Mistakes are printed to stderr.
     *
     * @throws IllegalStateException if SLF4J is not bound to Logback
     */
    @SuppressWarnings("try") // The resource does its work by being open.
    public static synchronized void restyle() {
        LoggerContext context = boundContext();
        try (PrintedMistakes printed = PrintedMistakes.of(context)) {
            for (OutputStreamAppender<ILoggingEvent> appender : AppenderWalk.of(context)) {
                if (appender instanceof ConsoleAppender<ILoggingEvent> console && !isOurs(console.getEncoder())) {
                    ConsoleRestyler.restyle(console, context, DyeEncoder::new);
                }
            }
        }
    }

    /**
     * Does what {@link #restyle()} does, with a theme. Consoles take it, unless their encoder names a theme itself. Its
     * masks, which are its format functions on {@code value} roles, also reach files and consoles with no colour, if
     * their text comes from a pattern. Earlier events do not have it.
     *
     * <p>The theme stays when Logback is set up anew from XML, until this is called with another.
     *
     * @throws IllegalStateException if SLF4J is not bound to Logback
     */
    public static synchronized void restyle(Theme theme) {
        Objects.requireNonNull(theme, "theme");
        LoggerContext context = boundContext();
        KeptTheme.give(theme, context, () -> applyGivenTheme(context));
        applyGivenTheme(context);
    }

    @SuppressWarnings("try") // The resource does its work by being open.
    private static synchronized void applyGivenTheme(LoggerContext context) {
        try (PrintedMistakes printed = PrintedMistakes.of(context)) {
            RunningLayouts.restart(context);
            for (OutputStreamAppender<ILoggingEvent> appender : AppenderWalk.of(context)) {
                if (!isOurs(appender.getEncoder())) {
                    ThemeRestyler.restyle(appender, context, DyeEncoder::new);
                }
            }
        }
    }

    private static boolean isOurs(@Nullable Encoder<ILoggingEvent> encoder) {
        return encoder instanceof DyeEncoder
                || encoder instanceof StripEncoder
                || (encoder instanceof LayoutWrappingEncoder<?> wrapping && wrapping.getLayout() instanceof DyeLayout);
    }

    private static LoggerContext boundContext() {
        ILoggerFactory factory = LoggerFactory.getILoggerFactory();
        if (factory instanceof LoggerContext context) {
            return context;
        }
        throw new IllegalStateException(
                "SLF4J is bound to " + factory.getClass().getName() + ": make logback-classic its only provider");
    }

    private void attach(OutputStreamAppender<ILoggingEvent> appender, String name, DyeEncoder encoder, Logger root) {
        if (pattern != null) {
            encoder.setPattern(pattern);
        } else {
            encoder.setNewlines("indent");
        }
        encoder.useTheme(theme);
        appender.setContext(root.getLoggerContext());
        EncoderSwap.start(encoder, appender, null);
        appender.setName(name);
        appender.setEncoder(encoder);
        appender.start();
        root.addAppender(appender);
    }
}
