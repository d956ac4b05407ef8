package io.github.logdye.benchmark;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.html.HTMLLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.DyeHtmlEncoder;
import io.github.logdye.logback.RuleSetting;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.slf4j.event.KeyValuePair;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.logging.logback.ColorConverter;
import org.springframework.boot.logging.logback.EnclosedInSquareBracketsConverter;
import org.springframework.boot.logging.logback.ExtendedWhitespaceThrowableProxyConverter;

/** A way to set logging up, both with Logdye and with the stock Logback that it replaces. */
public enum Configuration {
    DEFAULT_THEME("Default theme", "%msg"),
    KEY_VALUES("With %kvp and %mdc", "%msg %kvp %mdc"),
    WORD_RULE("One word rule", "%msg"),
    REPLACE("%replace around the message", "%replace(%msg){'password=\\S+', 'password=***'}"),
    WIDTH("A width on the message", "%-100.-100msg"),
    TWO_LINES("A two-line message", "%msg"),
    COLOR_CODE("A message with a colour code", "%msg"),
    BOOT("Spring Boot's default pattern", "%m"),
    HTML("HTML", "%msg"),
    FITTED("The fitted console", "%msg"),
    COLOR_WORDS("Colour words, highlight none", "%msg"),
    PLAIN("Plain", "%msg");

    static final String PLAIN_HEAD = "%d{HH:mm:ss.SSS} %-5level [%thread] %logger{36} - ";
    private static final String COLORED_HEAD =
            "%gray(%d{HH:mm:ss.SSS}) %highlight(%-5level) %magenta([%thread]) %cyan(%logger{36}) - ";
    private static final String BOOT_PATTERN = "%clr(%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX}){faint} %clr(%5p){} "
            + "%clr(4242){magenta} %clr(--- %esb(){APPLICATION_NAME}%esb{APPLICATION_GROUP}[%15.15t] ){faint}"
            + "%clr(%-40.40logger{39}){cyan} %clr(:){faint} %m%n%wEx";

    final String title;
    private final String message;

    Configuration(String title, String message) {
        this.title = title;
        this.message = message;
    }

    String peerName() {
        return switch (this) {
            case BOOT -> "Boot's %clr";
            case HTML -> "HTMLLayout";
            case PLAIN -> "Logback, plain";
            default -> "Logback, colour words";
        };
    }

    /** Returns the configuration whose stock side does the same work as this one's, so that it is measured once. */
    Configuration sameForLogback() {
        return this == WORD_RULE || this == FITTED || this == COLOR_WORDS ? DEFAULT_THEME : this;
    }

    Encoder<ILoggingEvent> start(boolean logdye, LoggerContext context) {
        if (this == BOOT) {
            addBootsWords(context);
        }
        LayoutWrappingEncoder<ILoggingEvent> encoder = logdye ? ours() : this == HTML ? stockHtml(context) : stock();
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setContext(context);
        encoder.start();
        return encoder;
    }

    private DyeEncoder ours() {
        DyeEncoder encoder = this == HTML ? new DyeHtmlEncoder() : new DyeEncoder();
        encoder.setColor(this == PLAIN ? "auto" : "16");
        encoder.setHighlight(this == COLOR_WORDS ? "none" : "default");
        if (this == FITTED) {
            encoder.setFit("always");
            encoder.setWidth("120");
        } else {
            encoder.setPattern(pattern(this == COLOR_WORDS));
        }
        if (this == WORD_RULE) {
            RuleSetting rule = new RuleSetting();
            rule.setWord("failed");
            rule.setDye("bold red");
            encoder.addRule(rule);
        }
        return encoder;
    }

    private PatternLayoutEncoder stock() {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setPattern(pattern(this != PLAIN));
        return encoder;
    }

    private String pattern(boolean colorWords) {
        return this == BOOT ? BOOT_PATTERN : (colorWords ? COLORED_HEAD : PLAIN_HEAD) + message + "%n";
    }

    private static LayoutWrappingEncoder<ILoggingEvent> stockHtml(LoggerContext context) {
        HTMLLayout layout = new HTMLLayout();
        layout.setContext(context);
        layout.setPattern("%d{HH:mm:ss.SSS}%level%thread%logger{36}%msg");
        layout.start();
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setLayout(layout);
        return encoder;
    }

    private static void addBootsWords(LoggerContext context) {
        AnsiOutput.setEnabled(AnsiOutput.Enabled.ALWAYS);
        context.putProperty("APPLICATION_NAME", "shop");
        context.putObject(
                CoreConstants.PATTERN_RULE_REGISTRY,
                Map.of(
                        "clr", ColorConverter.class.getName(),
                        "esb", EnclosedInSquareBracketsConverter.class.getName(),
                        "wEx", ExtendedWhitespaceThrowableProxyConverter.class.getName()));
    }

    /** Returns a line's event, with what this configuration is about added to it. */
    LoggingEvent eventOf(Line line, LoggerContext context) {
        String more = this == TWO_LINES ? "\nSee the manual" : this == COLOR_CODE ? " \033[32mdone\033[0m" : "";
        if (this != KEY_VALUES) {
            return line.toEvent(context, more, Map.of());
        }
        LoggingEvent event = line.toEvent(context, more, Map.of("traceId", "4bf92f3577b34da6", "user", "ada"));
        event.addKeyValuePair(new KeyValuePair("order", 1042));
        event.addKeyValuePair(new KeyValuePair("status", "paid"));
        return event;
    }

    /** Refuses to measure an encoder that does not do the work that its name says. */
    void check(byte[] output, String loggedMessage) {
        String text = new String(output, StandardCharsets.UTF_8);
        boolean styled = text.contains(this == HTML ? "class=" : "\033[");
        String firstWord = loggedMessage.strip().split("\\W", 2)[0];
        if (styled == (this == PLAIN)
                || !text.contains(firstWord)
                || text.contains("PARSER_ERROR")
                || text.contains(" failed]")) {
            throw new IllegalStateException("Unexpected output: " + text);
        }
    }
}
