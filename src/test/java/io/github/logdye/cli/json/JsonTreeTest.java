package io.github.logdye.cli.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class JsonTreeTest {
    private static final List<String> IN_STRINGS = List.of(
            "a",
            "eight ch",
            " ",
            "é",
            "😀",
            "\ud83d",
            "\u007f",
            "\u0085",
            "\\\"",
            "\\\\",
            "\\/",
            "\\n",
            "\\b",
            "\\u00e9",
            "\\uD83D",
            "\\u0000",
            "{",
            "]",
            ":");
    private static final List<String> SCALARS =
            List.of("true", "false", "null", "0", "-0", "12", "-3.50", "1e9", "2.5E-3", "0e+0", "9".repeat(30));
    private static final List<String> SPACES = List.of("", "", "", " ", "\t", "\r\n");
    private static final String DAMAGE = "\"\\,:{}[]-+.0eEu tx\n\0\f\u00a0é";

    private final Random random = new Random(15);

    @Test
    void agreesWithJacksonOnValidAndDamagedText() {
        int refused = 0;
        for (int round = 0; round < 20_000; round++) {
            StringBuilder json = new StringBuilder(value(0));
            assertThat(JacksonOracle.check(json.toString())).isTrue();

            int at = random.nextInt(json.length());
            switch (random.nextInt(4)) {
                case 0 -> json.setLength(at);
                case 1 -> json.deleteCharAt(at);
                case 2 -> json.insert(at, DAMAGE.charAt(random.nextInt(DAMAGE.length())));
                default -> json.setCharAt(at, DAMAGE.charAt(random.nextInt(DAMAGE.length())));
            }
            refused += JacksonOracle.check(json.toString()) ? 0 : 1;
        }
        assertThat(refused).isBetween(5_000, 19_000);
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertThat(reads("[".repeat(128) + "]".repeat(128))).isTrue();
        assertThat(reads("[".repeat(129) + "]".repeat(129))).isFalse();
        assertThat(reads("[".repeat(400_000))).isFalse();
        assertThat(reads("[" + "0,".repeat(32_766) + "0]")).isTrue();
        assertThat(reads("[" + "0,".repeat(32_767) + "0]")).isFalse();
    }

    private static boolean reads(String json) {
        return new JsonTree().read(json, 0);
    }

    private String value(int depth) {
        int kind = random.nextInt(depth < 4 ? 4 : 2);
        if (kind < 2) {
            return any(SPACES) + (kind == 0 ? string() : any(SCALARS)) + any(SPACES);
        }
        StringJoiner entries = kind == 2 ? new StringJoiner(",", "{", "}") : new StringJoiner(",", "[", "]");
        for (int i = random.nextInt(4); i > 0; i--) {
            entries.add((kind == 2 ? any(SPACES) + string() + any(SPACES) + ":" : "") + value(depth + 1));
        }
        return any(SPACES) + entries + any(SPACES);
    }

    private String string() {
        StringBuilder string = new StringBuilder("\"");
        for (int i = random.nextInt(6); i > 0; i--) {
            string.append(any(IN_STRINGS));
        }
        return string + "\"";
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
