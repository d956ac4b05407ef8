package io.github.logdye.logback;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.OutputStreamAppender;
import io.github.logdye.Theme;
import io.github.logdye.internal.mask.Mask;
import io.github.logdye.logback.internal.install.Installer;
import io.github.logdye.logback.internal.mask.ContextMask;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.MaskSetting;
import io.github.logdye.logback.internal.settings.PrintedMistakes;
import io.github.logdye.logback.internal.settings.Setting;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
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
    private final @Nullable Theme theme;
    private final Level level;

    private Logdye(@Nullable Path file, @Nullable String pattern, @Nullable Theme theme, Level level) {
        this.file = file;
        this.pattern = pattern;
        this.theme = theme;
        this.level = level;
    }

    /** Returns the set-up that logs INFO and above to stdout, with the built-in pattern and the default theme. */
    public static Logdye console() {
        return new Logdye(null, null, null, Level.INFO);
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
    public void install() {
        LoggerContext context = boundContext();
        PrintedMistakes.during(context, () -> replaceAppenders(context.getLogger(Logger.ROOT_LOGGER_NAME)));
    }

    private void replaceAppenders(Logger root) {
        root.detachAndStopAllAppenders();
        root.setLevel(level);
        attach(new ConsoleAppender<>(), "CONSOLE", KnownPatterns.BUILT_IN, null, root);
        if (file != null) {
            FileAppender<ILoggingEvent> appender = new FileAppender<>();
            appender.setFile(file.toString());
            String dated = KnownPatterns.BUILT_IN.replace("%d{", "%d{yyyy-MM-dd ");
            attach(appender, "FILE", dated, StandardCharsets.UTF_8, root);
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
     * It holds when Logback is set up anew from XML. Call it again after code has added appenders. Mistakes are printed to
     * stderr.
     *
     * <p>Afterwards {@code appender.getEncoder()} returns an encoder of Logdye's, so change the old one or its layout
     * first. An encoder with no pattern is given one sample event, to see whether its output is structured. The result is
     * written nowhere.
     *
     * @throws IllegalStateException if SLF4J is not bound to Logback
     */
    public static void restyle() {
        Installer.of(boundContext()).restyle();
    }

    /**
     * Does what {@link #restyle()} does, with a theme. Consoles take it, in a pipe too, unless their encoder names a theme
     * itself. Its format functions on {@code value} roles also reach every file whose text comes from a pattern. Earlier
     * events do not have it.
     *
     * <p>A later call replaces the theme, but for those format functions. On the module path they reach only
     * {@link DyeEncoder} and {@link DyeLayout}, and a warning names the other appenders.
     *
     * @throws IllegalStateException if SLF4J is not bound to Logback
     */
    public static void restyle(Theme theme) {
        Installer installer = Installer.of(boundContext());
        installer.shared().useTheme(Objects.requireNonNull(theme, "theme"));
        installer.restyle();
    }

    /**
     * Masks secrets in every event from now on, before any appender sees it. The keys add to those of earlier calls, of
     * {@code logdye.mask} and of each {@link MaskFilter}, which says what a key hides. They hold when Logback is set up anew.
     *
     * <pre>{@code
     * Logdye.mask("secrets", "iban");
     * }</pre>
     *
     * @param keys {@code secrets} stands for the usual keys and shapes, and so does an empty list
     * @throws IllegalStateException if SLF4J is not bound to Logback
     */
    public static void mask(String... keys) {
        LoggerContext context = boundContext();
        MaskSetting.applyTo(context);
        ContextMask.addKeys(context, keys.length == 0 ? Mask.SECRETS_KEY : String.join(",", List.of(keys)));
    }

    private static LoggerContext boundContext() {
        ILoggerFactory factory = LoggerFactory.getILoggerFactory();
        if (factory instanceof LoggerContext context) {
            return context;
        }
        throw new IllegalStateException(
                "SLF4J is bound to " + factory.getClass().getName() + ": make logback-classic its only provider");
    }

    private void attach(
            OutputStreamAppender<ILoggingEvent> appender,
            String name,
            String usualPattern,
            @Nullable Charset charset,
            Logger root) {
        GivenSettings given = new GivenSettings();
        given.set(Setting.NEWLINES, pattern == null ? "indent" : null);
        if (theme != null) {
            given.useTheme(theme);
        }
        appender.setContext(root.getLoggerContext());
        appender.setName(name);
        Installer.start(appender, pattern != null ? pattern : usualPattern, charset, given);
        root.addAppender(appender);
    }
}
