package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slf4j.event.KeyValuePair;

/** An override would reverse the text after it, so a reader gets it spelled out. A program gets Logback's text. */
class BidirectionalTextTest {
    private static final String OVERRIDE = Character.toString(0x202e);
    private static final String ISOLATE = Character.toString(0x2067);
    private static final String SPELLED = "\\u202egpj.exe";

    private final LoggerContext context = Logs.newContext();

    private static LoggingEvent eventWith(String value) {
        LoggingEvent event = Events.of(Level.ERROR, value, "shop.Orders", Map.of(), "got {}", value);
        event.addKeyValuePair(new KeyValuePair("file", value));
        event.setThrowableProxy(new ThrowableProxy(Events.thrownAt(new Error(value), "shop.Orders.place")));
        return event;
    }

    private List<DyeEncoder> forReaders() {
        return List.of(
                Encoders.dye(context, null, "never", encoder -> {
                    encoder.setFit("always");
                    encoder.setWidth("200");
                }),
                Encoders.dye(context, "%thread %msg %kvp%n", "never", encoder -> encoder.setFit("always")),
                Encoders.html(context, null, encoder -> {}));
    }

    @Test
    void aScreenAndAPageSpellItOutInEveryField() {
        for (DyeEncoder encoder : forReaders()) {
            String output = text(encoder, eventWith(OVERRIDE + "gpj.exe" + ISOLATE));

            assertThat(output.replaceAll("<[^>]*>", "")).contains(SPELLED).doesNotContain(OVERRIDE, ISOLATE);
        }
    }

    @Test
    void hebrewAndArabicStillRead() {
        String greeting = "שלום" + Character.toString(0x200f) + "مرحبا";

        for (DyeEncoder encoder : forReaders()) {
            assertThat(text(encoder, eventWith(greeting))).contains(greeting);
        }
    }

    @Test
    void aFileKeepsIt() {
        assertThat(Logs.plain("%msg").info(OVERRIDE + "gpj.exe")).isEqualTo(OVERRIDE + "gpj.exe");
    }
}
