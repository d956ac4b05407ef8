package io.github.logdye.logback;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Consumer;

/** A real logger context, configured from real XML, whose appender OUT writes to memory. */
public final class Logs {
    final LoggerContext context = newContext();
    final Logger log = context.getLogger("shop.Orders");

    private Logs() {}

    public static LoggerContext newContext() {
        LoggerContext context = new LoggerContext();
        context.setName("test");
        context.setMDCAdapter(new LogbackMDCAdapter());
        return context;
    }

    /** Older versions of Logback lack the word, and cannot read the files of today's Spring Boot either. */
    static boolean hasMaskedKvp() {
        PatternLayout layout = new PatternLayout();
        layout.setContext(newContext());
        return layout.getEffectiveConverterMap().containsKey("maskedKvp");
    }

    /** Takes the content of a whole configuration. */
    static Logs configured(String xml) {
        return new Logs().load(xml);
    }

    static Logs withEncoder(String encoder) {
        return configured(appender(encoder));
    }

    /** A DyeEncoder in true colour, unless the settings say otherwise. */
    static Logs styled(String pattern, String settings) {
        return plain(pattern, "<color>truecolor</color>" + settings);
    }

    static Logs styled(String pattern) {
        return styled(pattern, "");
    }

    /** A null pattern stands for the built-in one. */
    static Logs plain(String pattern, String settings) {
        return withEncoder(encoder("DyeEncoder", pattern, "<charset>UTF-8</charset>" + settings));
    }

    static Logs plain(String pattern) {
        return plain(pattern, "");
    }

    static Logs themed(String pattern, Theme theme) {
        return inJava(pattern, encoder -> encoder.useTheme(theme));
    }

    static Logs inJava(String pattern, Consumer<DyeEncoder> settings) {
        Logs logs = new Logs();
        MemoryAppender appender = new MemoryAppender();
        appender.setContext(logs.context);
        appender.setName("OUT");
        appender.setEncoder(Encoders.dye(logs.context, pattern, "truecolor", settings));
        appender.start();
        logs.context.getLogger("ROOT").addAppender(appender);
        return logs;
    }

    static String encoder(String type, String pattern, String settings) {
        return "<encoder class='io.github.logdye.logback." + type + "'>"
                + (pattern == null ? "" : "<pattern><![CDATA[" + pattern + "]]></pattern>") + settings + "</encoder>";
    }

    static String appender(String content) {
        return "<appender name='OUT' class='" + MemoryAppender.class.getName() + "'>" + content + "</appender>"
                + "<root level='TRACE'><appender-ref ref='OUT'/></root>";
    }

    static String style(String role, String dye) {
        return "<style><name>" + role + "</name><dye>" + dye + "</dye></style>";
    }

    static String word(String word, Class<?> converter) {
        String name = converter.getName();
        return "<conversionRule conversionWord='" + word + "' class='" + name + "' converterClass='" + name + "'/>";
    }

    Logs load(String xml) {
        JoranConfigurator joran = new JoranConfigurator();
        joran.setContext(context);
        try {
            joran.doConfigure(new ByteArrayInputStream(("<configuration>" + xml + "</configuration>").getBytes(UTF_8)));
        } catch (JoranException e) {
            throw new AssertionError(e);
        }
        return this;
    }

    byte[] bytes() {
        return ((MemoryAppender) context.getLogger("ROOT").getAppender("OUT")).take();
    }

    /** Returns what was written since the last look. */
    String output() {
        return new String(bytes(), UTF_8).replace(System.lineSeparator(), "\n");
    }

    String output(ILoggingEvent event) {
        log.callAppenders(event);
        return output();
    }

    /** Logs at INFO, and returns the output. */
    String info(String template, Object... arguments) {
        log.info(template, arguments);
        return output();
    }

    /** Logs at INFO, and spells what a terminal shows. */
    String screen(String template, Object... arguments) {
        return Screen.screen(info(template, arguments));
    }

    List<String> statuses(int level) {
        return context.getStatusManager().getCopyOfStatusList().stream()
                .filter(status -> status.getLevel() == level)
                .map(Status::getMessage)
                // Some Logback versions object to either spelling of conversionRule.
                .filter(message -> !message.contains("[converterClass]") && !message.startsWith("[class]"))
                .toList();
    }

    /** Returns every status of a context as it would be printed, with its exceptions. */
    public static String allStatuses(LoggerContext context) {
        StringBuilder all = new StringBuilder();
        for (Status status : context.getStatusManager().getCopyOfStatusList()) {
            all.append(status.getMessage()).append('\n');
            for (Throwable cause = status.getThrowable(); cause != null; cause = cause.getCause()) {
                all.append(cause).append('\n');
            }
        }
        return all.toString();
    }

    /** Returns the warnings, and fails on an error, which would abort Spring Boot. */
    List<String> warnings() {
        if (!statuses(Status.ERROR).isEmpty()) {
            throw new AssertionError("ERROR statuses: " + statuses(Status.ERROR));
        }
        return statuses(Status.WARN);
    }
}
