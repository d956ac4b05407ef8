package io.github.logdye.logback;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.slf4j.MarkerFactory;

/** The fast path gives the bytes of the general one, which writes an encoder's first events. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class FastPathTest {
    private static final List<String> VALUES = List.of(
            " ",
            " ",
            " ",
            " {} ",
            "{}",
            "{}",
            "'",
            "\"",
            "=",
            ":",
            "42",
            "-3.5 ms",
            "null",
            "é",
            "§",
            "?",
            "日本語",
            "🚀",
            "\"at 10.0.0.1:80 for 5 s\"",
            "GET /orders/7 404",
            "select id, 7 from orders where name = 'a 1' limit 5",
            "{\"id\": 7, \"tags\": [\"a 1\", true]}",
            "Cart[id=SHOP-1042, items=3]",
            "https://example.com/a?b=1",
            "ada@example.com",
            "2026-03-01T12:00:00Z",
            "123e4567-e89b-12d3-a456-426614174000",
            "java.io.IOException",
            "at shop.Orders.place(Orders.java:7)",
            "Action:",
            "APPLICATION FAILED TO START");

    private static final List<String> USUAL_PATTERNS = List.of(
            "%d{HH:mm:ss.SSS} %-5level [%thread] %logger{36} - %msg%n",
            "%gray(%d) %highlight(%-5level) %magenta([%thread]) %cyan(%logger{36}) - %msg%n",
            "%d{h:mm a} %15.15thread %red(%msg) %kvp %mdc%n",
            "%level %thread %X{user} %msg%replace( %kvp){'^ $', ''}%n",
            "%msg%kvp{NONE}%X{user}%msg%mdc%msg",
            "%d{mm:ss} %X{user}%thread%msg %kvp%n",
            "%thread%msg%d",
            "%-40.-60msg|%blue(%.-9msg%-30msg)|%.20msg|%-9.-4msg%X{user}%n",
            "%level %replace(%msg){'4\\d|^$', '**'} %cyan(%replace(%msg){'é', 'e'})%n",
            "%msg");

    private final LoggerContext context = Logs.newContext();

    @Property(seed = "1", tries = 500)
    void inAnyPattern(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, seed % 2 == 0 ? RandomLogs.HOSTILE : RandomLogs.TAME);
        String pattern = random.pattern(true).text();
        assertSameBytes(pattern + "%msg ", 6, random);
    }

    @Property(seed = "2", tries = 600)
    void inUsualPatternsWithMessagesFullOfValues(@ForAll long seed) {
        List<String> pieces = new ArrayList<>(VALUES);
        if (seed % 3 == 1) {
            pieces.removeIf(piece -> !piece.matches("\\p{ASCII}*"));
        } else if (seed % 3 == 0) {
            pieces.addAll(List.of(
                    "\t",
                    "\n",
                    "\n",
                    "\n",
                    "\n\tat a.B.c(B.java:1)",
                    "\r\n",
                    "\177",
                    "\u0085",
                    "\033[1m",
                    "\ud83d",
                    "\ude80"));
        }
        RandomLogs random = new RandomLogs(seed, pieces);
        assertSameBytes(random.pick(USUAL_PATTERNS), 15, random);
    }

    @Property(seed = "3", tries = 100)
    void withMarkersAndRolesWhoseAffixesAreText(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, VALUES);
        Theme theme = Theme.of("icons").with("message.AUDIT", Dye.of("cyan").prefix("! "));
        String pattern = random.pick(USUAL_PATTERNS) + "%nopex";
        String color = random.pick(List.of("never", "16"));
        Supplier<DyeEncoder> encoders = () -> Encoders.dye(context, pattern, color, own -> own.useTheme(theme));
        DyeEncoder used = encoders.get();
        for (int i = 0; i < 10; i++) {
            Object argument = random.pick(List.of("paid", Dye.role("success").text("paid")));
            LoggingEvent event = Events.info("Order 7 {}", argument);
            if (random.pick(List.of(true, false))) {
                event.addMarker(MarkerFactory.getMarker(random.pick(List.of("AUDIT", "FAILURE", "OTHER"))));
            }
            assertSameBytes(used, encoders.get(), event);
        }
    }

    @Test
    void anExceptionsMessageThatEndsInAReturnIsSpelledOut() {
        Supplier<DyeEncoder> encoders = () -> Encoders.dye("%msg%n", "never");

        assertSameBytes(encoders.get(), encoders.get(), Events.failure(new Error("50%\r")));
    }

    @Test
    void aWordThatCountsRunsOnceForAnEventThatTheFastPathRefuses() {
        DyeEncoder encoder = Encoders.dye("%lsn %msg", "never");
        List<Long> counts = Stream.generate(() -> Encoders.text(encoder, Events.info("cut \ud83d")))
                .limit(20)
                .map(line -> Long.valueOf(line.substring(0, line.indexOf(' '))))
                .toList();

        assertThat(counts.get(19) - counts.get(0)).isEqualTo(19);
    }

    private void assertSameBytes(String pattern, int events, RandomLogs random) {
        Consumer<DyeEncoder> settings = random.pick(List.of(LawsTest.settings(random), encoder -> {}));
        String highlight = random.pick(List.of("default", "default", "default", "none", "argument", "quoted, number"));
        Charset charset = random.pick(List.of(UTF_8, UTF_8, UTF_8, ISO_8859_1, UTF_16LE));
        String color = random.pick(List.of("never", "16", "truecolor"));
        Supplier<DyeEncoder> encoders = () -> Encoders.dye(context, pattern, color, settings.andThen(own -> {
            own.setHighlight(highlight);
            own.setCharset(charset);
        }));
        DyeEncoder used = encoders.get();
        for (int i = 0; i < events; i++) {
            assertSameBytes(used, encoders.get(), random.event());
        }
    }

    private static void assertSameBytes(DyeEncoder used, DyeEncoder fresh, LoggingEvent event) {
        List<String> fast = Stream.generate(() -> bytes(used, event)).limit(11).toList();

        assertThat(fast).as("%s", used.getPattern()).containsOnly(bytes(fresh, event));
    }

    private static String bytes(DyeEncoder encoder, LoggingEvent event) {
        return new String(encoder.encode(event), ISO_8859_1);
    }
}
