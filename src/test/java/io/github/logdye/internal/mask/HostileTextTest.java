package io.github.logdye.internal.mask;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileTextTest {
    private static final List<String> PIECES = List.of(
            ("password~token~=~:~ ~\"~'~\\~-~--~<~>~</~<password>~[~]~{~(~,~;~&~\n~a~4~4111 ~eyJ~.~://~@~Bearer ~Basic ~"
                            + "--BEGIN ~PRIVATE KEY-~--END ~%3~%3D~\u001b[~\u001b]~\u001b[1m~\u009d~Cookie~:thin:~_~|~*~/~null~value~\r~&lt;~sk_live_~ is~：")
                    .split("~"));

    /** Each opens a search that finds no end. Were that search repeated, this would take many minutes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<token> ",
                "<token ",
                "a://b:c",
                "-eyJ",
                "eyJ.",
                "4111 ",
                "4",
                "--BEGIN ",
                ", token=a b",
                "token:\n  at ",
                "\\",
                "\u001b]",
                "\u009d",
                "%3D",
                "token=null ",
                " -a",
                "token ",
                "=",
                "pwd=a "
            })
    void secretAfterAMegabyteIsFound(String unit) {
        String masked = Mask.SECRETS.apply(unit.repeat(1_000_000 / unit.length()) + "\n\npassword=hunter2");

        assertThat(masked.substring(Math.max(0, masked.length() - 20))).endsWith("***");
    }

    @Test
    void noTextMakesTheSearchFail() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(10), 0, PIECES.size()).forEach(piece -> text.append(PIECES.get(piece)));

            assertThat(Mask.SECRETS.apply(text.toString())).as("%s", text).doesNotContain(Mask.WITHHELD);
        }
    }
}
