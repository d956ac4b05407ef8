package io.github.logdye.logback;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.status.Status;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.boot.logging.logback.ColorConverter;
import org.springframework.boot.logging.logback.CorrelationIdConverter;
import org.springframework.boot.logging.logback.EnclosedInSquareBracketsConverter;
import org.springframework.boot.logging.logback.ExtendedWhitespaceThrowableProxyConverter;

/** A real console appender that the screen setting has switched on, and the standard output that it writes to. */
final class WatchedConsole implements BeforeEachCallback, AfterEachCallback {
    static final String BOOTS_WORDS = Logs.word("clr", ColorConverter.class)
            + Logs.word("esb", EnclosedInSquareBracketsConverter.class)
            + Logs.word("wEx", ExtendedWhitespaceThrowableProxyConverter.class)
            + Logs.word("correlationId", CorrelationIdConverter.class);
    static final String BOOTS_PATTERN = bootsPattern("%5p", "%wEx");
    private static final String SCREEN =
            "<charset>UTF-8</charset><screen>true</screen><width>120</width><color>never</color>";

    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private PrintStream original;
    private Logs logs;

    static String bootsPattern(String level, String trace) {
        return bootsPattern(level, "%correlationId{traceId(32),spanId(16)}", trace);
    }

    static String bootsPattern(String level, String correlation, String trace) {
        return "%clr(%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX}){faint} %clr(" + level + "){} %clr(42){magenta} "
                + "%clr(--- %esb(){APPLICATION_NAME}%esb{APPLICATION_GROUP}[%15.15t] " + correlation + "){faint}"
                + "%clr(%-40.40logger{39}){cyan} %clr(:){faint} %m%n" + trace;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        original = System.out;
        System.setOut(new PrintStream(written, true, StandardCharsets.UTF_8));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        System.setOut(original);
    }

    /** A null pattern stands for the built-in one. */
    WatchedConsole with(String pattern, String settings) {
        return with("", pattern, settings);
    }

    WatchedConsole with(String rules, String pattern, String settings) {
        return with(ConsoleAppender.class, rules, pattern, settings);
    }

    WatchedConsole with(Class<?> appender, String rules, String pattern, String settings) {
        logs = Logs.configured(BOOTS_WORDS + rules + "<appender name='OUT' class='" + appender.getName() + "'>"
                + Logs.encoder("DyeEncoder", pattern, SCREEN + settings)
                + "</appender><root level='TRACE'><appender-ref ref='OUT'/></root>");
        written.reset();
        return this;
    }

    Logs logs() {
        return logs;
    }

    /** Returns what was written since the last look. */
    String output() {
        String text = written.toString(StandardCharsets.UTF_8);
        written.reset();
        return text.replace(System.lineSeparator(), "\n");
    }

    String show(ILoggingEvent event) {
        logs.log.callAppenders(event);
        return output();
    }

    /** Returns an event's rows from its level on, with single spaces. */
    String words(ILoggingEvent event) {
        return show(event)
                .replaceFirst("^[\\d:.]+ ", "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** Returns the rows under an event's first, without their common indentation. */
    String traceRows(ILoggingEvent event) {
        String text = show(event);
        return text.substring(text.indexOf('\n') + 1).replaceAll("(?m)^  ", "");
    }

    List<String> notes() {
        return logs.statuses(Status.INFO);
    }
}
