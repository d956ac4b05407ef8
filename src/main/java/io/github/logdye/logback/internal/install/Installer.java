package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.logback.internal.install.InstalledEncoder.Maker;
import io.github.logdye.logback.internal.output.AppenderWalk;
import io.github.logdye.logback.internal.output.DebugReport;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.MaskSetting;
import io.github.logdye.logback.internal.settings.SharedSettings;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts {@link InstalledEncoder}s on the appenders of a logger context. Spring Boot, Logback's default console,
 * {@code restyle()} and {@code install()} all come here. Thread-safe.
 */
public final class Installer {
    private static final String KEY = Installer.class.getName();

    private final LoggerContext context;
    private final SharedSettings shared;
    private final SetUpWatcher watcher;

    /** Whether code has asked for it. Only then is an encoder of the application's own class replaced. */
    private boolean isAsked;

    /** While Boot starts, an ERROR status aborts the application. A mistake in a property must not do that. */
    private boolean waitsForFramework;

    /** Whether the context has just been set up. An appender that comes later is the application's, whatever its name. */
    private volatile boolean isFresh = true;

    private Installer(LoggerContext context) {
        this.context = context;
        shared = SharedSettings.of(context);
        watcher = new SetUpWatcher(context, this);
    }

    /** Returns the context's installer, which from now on restyles it after each new set-up. */
    public static synchronized Installer of(LoggerContext context) {
        Installer installer = context.getObject(KEY) instanceof Installer known ? known : new Installer(context);
        context.putObject(KEY, installer);
        installer.watcher.listen();
        MaskSetting.applyTo(context);
        return installer;
    }

    /** Frameworks replace Logback's default console before its first event, and so pay nothing for this. */
    public static void restyleDefaultConsole(ConsoleAppender<ILoggingEvent> console) {
        console.setEncoder(new InstalledEncoder(console, Maker.LOGBACK, null));
    }

    /** Starts an appender of our own making. */
    public static void start(
            OutputStreamAppender<ILoggingEvent> appender,
            String pattern,
            @Nullable Charset charset,
            GivenSettings given) {
        // Logback's layout is not started, since it would not know our words.
        PatternLayout layout = new PatternLayout();
        layout.setContext(appender.getContext());
        layout.setPattern(pattern);
        appender.setEncoder(InstalledEncoder.around(layout, charset));
        appender.start();
        if (appender.isStarted()) {
            InstalledEncoder installed = new InstalledEncoder(appender, Maker.FRAMEWORK, given);
            installed.update();
            appender.setEncoder(installed);
        }
    }

    public SharedSettings shared() {
        return shared;
    }

    /** A reset empties the context, and the encoders of the next set-up look for the shared settings there. */
    void outlastReset() {
        context.putObject(KEY, this);
        shared.outlastReset();
        isFresh = true;
    }

    /** Takes a framework that is about to set the context up, and leaves the context alone until {@link #resume}. */
    public synchronized void waitFor(Framework framework) {
        waitsForFramework = true;
        shared.useFramework(framework);
    }

    public synchronized void resume() {
        waitsForFramework = false;
        apply();
    }

    /** Restyles at the application's own wish, whatever a framework says. */
    public synchronized void restyle() {
        isAsked = true;
        resume();
    }

    /** Brings the appenders up to date with the shared settings. */
    public synchronized void apply() {
        if (waitsForFramework) {
            return;
        }
        Framework framework = shared.framework();
        framework = framework != null && framework.isEnabled() ? framework : null;
        for (OutputStreamAppender<ILoggingEvent> appender : AppenderWalk.of(context)) {
            if (appender.isStarted() && appender.getEncoder() != null && !isNamed(appender.getEncoder())) {
                applyTo(appender, framework);
            }
        }
        isFresh = false;
    }

    private void applyTo(OutputStreamAppender<ILoggingEvent> appender, @Nullable Framework framework) {
        Encoder<ILoggingEvent> encoder = appender.getEncoder();
        if (encoder instanceof InstalledEncoder installed) {
            installed.update();
        } else if (isAsked || (framework != null && InstalledEncoder.hasStockClass(encoder))) {
            boolean isFrameworks = isFresh
                    && framework != null
                    && encoder.getClass() == PatternLayoutEncoder.class
                    && framework.made(appender);
            InstalledEncoder installed =
                    new InstalledEncoder(appender, isFrameworks ? Maker.FRAMEWORK : Maker.APPLICATION, null);
            if (installed.update()) {
                appender.setEncoder(installed);
            }
        } else if (isFresh) {
            explainUntouched(appender);
        }
    }

    /** Under {@code logdye.debug}, reports on an appender that nobody has asked us to restyle. */
    public static void explainUntouched(OutputStreamAppender<ILoggingEvent> appender) {
        Encoder<ILoggingEvent> encoder = appender.getEncoder();
        if (SharedSettings.of(appender.getContext()).isDebugging() && encoder != null && !isNamed(encoder)) {
            new DebugReport(appender.getContext(), appender)
                    .unstyled("its encoder is a " + encoder.getClass().getSimpleName())
                    .print(List.of(), List.of());
        }
    }

    /** Tells whether the user has named an encoder or a layout of ours. They lie in the package that this one serves. */
    private static boolean isNamed(Encoder<ILoggingEvent> encoder) {
        Object layout = encoder instanceof LayoutWrappingEncoder<?> wrapping ? wrapping.getLayout() : null;
        return isPublicClass(encoder) || (layout != null && isPublicClass(layout));
    }

    private static boolean isPublicClass(Object component) {
        return Installer.class.getPackageName().equals(component.getClass().getPackageName() + ".internal.install");
    }
}
