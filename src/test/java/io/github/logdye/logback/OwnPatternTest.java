package io.github.logdye.logback;

import static io.github.logdye.logback.Events.failure;
import static io.github.logdye.logback.Events.thrownAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.KeyValuePair;

/** A pattern or a layout of the user's own, on a screen. */
class OwnPatternTest {
    private static final String USUAL = "%d{yyyy-MM-dd HH:mm:ss.SSS} [%thread] %-5level %logger{36} - %msg%n";
    private static final String COLUMNS = "<fit>columns</fit>";

    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    private static LoggingEvent failed() {
        return failure(
                thrownAt(new Error("no hunter2"), "shop.Orders.place", "org.h2.A.a", "org.h2.B.b", "org.h2.C.c"));
    }

    private static LoggingEvent paid() {
        LoggingEvent event = Events.of(
                Level.INFO, "worker-1", "shop.Orders", Map.of("traceId", "abc4736", "user", "ada"), "paid hunter2");
        event.addKeyValuePair(new KeyValuePair("card", 4000));
        return event;
    }

    public static class MaskingLayout extends PatternLayout {
        @Override
        public String doLayout(ILoggingEvent event) {
            return super.doLayout(event).replace("hunter2", "***");
        }
    }

    private static String nested(String pattern) {
        return "<layout class='" + MaskingLayout.class.getName() + "'><pattern>" + pattern + "</pattern></layout>";
    }

    @Test
    void itKeepsItsFieldsAndGetsTheWrappingAndTheFoldedTraces() {
        console.with("%level [%thread] %msg%n", "<width>40</width>");

        assertThat(console.show(Events.info("one two three four five six seven eight")))
                .isEqualTo("INFO [main] one two three four five six\n            seven eight\n");
        assertThat(console.show(failed())).isEqualTo("""
                ERROR [main] failed
                  java.lang.Error: no hunter2
                    at shop.Orders.place(Orders.java:7)
                    … 3 frames in H2
                """);
    }

    @Test
    void soDoANestedLayoutAndAMaskAroundTheWholeEvent() {
        for (String[] setUp : new String[][] {
            {null, nested("%level %msg%n")}, {"%replace(%level %msg%n%ex){'hunter2', '***'}%nopex", ""}
        }) {
            console.with(setUp[0], setUp[1] + "<width>40</width>");

            assertThat(console.show(Events.info("one two three four five six seven eight hunter2")))
                    .isEqualTo("INFO one two three four five six seven\n     eight ***\n");
            assertThat(console.show(failed()))
                    .isEqualTo(
                            "ERROR failed\n  java.lang.Error: no ***\n    at shop.Orders.place(Orders.java:7)\n    … 3 frames in H2\n");
        }
    }

    @Test
    void aTraceInDropwizardsFormIsFolded() {
        Throwable cause = thrownAt(new IOException("reset"), "org.h2.A.a", "org.h2.B.b");
        cause.addSuppressed(thrownAt(new IOException("open"), "org.h2.C.c"));
        ILoggingEvent event = failure(thrownAt(new Error("no", cause), "shop.Orders.place"));
        console.with("%m%n%replace(%replace(%rEx){'Wrapped by', 'Causing'}){'(?m)^\\t?', '! '}", "");

        assertThat(console.traceRows(event)).isEqualTo("""
                java.io.IOException: reset
                  at org.h2.A.a(A.java:7)
                  … 1 frame in H2
                  Suppressed: java.io.IOException: open
                    … 1 frame in H2
                Wrapped by: java.lang.Error: no
                  at shop.Orders.place(Orders.java:7)
                """);
    }

    @ParameterizedTest
    @CsvSource({"%ex{full}, 4", "%ex{2}, 2", "%xEx{short}, 1", "'%replace(%ex{3}){x, y}', 3"})
    void aDepthThatTheUserGaveIsKept(String word, int frames) {
        for (String[] setUp :
                new String[][] {{"%m%n" + word, ""}, {"%m%n" + word, COLUMNS}, {null, nested("%m%n" + word)}}) {
            console.with(setUp[0], setUp[1]).show(failed());

            assertThat(console.show(failed()).lines().filter(row -> row.startsWith("    at ")))
                    .hasSize(frames);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "columns"})
    void aPipeGetsThePatternsText(String fit) {
        String stock = Encoders.text(Encoders.stock(Logs.newContext(), USUAL), failed());

        assertThat(console.with(USUAL, "<screen>auto</screen><fit>" + fit + "</fit>")
                        .show(failed()))
                .isEqualTo(stock.replace(System.lineSeparator(), "\n"));
    }

