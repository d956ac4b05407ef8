package io.github.logdye.logback;

import static net.logstash.logback.argument.StructuredArguments.defer;
import static net.logstash.logback.argument.StructuredArguments.entries;
import static net.logstash.logback.argument.StructuredArguments.fields;
import static net.logstash.logback.argument.StructuredArguments.keyValue;
import static net.logstash.logback.argument.StructuredArguments.raw;
import static net.logstash.logback.argument.StructuredArguments.value;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import co.elastic.logging.logback.EcsEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.logdye.Dye;
import io.github.logdye.pen.Pen;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.context.Scope;
import io.opentelemetry.instrumentation.logback.appender.v1_0.OpenTelemetryAppender;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.logs.SdkLoggerProvider;
import io.opentelemetry.sdk.logs.export.SimpleLogRecordProcessor;
import io.opentelemetry.sdk.testing.exporter.InMemoryLogRecordExporter;
import io.opentelemetry.sdk.testing.exporter.InMemorySpanExporter;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.SimpleSpanProcessor;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import net.logstash.logback.encoder.LogstashEncoder;
import net.logstash.logback.marker.Markers;
import org.junit.jupiter.api.Test;
import org.slf4j.Marker;
import org.slf4j.helpers.BasicMarkerFactory;

/** Each encoder and appender is the real library's. */
class MaskFilterOutputsTest {
    private final MaskedLog masked = MaskedLog.secrets();
    private final Logger log = masked.log;

    /** Its text shows no field, but Jackson writes them all. */
    public static final class Account {
        public final String owner = "ada";
        public final List<Map<String, String>> logins = List.of(Map.of("password", "hunter2"));

        @Override
        public String toString() {
            return "Account of ada";
        }
    }

    public record Point(int x, int y) {}

    private void logEverywhere() {
        masked.context.getMDCAdapter().put("token", "hunter2");
        log.atError()
                .addKeyValue("secret", "hunter2")
                .addKeyValue("count", 3)
                .setCause(new IllegalStateException("pwd=hunter2", new IOException("pwd=hunter2")))
                .log("password={} for {}", "hunter2", "ada");
    }

    private static JsonNode json(Supplier<String> out) throws IOException {
        String line = out.get();
        assertThat(line).doesNotContain("hunter2");
        return new ObjectMapper().readTree(line);
    }

    @Test
    void logbacksJsonEncoder() throws IOException {
        Supplier<String> out = masked.output(new JsonEncoder());

        logEverywhere();

        JsonNode event = json(out);
        assertThat(event.get("message").asText()).isEqualTo("password={} for {}");
        assertThat(event.get("arguments")).hasToString("[\"***\",\"ada\"]");
        assertThat(event.at("/throwable/className").asText()).isEqualTo("java.lang.IllegalStateException");
        assertThat(event.at("/throwable/cause/message").asText()).isEqualTo("pwd=***");
    }

    @Test
    void elasticsEncoder() throws IOException {
        Supplier<String> out = masked.output(new EcsEncoder());

        logEverywhere();

        JsonNode event = json(out);
        assertThat(event.get("message").asText()).isEqualTo("password=*** for ada");
        assertThat(event.get("error.stack_trace").asText())
                .startsWith("java.lang.IllegalStateException: pwd=***")
                .contains("logEverywhere", "Caused by: java.io.IOException: pwd=***");
    }

    @Test
    void logstashEncoder() throws IOException {
        Supplier<String> out = masked.output(new LogstashEncoder());

        logEverywhere();

        JsonNode event = json(out);
        assertThat(List.of(event.get("token"), event.get("secret"), event.get("count")))
                .hasToString("[\"***\", \"***\", 3]");
        assertThat(event.get("stack_trace").asText()).startsWith("java.lang.IllegalStateException: pwd=***");
    }

    @Test
    void logstashsStructuredArgumentsKeepTheirFields() throws IOException {
        Supplier<String> out = masked.output(new LogstashEncoder());

        log.info(
                "{} {} {}",
                keyValue("password", "hunter2"),
                value("token", "hunter2"),
                keyValue("at", new Point(1, 2)),
                entries(Map.of("db", Map.of("pwd", "hunter2"))),
                raw("body", "{\"secret\":\"hunter2\"}"),
                fields(new Account()),
                defer(() -> keyValue("apiKey", "hunter2")));

        JsonNode event = json(out);
        assertThat(event.get("message").asText()).isEqualTo("password=*** *** at=Point[x=1, y=2]");
        assertThat(List.of("/password", "/token", "/db/pwd", "/apiKey"))
                .allMatch(field -> event.at(field).asText().equals("***"));
        assertThat(event.at("/at/y").isInt()).isTrue();
        assertThat(event.get("body").asText()).isEqualTo("{\"secret\":\"***\"}");
    }

