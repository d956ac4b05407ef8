package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripCommandTest {
    // In UTF-16 the first two letters hold the bytes of ESC and "[", and in UTF-8 the third holds that of CSI.
    private static final String COLOURED =
            "\ufeff\033[1;31m嬛᭛Û\033[0m\033[K 😀\r\n\033]8;;http://a\033\\link\033]8;;\007\033(B\r50%";
    private static final String PLAIN = "\ufeff嬛᭛Û 😀\r\nlink\r50%";

    @ParameterizedTest
    @CsvSource({"UTF-8,1", "UTF-8,9999", "UTF-16LE,1", "UTF-16LE,3", "UTF-16LE,9999", "UTF-16BE,1", "UTF-16BE,9999"})
    void keepsTheEncodingTheMarkAndTheLineEnds(Charset charset, int readSize) {
        Run run = new Run(COLOURED.getBytes(charset), readSize, "strip");

        assertThat(run.bytes()).isEqualTo(PLAIN.getBytes(charset));
        assertThat(run.stderr).isEmpty();
        assertThat(run.exitCode).isZero();
    }

    @Test
    void keepsEveryByteOutsideASequence() {
        byte[] noise = new byte[300_000];
        new Random(1).nextBytes(noise);
        String text = new String(noise, ISO_8859_1).replace('\033', ' ');

        assertThat(Run.of((text + "\033[31m" + text).getBytes(ISO_8859_1), "strip")
                        .bytes())
                .isEqualTo((text + text).getBytes(ISO_8859_1));
    }

    @Test
    void keepsTheOddByteOfUtf16ThatWasCutShort() {
        byte[] cut = Arrays.copyOf("\ufeff\033[mab".getBytes(UTF_16LE), 11);

        assertThat(Run.of(cut, "strip").bytes()).containsExactly(0xff, 0xfe, 'a', 0, 'b');
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE,2", "UTF-16LE,9999", "UTF-16BE,3", "UTF-16BE,9999"})
    void theCharsetNamesUtf16ThatHasNoMark(Charset charset, int readSize) {
        assertThat(new Run(
                                "12:00 \033[32mINFO\033[0m".getBytes(charset),
                                readSize,
                                "strip",
                                "--charset",
                                charset.name())
                        .bytes())
                .isEqualTo("12:00 INFO".getBytes(charset));
    }

    @Test
    void agreesWithDyeStripHoweverTheInputIsCut() {
        List<String> parts = List.of("\033", "\033[", "\033]", "\033\\", "\007", "31", ";", "m", "P", " ", "\n", "é");
        Random random = new Random(2);
        for (int round = 0; round < 500; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(30), 0, parts.size()).forEach(i -> text.append(parts.get(i)));

            assertThat(new Run(text.toString().getBytes(UTF_8), 1 + random.nextInt(7), "strip").text())
                    .isEqualTo(Dye.strip(text.toString()));
        }
    }

    @Test
    void aSequenceThatNeverEndsSwallowsNothing() {
        String text = "x".repeat(Stripper.LONGEST_SEQUENCE + 10);

        assertThat(Run.of("\033]" + text + "\033[0m.", "strip").text().equals(text + "."))
                .isTrue();
    }

    @Test
    void emptyInputGivesEmptyOutput() {
        assertThat(Run.of("", "strip").bytes()).isEmpty();
    }
}
