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
enum Configuration {
    PLAIN("%msg"),
    PLAIN_KEY_VALUES("%msg %kvp %mdc"),
    PLAIN_BOOT("%m"),
    COLOR_WORDS("%msg"),
    DEFAULT_THEME("%msg"),
    KEY_VALUES("%msg %kvp %mdc"),
    WORD_RULE("%msg"),
    REPLACE("%replace(%msg){'password=\\S+', 'password=***'}"),
    WIDTH("%-100.-100msg"),
    TWO_LINES("%msg"),
    COLOR_CODE("%msg"),
    BOOT("%m"),
    HTML("%msg"),
    FITTED("%msg");

    static final String PLAIN_HEAD = "%d{HH:mm:ss.SSS} %-5level [%thread] %logger{36} - ";
    private static final String COLORED_HEAD =
            "%gray(%d{HH:mm:ss.SSS}) %highlight(%-5level) %magenta([%thread]) %cyan(%logger{36}) - ";
    private static final String BOOT_PATTERN = "%clr(%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX}){faint} %clr(%5p){} "
            + "%clr(4242){magenta} %clr(--- %esb(){APPLICATION_NAME}%esb{APPLICATION_GROUP}[%15.15t] ){faint}"
            + "%clr(%-40.40logger{39}){cyan} %clr(:){faint} %m%n%wEx";

    private final String message;

    Configuration(String message) {
        this.message = message;
    }

    private boolean isPlain() {
        return this == PLAIN || this == PLAIN_KEY_VALUES || this == PLAIN_BOOT;
    }

    private boolean isBoots() {
        return this == BOOT || this == PLAIN_BOOT;
    }

    Encoder<ILoggingEvent> start(Contender contender, LoggerContext context) {
        if (isBoots()) {
            addBootsWords(context);
        }
        LayoutWrappingEncoder<ILoggingEvent> encoder =
                contender != Contender.PEER ? ours(contender) : this == HTML ? stockHtml(context) : stock();
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setContext(context);
        encoder.start();
        return encoder;
    }

    private DyeEncoder ours(Contender contender) {
        DyeEncoder encoder = this == HTML ? new DyeHtmlEncoder() : new DyeEncoder();
        encoder.setColor(isPlain() ? "auto" : "16");
        encoder.setHighlight(this == COLOR_WORDS ? "none" : "default");
        if (this == FITTED) {
            encoder.setFit("always");
            encoder.setWidth("120");
        } else {
            encoder.setPattern(pattern(this == COLOR_WORDS));
        }
        if (this == FITTED && !contender.isRelease()) {
            // Each trace comes again in a replay, and would only point to the first.
            encoder.setRepeats("keep");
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
        encoder.setPattern(pattern(!isPlain()));
        return encoder;
    }

    private String pattern(boolean colorWords) {
        return isBoots() ? BOOT_PATTERN : (colorWords ? COLORED_HEAD : PLAIN_HEAD) + message + "%n";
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

    private void addBootsWords(LoggerContext context) {
        AnsiOutput.setEnabled(isPlain() ? AnsiOutput.Enabled.NEVER : AnsiOutput.Enabled.ALWAYS);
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
        if (this != KEY_VALUES && this != PLAIN_KEY_VALUES) {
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
        if (styled == isPlain()
                || !text.contains(firstWord)
                || text.contains("PARSER_ERROR")
                || text.contains(" failed]")) {
            throw new IllegalStateException("Unexpected output: " + text);
        }
    }
}