    @Test
    void logstashsMarkersKeepTheirFieldsAndReferences() throws IOException {
        Supplier<String> out = masked.output(new LogstashEncoder());
        Marker audit = new BasicMarkerFactory().getDetachedMarker("AUDIT");
        audit.add(Markers.append("user", "ada")
                .and(Markers.aggregate(
                        Markers.append("password", "hunter2"),
                        Markers.appendRaw("ids", "[1]").and(Markers.defer(() -> Markers.append("jwt", "hunter2"))))));

        log.info(audit, "hello");

        JsonNode event = json(out);
        assertThat(List.of(
                        event.get("user"),
                        event.get("password"),
                        event.get("jwt"),
                        event.get("ids"),
                        event.get("tags")))
                .hasToString("[\"ada\", \"***\", \"***\", [1], [\"AUDIT\"]]");
    }

    @Test
    void objectWhoseFieldsHoldASecretIsWrittenAsItsText() throws IOException {
        Supplier<String> out = masked.output(new LogstashEncoder());

        log.atInfo()
                .addKeyValue("account", new Account())
                .addKeyValue("accounts", List.of(new Account()))
                .addKeyValue("at", new Point(1, 2))
                .log("hello");

        JsonNode event = json(out);
        assertThat(List.of(event.get("account"), event.get("accounts"), event.get("at")))
                .hasToString("[\"Account of ada\", [\"Account of ada\"], {\"x\":1,\"y\":2}]");
    }

    @Test
    void asyncAppender() {
        ListAppender<ILoggingEvent> behind = new ListAppender<>();
        behind.start();
        AsyncAppender async = new AsyncAppender();
        async.setIncludeCallerData(true);
        async.addAppender(behind);
        masked.attach(async);

        logEverywhere();
        async.stop();

        assertThat(behind.list).singleElement().satisfies(event -> {
            assertThat(event.getFormattedMessage()).isEqualTo("password=*** for ada");
            assertThat(event.getMDCPropertyMap()).isEqualTo(Map.of("token", "***"));
            assertThat(event.getThreadName()).isEqualTo(Thread.currentThread().getName());
            assertThat(event.getCallerData()[0].getMethodName()).isEqualTo("logEverywhere");
        });
    }

    @Test
    void openTelemetrysAppender() {
        InMemoryLogRecordExporter exported = InMemoryLogRecordExporter.create();
        SdkLoggerProvider provider = SdkLoggerProvider.builder()
                .addLogRecordProcessor(SimpleLogRecordProcessor.create(exported))
                .build();
        OpenTelemetryAppender appender = new OpenTelemetryAppender();
        appender.setCaptureKeyValuePairAttributes(true);
        appender.setCaptureMdcAttributes("*");
        appender.setCaptureArguments(true);
        masked.attach(appender)
                .setOpenTelemetry(
                        OpenTelemetrySdk.builder().setLoggerProvider(provider).build());

        logEverywhere();

        assertThat(exported.getFinishedLogRecordItems())
                .singleElement()
                .satisfies(record -> assertThat(record.getBodyValue() + " " + record.getAttributes())
                        .doesNotContain("hunter2")
                        .contains("password=*** for ada", "java.lang.IllegalStateException: pwd=***", "count=3"));
    }

    @Test
    void openTelemetrysMdcAppenderStillAddsItsIds() {
        ListAppender<ILoggingEvent> behind = new ListAppender<>();
        behind.start();
        var appender = new io.opentelemetry.instrumentation.logback.mdc.v1_0.OpenTelemetryAppender();
        appender.addAppender(behind);
        masked.attach(appender);
        Span span = SdkTracerProvider.builder()
                .addSpanProcessor(SimpleSpanProcessor.create(InMemorySpanExporter.create()))
                .build()
                .get("shop")
                .spanBuilder("order")
                .startSpan();

        try (Scope current = span.makeCurrent()) {
            logEverywhere();
        }

        assertThat(behind.list.get(0).getMDCPropertyMap())
                .containsEntry("token", "***")
                .containsEntry("trace_id", span.getSpanContext().getTraceId());
    }

    @Test
    void maskedTextHasTheStylesThatItWouldHaveIfItHadBeenLoggedSo() {
        List<Function<String, Object>> arguments = List.of(
                secret -> "user=ada password=" + secret,
                secret -> Dye.of("bold red").text("password=" + secret + " now"),
                secret -> Pen.create()
                        .text("pwd=")
                        .text(secret, "underline")
                        .text(" ok", "blue")
                        .toStyledText(),
                secret -> Dye.of("green").text("a ").append(Dye.role("number").text("token=" + secret)),
                secret -> "password=\u001b[1m" + secret + "\u001b[0m next");
        MaskedLog plain = new MaskedLog();
        Supplier<String> expected = plain.output(dyeEncoder());
        Supplier<String> out = masked.output(dyeEncoder());

        for (Function<String, Object> argument : arguments) {
            plain.log.info("{} of {} token={}", argument.apply("***"), "shop", "***");
            log.info("{} of {} token={}", argument.apply("hunter2"), "shop", "hunter2");

            assertThat(out.get()).contains("\u001b[").isEqualTo(expected.get());
        }
    }

    private static DyeEncoder dyeEncoder() {
        DyeEncoder encoder = new DyeEncoder();
        encoder.setPattern("%level %msg%n");
        encoder.setColor("truecolor");
        encoder.setTheme("dark");
        return encoder;
    }
}
