package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.LoggingEventVO;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import io.github.logdye.Dye;
import io.github.logdye.testing.Screen;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.KeyValuePair;

class OddEventsTest {
    private static final String PATTERN = "%d %-5level [%thread] %logger %marker %msg %kvp %mdc %X{a}%n";

    private static void assertAsInLogback(ILoggingEvent event) {
        String expected = text(Encoders.stock(Logs.newContext(), PATTERN), event);
        assertThat(text(Encoders.dye(PATTERN, "never"), event)).isEqualTo(expected);
        assertThat(Screen.of(text(Encoders.dye(PATTERN, "256"), event)).text()).isEqualTo(expected);
    }

    @Test
    void nullsPrintAsInLogback() {
        assertAsInLogback(Events.info(null));
        assertAsInLogback(Events.info(null, 1));
        assertAsInLogback(Events.info("{} {}", (Object[]) null));
        assertAsInLogback(Events.info("{} {}", null, null));
        Map<String, String> mdc = new HashMap<>();
        mdc.put(null, "x");
        mdc.put("a", null);
        LoggingEvent event = Events.of(Level.INFO, "main", null, mdc, "hi");
        event.addKeyValuePair(new KeyValuePair(null, null));
        assertAsInLogback(event);
    }

    @Test
    void loneSurrogatesPrintAsInLogback() {
        assertAsInLogback(
                Events.of(Level.INFO, "\ud83d", "\ude80", Map.of("a", "\ude80\ud83d"), "1 \ud83d{} 2", "\ude80"));
    }

    @Test
    void aValueObjectPrintsAsInLogback() {
        assertAsInLogback(LoggingEventVO.build(Events.info("a {}", 1)));
        assertAsInLogback(LoggingEventVO.build(Events.failure(new Error("a", new Error("b")))));
    }

    @Test
    void aChainOfCausesTooDeepForRecursionIsWrittenWhole() {
        IThrowableProxy cause = null;
        for (int i = 0; i < 50_000; i++) {
            IThrowableProxy next = cause;
            cause = throwable(() -> next);
        }
        IThrowableProxy top = cause;
        String output = text(Encoders.dye("%ex%rEx", "16"), eventWith("getThrowableProxy", () -> top));
        assertThat(output.lines()).hasSize(100_000);
    }

    @Test
    void aCustomThrowableThatIsItsOwnCauseEnds() {
        IThrowableProxy[] loop = new IThrowableProxy[1];
        loop[0] = throwable(() -> loop[0]);
        assertThat(text(Encoders.dye("%msg %ex%rEx", "never"), eventWith("getThrowableProxy", () -> loop[0])))
                .startsWith("hi 1 a.Failure: x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "getTimeStamp",
                "getLevel",
                "getThreadName",
                "getLoggerName",
                "getMessage",
                "getArgumentArray",
                "getMarkerList",
                "getKeyValuePairs",
                "getMDCPropertyMap",
                "getThrowableProxy"
            })
    void aCustomEventWhoseGetterFailsOrGivesNullKeepsItsMessage(String getter) {
        for (String pattern : new String[] {PATTERN, "%90(" + PATTERN + ")", "%replace(" + PATTERN + "){x, y}"}) {
            DyeEncoder encoder = Encoders.dye(pattern, "16");
            assertThat(Dye.strip(text(encoder, eventWith(getter, () -> {
                        throw new UnsupportedOperationException();
                    }))))
                    .as("%s", pattern)
                    .contains("hi 1");
            assertThat(Dye.strip(text(encoder, eventWith(getter, () -> null))))
                    .as("%s", pattern)
                    .contains("hi 1");
            assertThat(Screen.of(text(encoder, Events.info("hi"))).styleOf("INFO"))
                    .isEqualTo("green");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "US-ASCII", "windows-1252", "Shift_JIS", "UTF-16", "UTF-16LE", "IBM037"})
    void anyCharsetGetsLogbacksBytes(String name) {
        Charset charset = Charset.forName(name);
        var stock = Encoders.stock(Logs.newContext(), PATTERN);
        stock.setCharset(charset);
        DyeEncoder plain = Encoders.dye(Logs.newContext(), PATTERN, "never", encoder -> encoder.setCharset(charset));
        DyeEncoder colored = Encoders.dye(Logs.newContext(), PATTERN, "16", encoder -> encoder.setCharset(charset));
        for (String message : new String[] {"plain 1", "é € 日本 🚀 \ud83d 2"}) {
            ILoggingEvent event = Events.info(message);
            assertThat(plain.encode(event)).isEqualTo(stock.encode(event));
            assertThat(Dye.strip(new String(colored.encode(event), charset)))
                    .isEqualTo(new String(stock.encode(event), charset));
        }
    }

    @Test
    void aTurkishLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Logs logs = Logs.styled(
                    "%level %kvp{single}%white(!) %msg",
                    "<theme>LIGHT</theme><newlines>INDENT</newlines><highlight>IP</highlight>"
                            + Logs.style("LEVEL.INFO", "ITALIC") + Logs.style("value.id", "WHITE")
                            + Logs.style("IP", "DIM"));
            logs.log.atInfo().addKeyValue("ID", 7).log("10.0.0.1");
            Screen screen = Screen.of(logs.output());
            assertThat(screen.styleOf("INFO")).isEqualTo("italic");
            assertThat(screen.styleOf("7")).isEqualTo("white");
            assertThat(screen.styleOf("10.0.0.1")).isEqualTo("dim");
            assertThat(logs.warnings()).isEmpty();
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void anEncoderThatWasNeverStartedOrIsStoppedStillWrites() {
        DyeEncoder encoder = new DyeEncoder();
        assertThat(text(encoder, Events.info("early"))).contains("early");
        encoder.stop();
        assertThat(text(encoder, Events.info("late"))).contains("late");
    }

    private static ILoggingEvent eventWith(String getter, Callable<Object> answer) {
        ILoggingEvent base = Events.info("hi {}", 1);
        return implement(
                ILoggingEvent.class,
                (self, method, arguments) ->
                        method.getName().equals(getter) ? answer.call() : method.invoke(base, arguments));
    }

    private static IThrowableProxy throwable(Callable<IThrowableProxy> cause) {
        return implement(IThrowableProxy.class, (self, method, arguments) -> switch (method.getName()) {
            case "getCause" -> cause.call();
            case "getClassName" -> "a.Failure";
            case "getMessage" -> "x";
            case "getCommonFrames" -> 0;
            case "isCyclic" -> false;
            case "getStackTraceElementProxyArray" -> new StackTraceElementProxy[0];
            default -> null;
        });
    }

    private static <T> T implement(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
