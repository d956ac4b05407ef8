package io.github.logdye.logback;

import static io.github.logdye.logback.WatchedConsole.BOOTS_PATTERN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import java.io.OutputStream;
import net.logstash.logback.encoder.LogstashEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a screen adds to Spring Boot's pattern, which prints no key-value and no MDC entry of ours. */
class MaskedContextTest {
    private static final String ADDED = "4736 login failed password=*** ssn=078-05-1120 url=/?token=***";

    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    private String login() {
        console.logs().context.getMDCAdapter().put("requestId", "4736");
        console.logs().context.getMDCAdapter().put("apiKey", "hunter2");
        console.logs()
                .log
                .atInfo()
                .addKeyValue("password", "hunter2")
                .addKeyValue("ssn", "078-05-1120")
                .addKeyValue("url", "/?token=hunter2")
                .log("login failed");
        return console.output().replaceAll("\\s+", " ").replace("\"", "");
    }

    private <T extends Appender<ILoggingEvent>> T started(T appender) {
        appender.setContext(console.logs().context);
        appender.setName("OTHER");
        appender.start();
        return appender;
    }

    private Appender<ILoggingEvent> output(Encoder<ILoggingEvent> encoder) {
        encoder.setContext(console.logs().context);
        encoder.start();
        OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
        appender.setContext(console.logs().context);
        appender.setEncoder(encoder);
        appender.setOutputStream(OutputStream.nullOutputStream());
        return started(appender);
    }

    private static <T extends PatternLayoutEncoder> T patterned(T encoder, String pattern) {
        encoder.setPattern(pattern);
        encoder.setCharset(UTF_8);
        return encoder;
    }

    private void attach(String logger, Appender<ILoggingEvent> appender) {
        console.logs().context.getLogger(logger).addAppender(appender);
    }

    @Test
    void whatIsAddedIsMaskedAsSecretsWouldMaskIt() {
        console.with(BOOTS_PATTERN, "");
        assertThat(login()).contains(ADDED);

        console.with(BOOTS_PATTERN, "<context>all</context>");
        assertThat(login()).contains(ADDED, "apiKey=***");
    }

    @Test
    void outputsThatAreKnownToHideNothingChangeNothing() {
        console.with(BOOTS_PATTERN, "");
        AsyncAppender async = new AsyncAppender();
        async.addAppender(output(new JsonEncoder()));
        attach("ROOT", started(async));
        attach("ROOT", output(patterned(new PatternLayoutEncoder(), "%d %msg %kvp %X%n")));
        attach("shop", output(new DyeEncoder()));
        attach("shop.Order", output(new LogstashEncoder()));

        assertThat(login()).contains(ADDED);
        async.stop();
    }

    @ParameterizedTest
    @ValueSource(strings = {"%msg %maskedKvp{ssn}", "%replace(%kvp){'\\d', '*'}", "%msg %.5kvp"})
    void nothingIsAddedBesideAPatternThatMayHideAValue(String pattern) {
        for (PatternLayoutEncoder encoder : new PatternLayoutEncoder[] {new PatternLayoutEncoder(), new DyeEncoder()}) {
            console.with(BOOTS_PATTERN, "");
            assertThat(login()).contains(ADDED);

            attach("shop", output(patterned(encoder, pattern)));

            assertThat(login()).contains("login failed").doesNotContain("ssn", "4736");
            assertThat(console.notes()).anyMatch(note -> note.contains("\"OTHER\" may hide"));
        }
    }

    @Test
    void nothingIsAddedBesideAThemeThatFormatsAValue() {
        console.with(BOOTS_PATTERN, "");
        DyeEncoder file = new DyeEncoder();
        file.useTheme(Theme.none().with("value.ssn", Dye.of().format(value -> "***")));
        attach("ROOT", output(file));

        assertThat(login()).contains("login failed").doesNotContain("ssn");
    }

    @Test
    void nothingIsAddedBesideAnUnknownEncoderOrAppenderUnlessContextIsSet() {
        console.with(BOOTS_PATTERN, "");
        attach("ROOT", output(patterned(new PatternLayoutEncoder() {}, "%msg")));
        assertThat(login()).doesNotContain("ssn");

        console.with(BOOTS_PATTERN, "");
        attach("ROOT", started(new AppenderBase<ILoggingEvent>() {
            @Override
            protected void append(ILoggingEvent event) {}
        }));
        assertThat(login()).doesNotContain("ssn");

        console.with(BOOTS_PATTERN, "<context>auto</context>");
        attach("ROOT", output(new LogstashEncoder()));
        assertThat(login()).contains(ADDED);
    }

    public static final class HidingPairs extends ClassicConverter {
        @Override
        public String convert(ILoggingEvent event) {
            return "";
        }
    }

    @Test
    void nothingIsAddedWhereARuleReplacesKvp() {
        console.with(Logs.word("kvp", HidingPairs.class), BOOTS_PATTERN, "");

        assertThat(login()).contains("login failed").doesNotContain("ssn");
    }
}