    @Test
    void aNestedLayoutIsNeverFittedInAPipe() {
        console.with(null, nested("%msg%n") + "<screen>auto</screen><fit>always</fit><width>20</width>");

        assertThat(console.show(failed()))
                .startsWith("failed\njava.lang.Error: no ***\n")
                .contains("\tat org.h2.C.c");
    }

    @Test
    void inColumnsAUsualPatternLooksLikeOurOwn() {
        ILoggingEvent event = Events.of(Level.WARN, "worker-1", "shop.Orders", Map.of(), "paid");

        assertThat(console.with(USUAL, COLUMNS).show(event))
                .isEqualTo(console.with(null, "").show(event));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ⇒ ",
            value = {
                "%d %highlight(%-5p) %cyan([%t] %c:%L) %m %kvp%n ⇒ INFO Orders paid hunter2 line=7 card=4000 [worker-1]",
                "level=%p logger=%c app=shop user=%X{user} msg=\"%m\"%n ⇒ INFO Orders paid hunter2 app=shop user=ada",
                "%p [%X{traceId} %X{spanId}] %m%n ⇒ INFO 4736 paid hunter2",
                "%p %replace(%m){'hunter2', '***'} %maskedKvp{card}%n ⇒ INFO paid *** card=\"XXX\"",
                "%p %replace(%t){'\\d', 'n'} %.-4m%n ⇒ INFO paid [worker-n]",
                "%p %.-3X{traceId} %m%n ⇒ INFO paid hunter2 abc"
            })
    void inColumnsTheOtherWordsFollowTheMessageAndMasksHold(String pattern, String shown) {
        assumeTrue(Logs.hasMaskedKvp() || !pattern.contains("maskedKvp"));

        assertThat(console.with(pattern, COLUMNS).words(paid())).isEqualTo(shown);
        assertThat(console.notes()).noneMatch(note -> note.contains("columns, since"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%p %m%n  %X{user}%n", "%p %m%n%replace(%X{user}){x, y}%n%ex"})
    void inColumnsAFieldOnAFurtherLineIsNotTakenForAnException(String pattern) {
        LoggingEvent event = paid();
        event.setThrowableProxy(new ThrowableProxy(thrownAt(new Error("no"), "shop.Orders.place")));

        assertThat(console.with(pattern, COLUMNS).show(event))
                .endsWith("paid hunter2 ada\n  java.lang.Error: no\n    at shop.Orders.place(Orders.java:7)\n");
    }

    /** Starts each line of a trace with a mark. */
    public static class PrefixingLayout extends PatternLayout {
        @Override
        public String doLayout(ILoggingEvent event) {
            return super.doLayout(event).replaceAll("\n\t?(?=.)", "\n> ");
        }
    }

    @Test
    void aFrameBehindAShortPrefixStaysWhole() {
        console.with(
                null,
                "<layout class='" + PrefixingLayout.class.getName()
                        + "'><pattern>%p %m%n</pattern></layout><width>40</width>");

        assertThat(console.show(failed())).contains("> at shop.Orders.place(Orders.java:7)\n");
        assertThat(console.show(failure(thrownAt(new Error(), "shop.PendingOrders.place"))))
                .contains("> at shop.PendingOrders.place(PendingOrders.java:7)\n");
        assertThat(console.show(failure(thrownAt(new Error(), "shop.Orders.replace"))))
                .contains("> at shop.Orders.replace(Orders.java:7)\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ⇒ ",
            value = {
                "%replace(%p %m){'INFO paid \\w+', 'gone'}%n ⇒ gone ⇒ %replace works on several fields",
                "%.-9(%p %m)%n ⇒ INFO paid ⇒ the width of a group",
                "%p %c%n ⇒ INFO shop.Orders ⇒ no %msg"
            })
    void whereColumnsAreNotSafeItActsAsAutoAndSaysWhy(String pattern, String shown, String reason) {
        assertThat(console.with(pattern, COLUMNS).show(paid())).isEqualTo(shown + "\n");
        assertThat(console.notes())
                .filteredOn(note -> note.contains("columns, since"))
                .singleElement()
                .asString()
                .contains(reason);
    }
}
