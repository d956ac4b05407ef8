package io.github.logdye.service;

import ch.qos.logback.classic.BasicConfigurator;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.layout.TTLLLayout;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.classic.util.DefaultJoranConfigurator;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.internal.terminal.ConsoleOverride;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.DyeHtmlEncoder;
import io.github.logdye.logback.MaskFilter;
import io.github.logdye.logback.StripEncoder;
import io.github.logdye.logback.internal.install.Installer;
import io.github.logdye.logback.internal.install.PassThrough;
import io.github.logdye.logback.internal.output.AppenderWalk;
import io.github.logdye.logback.internal.settings.MaskSetting;
import java.util.List;

/**
 * The service by which Logback finds Logdye. It configures nothing: it lets Logback
 * search as ever, and when the context starts it looks whether Logback fell back on its default console.
 *
 * <p>Micronaut runs the first such service in place of the application's XML, unless it is a {@link
 * DefaultJoranConfigurator}. Hence the superclass.
 */
@ConfiguratorRank(Integer.MIN_VALUE)
public final class LogdyeConfigurator extends DefaultJoranConfigurator implements LoggerContextListener {
    /** The name that Logback gives its default appender. */
    private static final String DEFAULT_CONSOLE = "console";

    private boolean hadAppenders;

    /** For the service loader. */
    public LogdyeConfigurator() {}

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        PassThrough.noteStandardStreams();
        // converters.xml needs the name that shading has given the class. It does not rewrite a name in pieces.
        if (!getClass().getPackageName().equals(String.join(".", "io", "github", "logdye", "service"))) {
            System.setProperty("LOGDYE_INCLUDED_WORDS", IncludedWords.class.getName());
        }
        MaskSetting.applyTo(loggers);
        // Another service may have made appenders, and let the search go on.
        hadAppenders = loggers.getLogger(Logger.ROOT_LOGGER_NAME)
                .iteratorForAppenders()
                .hasNext();
        loggers.addListener(this);
        return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }

    @Override
    public void onStart(LoggerContext loggers) {
        if (!hadAppenders
                && loggers.getObject(CoreConstants.SAFE_JORAN_CONFIGURATION) == null
                && loggers.getLogger(Logger.ROOT_LOGGER_NAME).getAppender(DEFAULT_CONSOLE)
                        instanceof ConsoleAppender<ILoggingEvent> console
                && console.getEncoder() instanceof LayoutWrappingEncoder<ILoggingEvent> encoder
                && encoder.getClass() == LayoutWrappingEncoder.class
                && encoder.getLayout() instanceof TTLLLayout) {
            Installer.restyleDefaultConsole(console);
        } else if (!ConsoleOverride.of("debug").isEmpty()) {
            AppenderWalk.of(loggers).forEach(Installer::explainUntouched);
        }
    }

    @Override
    public boolean isResetResistant() {
        return false;
    }

    @Override
    public void onReset(LoggerContext loggers) {}

    @Override
    public void onStop(LoggerContext loggers) {}

    @Override
    public void onLevelChange(Logger logger, Level level) {}

    /** Only XML or a string names these. A tool that drops unused classes from a jar keeps what a service mentions. */
    @SuppressWarnings("unused")
    private static List<Class<?>> namedInXml() {
        return List.of(
                DyeEncoder.class, DyeHtmlEncoder.class, StripEncoder.class, MaskFilter.class, BasicConfigurator.class);
    }
}
