package io.github.logdye.logback;

import static io.github.logdye.logback.WatchedConsole.BOOTS_PATTERN;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.KeyValuePair;

/** Payloads, noisy libraries and tracing keys, from a logged event to the screen. */
class ScreenCasesTest {
    private static final String NO_BROKER = "[Producer clientId=producer-1] Connection to node -1"
            + " (localhost/127.0.0.1:9092) could not be established. Node may not be available, so the producer"
            + " will wait and then try again.";

    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    private record Address(String street, String city, String country) {}

    private record Order(String id, Address ship, Address bill) {}

    private static LoggingEvent warning(Level level, String message) {
        return Events.of(level, "main", "org.apache.kafka.NetworkClient", Map.of(), message);
    }

    private String sixWarnings(String pattern, String settings) {
        console.with(pattern, settings);
        StringBuilder screen = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            screen.append(console.show(warning(Level.WARN, NO_BROKER)));
        }
        return screen.toString();
    }

    @Test
    void aRepeatedWarningTakesOneRow() {
        assertThat(sixWarnings(BOOTS_PATTERN, "").lines())
                .hasSize(8)
                .last()
                .asString()
                .matches(".* WARN  NetworkClient +… as at [\\d:.]{12} \\(6th time\\)");
        assertThat(sixWarnings(null, "<stackTraces>full</stackTraces>")).containsOnlyOnce("Connection to node");
        assertThat(sixWarnings(null, "<repeats>keep</repeats>").lines()).hasSize(18);
        assertThat(sixWarnings(null, "<screen>false</screen><fit>always</fit>")).doesNotContain("as at");
    }

    @Test
    void inAPatternOfOnesOwnTheOtherFieldsStay() {
        assertThat(sixWarnings("%d{ss.SSS} %p %m [%t]%n", ""))
                .endsWith("\n56.789 WARN … as at 56.789 (6th time) [main]\n");
        assertThat(console.show(warning(Level.ERROR, NO_BROKER))).contains("Connection to node");
    }

    @Test
    void withNoTimeToPointToAMessageIsShownAgain() {
        assertThat(sixWarnings("%p %m%n", "")).doesNotContain("…");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d{ss} %m %kvp%n", ""})
    void aRecordAsAKeyValueShowsItsDepth(String pattern) {
        Address address = new Address("12 St James's Square, second floor", "London", "United Kingdom");
        LoggingEvent event = Events.info("Placed");
        event.addKeyValuePair(new KeyValuePair("order", new Order("SHOP-1", address, address)));

        assertThat(console.with(pattern.isEmpty() ? null : pattern, "").show(event))
                .containsPattern("Placed order=\"?Order\\[\n( +)id=SHOP-1,\\s+ship=Address\\[[^]]*],\n\\1bill=Address");
    }

    @Test
    void theCallersClassFillsAnEmptyLoggerColumn() {
        String pattern = "%d{ISO8601} [myid:%X{myid}] - %-5p [%t:%C{1}@%L] - %m%n";
        LoggingEvent event = Events.of(Level.INFO, "peer-1", "zk", Map.of("myid", "3"), "Elected");

        assertThat(console.with(pattern, "<fit>columns</fit>").words(event))
                .isEqualTo("INFO Orders Elected [myid:3] line=7 [peer-1]");
        assertThat(console.with("%p %C{0} %c %m%n", "<fit>columns</fit>").words(event))
                .isEqualTo("INFO zk Elected Orders");
    }

    @ParameterizedTest
    @CsvSource({
        "dd.trace_id, dd.span_id",
        "X-B3-TraceId, X-B3-SpanId",
        "logging.googleapis.com/trace, logging.googleapis.com/spanId",
        "AWSRequestId, spanId",
        "X-Correlation-Id, spanId"
    })
    void theUsualTracingKeysGiveATagAndTheirSpansAreLeftOut(String key, String spanKey) {
        LoggingEvent event = Events.of(
                Level.INFO, "main", "shop.Orders", Map.of(key, "4bf92f3577b3b7c1", spanKey, "00f067aa"), "Paid");
        String pattern = "%p %c [%X{" + key + "} %X{" + spanKey + "}] %m%n";

        assertThat(console.with(null, "").words(event)).isEqualTo("INFO Orders b7c1 Paid");
        assertThat(console.with(pattern, "<fit>columns</fit>").words(event)).isEqualTo("INFO Orders b7c1 Paid");
    }

    @Test
    void aWideFrameIsShortenedUnlessAnIdeMayLinkIt() {
        String method = "shop.billing.invoices.export.formats.InvoiceExporter.writeAllTheOpenInvoices";
        LoggingEvent event = Events.failure(Events.thrownAt(new Error("no"), method + "x".repeat(25)));

        assertThat(console.with(null, "<width>80</width>").show(event).lines()).allMatch(row -> row.length() <= 80);
        assertThat(console.with(null, "<width>auto</width>").show(event)).contains("at " + method);
    }

    @Test
    void compactKeepsTheFrameThatThrewTheRootCause() {
        Throwable cause = Events.thrownAt(
                new NumberFormatException("x"),
                "java.lang.Integer.parseInt",
                "java.lang.Integer.valueOf",
                "shop.Cart.read");

        assertThat(Logs.plain("%ex", "<stackTraces>compact</stackTraces><appPackages>shop</appPackages>")
                        .output(Events.failure(cause)))
                .isEqualToNormalizingNewlines("""
                        java.lang.NumberFormatException: x
                        \tat java.lang.Integer.parseInt(Integer.java:7)
                        \t... 1 frame in the JDK
                        \tat shop.Cart.read(Cart.java:7)
                        """);
    }

    @Test
    void aLineOfSourceShowsNoPassword() {
        SQLException refused = getConnection("jdbc:h2:mem:shop", "admin", "hunter2");

        assertThat(console.with(null, "").show(Events.failure(refused)))
                .contains("│ SQLException refused = getConnection(\"…\", \"…\", \"…\");")
                .doesNotContain("hunter2");
    }

    private static SQLException getConnection(String... unused) {
        return new SQLException("refused");
    }

    @Test
    void aDirectionalOverrideInAnyColumnIsSpelledOut() {
        String odd = "a\u202eb";
        LoggingEvent event = Events.of(Level.WARN, odd, odd, Map.of("traceId", odd), "Paid");
        event.addKeyValuePair(new KeyValuePair(odd, odd));

        assertThat(console.with(null, "").show(event)).contains("202e").doesNotContain("\u202e");
    }
}
