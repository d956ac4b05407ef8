package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Dye;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An event is written wherever Logback would write it, however little stack is left. */
class StackOverflowHandlerTest {
    private static final String PATTERN = "%level %replace(%msg){x, y} %kvp%n";

    private final LoggerContext context = Logs.newContext();

    @ParameterizedTest
    @ValueSource(strings = {"never", "16"})
    void anErrorWithACauseThatIsLoggedInTheHandlerIsWhole(String color) {
        ILoggingEvent event = Events.failure(new IllegalStateException("outer", new Error("inner")));
        String expected = text(Encoders.stock(context, PATTERN), event);
        DyeEncoder encoder = Encoders.dye(context, PATTERN, color, settings -> {});
        // A class whose initialiser overflows the stack is lost for good, in any library.
        encoder.encode(event);

        // The first handlers to get through have the least stack.
        List<byte[]> written = new ArrayList<>();
        overflowThenLog(encoder, event, written);

        assertThat(written)
                .hasSize(200)
                .allSatisfy(
                        bytes -> assertThat(Dye.strip(new String(bytes, UTF_8))).isEqualTo(expected));
    }

    @SuppressWarnings("InfiniteRecursion") // That is the case under test.
    private static void overflowThenLog(DyeEncoder encoder, ILoggingEvent event, List<byte[]> written) {
        try {
            overflowThenLog(encoder, event, written);
        } catch (StackOverflowError overflow) {
            written.add(encoder.encode(event));
            if (written.size() < 200) {
                throw overflow;
            }
        }
    }
}
