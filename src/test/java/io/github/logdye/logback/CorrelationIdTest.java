package io.github.logdye.logback;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The roles of the MDC values in Spring Boot's correlation id, under Boot's own default pattern. */
public class CorrelationIdTest {
    private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
    private static final String SPAN = "00f067aa0ba902b7";
    private static final String HASHED = Logs.style("value.traceId", "hashed");

    /** Hides a user's id, and gives every value a prefix. */
    public static final class Masks implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.none()
                    .withPrefix("value", "$")
                    .with("value.user", Dye.of().format(values -> "***"));
        }
    }

    private static Logs boot(String correlation, String settings) {
        assumeTrue(Logs.hasMaskedKvp());
        return Logs.configured("<property name='LOG_CORRELATION_PATTERN' value='" + correlation + "'/>"
                + "<include resource='org/springframework/boot/logging/logback/defaults.xml'/>"
                + Logs.appender(Logs.encoder("DyeEncoder", "${CONSOLE_LOG_PATTERN}", settings)));
    }

    private static LoggingEvent event(Map<String, String> mdc) {
        return Events.of(Level.INFO, "main", "shop.Orders", mdc, "hello");
    }

    private static Style styleOf(String part, String output) {
        StyledText text = StyledText.parse(output);
        int at = text.toString().indexOf(part);
        return text.ranges().stream()
                .filter(range -> range.start() <= at && at + part.length() <= range.end())
                .findFirst()
                .orElseThrow(() -> new AssertionError(part + " has no one style in " + screen(output)))
                .style();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%correlationId",
                "%correlationId{spanId(16),traceId(40)}",
                "[%X{traceId:-},%X{spanId:-}] ",
                "%clr(%correlationId){faint}"
            })
    void theTraceIdTakesItsOwnStyleAndTheRestStaysQuiet(String correlation) {
        LoggingEvent event = event(Map.of("traceId", TRACE, "spanId", SPAN));
        String usual = boot(correlation, "<color>truecolor</color>").output(event);

        String hashed = boot(correlation, "<color>truecolor</color>" + HASHED).output(event);

        Style own = StyledText.parse(Printer.ansi().print(Dye.of("hashed").text(TRACE)))
                .ranges()
                .get(0)
                .style();
        assertThat(styleOf(TRACE, hashed).foreground())
                .isEqualTo(own.foreground())
                .isNotEqualTo(styleOf(TRACE, usual).foreground());
        assertThat(styleOf(SPAN, hashed)).isEqualTo(styleOf(SPAN, usual)).isEqualTo(styleOf(TRACE, usual));
        assertThat(Dye.strip(hashed)).isEqualTo(Dye.strip(usual));
    }

    @Test
    void missingAndRepeatedIdsLeaveBootsText() {
        Logs usual = boot("%correlationId", "");
        Logs hashed = boot("%correlationId", "<color>truecolor</color>" + HASHED);

        for (Map<String, String> mdc : List.of(
                Map.<String, String>of(),
                Map.of("spanId", SPAN),
                Map.of("traceId", "["),
                Map.of("traceId", "a-a", "spanId", "a"))) {
            assertThat(Dye.strip(hashed.output(event(mdc)))).isEqualTo(usual.output(event(mdc)));
        }
    }

    @Test
    void aMaskHidesItsValueAndAffixesStayOut() {
        Logs logs = boot("%correlationId{traceId(4),user(3)}", "<theme>" + Masks.class.getName() + "</theme>");

        assertThat(logs.output(event(Map.of("traceId", "ada", "user", "ada")))).contains(" [ada -***] ");
        assertThat(logs.output(event(Map.of("user", " ada")))).contains(" [    -***] ");
    }
}
