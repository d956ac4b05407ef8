package io.github.logdye.logback;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.logdye.Dye;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StripEncoderTest {
    private static final List<String> PIECES = List.of(
            "a",
            " ",
            "é",
            "🚀",
            "\"",
            "\\",
            "\\u001b[31m",
            "\n",
            "[",
            "m",
            "\033[31m",
            "\033[38:2::1:2:3m",
            "\033[0m",
            "\033[2K",
            "\033]8;;http://example.com/\"a\033\\",
            "\033]0;title\007",
            "\033]8;;",
            "\033[",
            "\033",
            "\u009b1m");

    private static Logs stripping(String encoder) {
        return Logs.withEncoder(Logs.encoder("StripEncoder", null, encoder));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ch.qos.logback.classic.encoder.JsonEncoder", "net.logstash.logback.encoder.LogstashEncoder"})
    void jsonStaysValidAndEachStringLosesItsSequences(String encoder) throws IOException {
        Logs logs = stripping("<encoder class='" + encoder + "'/>");
        Logs unstripped = Logs.withEncoder("<encoder class='" + encoder + "'/>");
        RandomLogs random = new RandomLogs(21, PIECES);
        for (int i = 0; i < 2000; i++) {
            String message = random.text(8);
            logs.log.info(message, Events.thrownAt(new Error(random.text(4))));
            JsonNode json = new ObjectMapper().readTree(logs.output());
            // Not always the message: Logback 1.4's JsonEncoder turns a backslash into a slash.
            unstripped.log.info(message);
            String written = new ObjectMapper()
                    .readTree(unstripped.output())
                    .get("message")
                    .asText();
            assertThat(json.get("message").asText()).isEqualTo(Dye.strip(written));
            assertThat(json.toString().replace("\\\\", "")).doesNotContainIgnoringCase("\\u001b");
        }
        assertThat(logs.warnings()).isEmpty();
    }

    @Test
    void aPatternEncoderNeedsNoClass() {
        assertThat(stripping("<encoder><pattern>%red(%level) %msg%n</pattern></encoder>")
                        .info("\033[1mhi \\u001b[1m"))
                .isEqualTo("INFO hi \\u001b[1m\n");
    }

    @Test
    void aBackslashBeforeACharacterOfTwoCharsStaysAsItIs() {
        assertThat(JsonEscapes.strip("C:\\🚀 {\"a\":\"\\u001b[1mb\"}")).isEqualTo("C:\\🚀 {\"a\":\"b\"}");
    }

    @Test
    void theWrappedEncodersCharsetIsKept() {
        Logs logs = stripping("<encoder><pattern>%msg</pattern><charset>UTF-16LE</charset></encoder>");
        logs.log.info("\033[1mé日");
        assertThat(new String(logs.bytes(), UTF_16LE)).isEqualTo("é日");
    }

    @Test
    void withNothingToWrapItWarnsAndStillLogs() {
        Logs logs = stripping("");
        assertThat(logs.info("hi")).endsWith(" hi\n");
        assertThat(logs.warnings()).singleElement().asString().contains("\"encoder\" is missing");
    }
}
