package io.github.logdye.logback;

import static io.github.logdye.logback.WatchedConsole.BOOTS_PATTERN;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.KeyValuePair;

/** Events that are hard on a screen: none is lost, and none passes for two. */
class ScreenFailuresTest {
    private static final String FORGED = "ada\n12:00:00 ERROR forged";

    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    @Test
    void aBrokenFrameCostsOnlyTheTrace() {
        LoggingEvent event = Events.failure(Events.thrownAt(new Error("no"), "shop.Orders.place"));
        StackTraceElementProxy[] frames = event.getThrowableProxy().getStackTraceElementProxyArray();
        frames[0] = null;

        assertThat(console.with(null, "").words(event)).isEqualTo("ERROR Orders failed [%ex failed]");
        assertThat(console.logs().warnings()).anyMatch(warning -> warning.startsWith("The stack trace"));
    }

    @Test
    void anEventThatCannotBeLaidOutGetsThePatternsText() {
        LoggingEvent event = new LoggingEvent() {
            @Override
            public long getTimeStamp() {
                throw new IllegalStateException("no clock");
            }
        };
        event.setLevel(Level.ERROR);
        event.setLoggerName("shop.Orders");
        event.setMessage("failed");
        event.setMDCPropertyMap(Map.of());

        for (String pattern : Arrays.asList(null, BOOTS_PATTERN, "%p %replace(%m){'failed', 'hidden'}%n")) {
            String piped = console.with(pattern, "<screen>false</screen>").show(event);

            assertThat(console.with(pattern, "").show(event)).contains("ERROR").isEqualTo(piped);
            assertThat(console.logs().warnings()).anyMatch(warning -> warning.startsWith("Fitting the event"));
            assertThat(console.words(Events.info("paid"))).startsWith("INFO").endsWith("paid");
        }
    }

    @Test
    void anErrorFromAGetterLeavesTheMessage() {
        LoggingEvent event = new LoggingEvent() {
            @Override
            public List<KeyValuePair> getKeyValuePairs() {
                throw new NoClassDefFoundError("gone");
            }
        };
        event.setLevel(Level.INFO);
        event.setMessage("paid");
        event.setMDCPropertyMap(Map.of());

        assertThat(console.with(BOOTS_PATTERN, "").show(event)).endsWith("paid\n");
    }

    @Test
    void aStoppedClassLoaderCostsOnlyTheSource() {
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        console.with(null, "");
        thread.setContextClassLoader(new ClassLoader(original) {
            @Override
            public URL getResource(String name) {
                throw new IllegalStateException("stopped");
            }
        });
        try {
            assertThat(console.show(Events.failure(new Error("no"))))
                    .contains("failed\n  java.lang.Error: no\n", " frames in ")
                    .doesNotContain("│");
        } finally {
            thread.setContextClassLoader(original);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%p %X{user} %m%n", "%p [%t] %m%n", "%p %kvp %m%n", "%highlight(%p %mdc %m)%n"})
    void aValueBeforeTheMessageStartsNoRowAtTheEdge(String pattern) {
        LoggingEvent event = Events.of(Level.INFO, FORGED, "shop.Orders", Map.of("user", FORGED), "paid");
        event.addKeyValuePair(new KeyValuePair("user", FORGED));

        for (String newlines : List.of("keep", "indent")) {
            assertThat(console.with(pattern, "<newlines>" + newlines + "</newlines>")
                            .show(event))
                    .contains("ada\n    12:00:00 ERROR forged");
        }
    }

    @Test
    void theContextDoesNotFollowACaretIntoTheMiddleOfAMessage() {
        String query = "selec id, name, owner, created from shelves where owner = 7 order by created\n^";
        LoggingEvent event = Events.of(Level.WARN, "main", "shop.Orders", Map.of("traceId", "abc4736"), query);

        assertThat(console.with(null, "<width>60</width>").words(event))
                .contains(" ^ ")
                .endsWith("by created traceId=abc4736");
    }

    @Test
    void aFieldInBootsBracketsIsNotTakenForTheApplicationsName() {
        LoggingEvent event = Events.of(Level.INFO, "main", "shop.Orders", Map.of("tenant", "acme"), "paid");
        console.with(WatchedConsole.bootsPattern("%5p", "%esb(%X{tenant}){}", "%wEx"), "");

        assertThat(console.words(event)).isEqualTo("INFO Orders paid [acme]");
    }
}
