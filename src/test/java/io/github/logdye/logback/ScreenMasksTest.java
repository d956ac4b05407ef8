package io.github.logdye.logback;

import static io.github.logdye.logback.WatchedConsole.bootsPattern;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MarkerFactory;
import org.slf4j.event.KeyValuePair;

/** Masks that are easy to miss: a colour word whose role has a format function, and a width on an unusual word. */
class ScreenMasksTest {
    private static final String THEME = "<theme>" + Masks.class.getName() + "</theme>";
    private static final String COLUMNS = "<fit>columns</fit>";

    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    public static class Masks implements Supplier<Theme> {
        @Override
        public Theme get() {
            Dye mask = Dye.of().format(arguments -> "***");
            return Theme.of("default").with("secret", mask).with("value.password", mask);
        }
    }

    private static LoggingEvent warning(String id) {
        return Events.of(Level.WARN, "main", "shop.Orders", Map.of("traceId", id), "paid");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%dye(%X{traceId}){secret}",
                "%dye(%mdc){secret}",
                "%clr(%correlationId){secret}",
                "%.-4correlationId",
                "%.-4(%correlationId){}"
            })
    void aHiddenIdGivesNeitherATagNorTheWholeId(String word) {
        LoggingEvent event = warning("abc-hunter2");

        assertThat(console.with("%p " + word + " %m%n", THEME + COLUMNS).show(event))
                .contains("paid")
                .doesNotContain("ter2");
        assertThat(console.with(bootsPattern("%5p", word + " ", "%wEx"), THEME).show(event))
                .contains("paid")
                .doesNotContain("ter2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%p %m%n%clr(%ex){secret}",
                "%p %m%n%dye(%ex){secret}",
                "%p %m %clr(%t){secret}%n%nopex",
                "%p %m %clr(%t %kvp){secret}%n%nopex",
                "%p %m%.-6replace( %kvp){'^ $', ''}%n%nopex"
            })
    void aMaskHoldsInEitherLayout(String pattern) {
        LoggingEvent event = Events.of(Level.ERROR, "hunter2", "shop.Orders", Map.of(), "paid");
        event.addKeyValuePair(new KeyValuePair("key", "hunter2"));
        event.setThrowableProxy(new ThrowableProxy(Events.thrownAt(new Error("hunter2"), "shop.Orders.place")));

        for (String fit : new String[] {"", COLUMNS}) {
            assertThat(console.with(pattern, THEME + fit).show(event))
                    .contains("paid")
                    .doesNotContain("hunter2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {" password", "\tPASSWORD ", "password.old"})
    void aKeyFindsItsMaskAsItDoesInAPipe(String key) {
        LoggingEvent event = Events.info("paid");
        event.addKeyValuePair(new KeyValuePair(key, "hunter2"));

        assertThat(console.with(null, THEME + "<screen>false</screen>").show(event))
                .endsWith("=\"***\"\n");
        assertThat(console.with(null, THEME).show(event)).endsWith("=***\n");
    }

    @Test
    void aPointerDoesNotGiveAHiddenTime() {
        Error error = Events.thrownAt(new Error("no"), "shop.Orders.place", "shop.Server.handle");
        console.with("%clr(%d{yyyy}){secret} %m%n", THEME).show(Events.failure(error));

        assertThat(console.show(Events.failure(error))).contains("the same Error as above");
    }

    @Test
    void aMarkerHasNoLabelBesideAMask() {
        LoggingEvent event = Events.info("signed in");
        event.addMarker(MarkerFactory.getMarker("INSIDER"));
        console.with(bootsPattern("%5p %replace(%marker){'.+', '*'}", "%wEx"), Logs.style("marker.INSIDER", "cyan"));

        assertThat(console.words(event)).isEqualTo("INFO Orders signed in *");
    }
}
