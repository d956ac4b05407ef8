package io.github.logdye.cli;

import static io.github.logdye.cli.ViewJsonTest.view;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.Screen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ViewTextTest {
    private static final String INFO = """
            09:57:01.037 [main] INFO  com.acme.Shop -- Read
            | id  | name
            | ada | Ada
            """;
    static final String ERROR = """
            09:57:09.120 [exec-1] ERROR com.acme.Shop -- Order 1042 failed
            java.lang.IllegalStateException: no row
            in the table
            \tat org.h2.Table.add(Table.java:4)
            \tat org.hibernate.Session.flush(Session.java:5)
            \tat org.hibernate.Session.persist(Session.java:6)
            \tat com.acme.Orders.add(Orders.java:7)
            """;

    @Test
    void textIsStyledInPlace() {
        Screen screen = Screen.of(view(INFO + ERROR, "--color=16", "--width=40", "--fit=never", "--theme=badges"));

        assertThat(screen.text()).isEqualTo(INFO + ERROR);
        assertThat(screen.styleOf("ERROR")).isEqualTo("bold inverse red-bright");
        assertThat(screen.styleOf("1042")).contains("magenta");
        assertThat(screen.styleOf("at org.h2.Table.add")).isEqualTo("dim");
        assertThat(screen.styleOf("ada |")).isEqualTo(screen.styleOf("Ada"));
    }

    @Test
    void theLevelKeepsOrDropsAnEventWithItsFurtherLines() {
        assertThat(view("banner\n" + INFO + ERROR + INFO, "--level=warn")).isEqualTo("banner\n" + ERROR);
    }

    @Test
    void aLevelWithinAMessageDoesNotHideTheRestOfItsEvent() {
        String error = ERROR.replace("in the table", "INFO: said the server");

        assertThat(view(error + INFO + "WARNING: from the JVM\n", "--level=warn"))
                .isEqualTo(error + "WARNING: from the JVM\n");
    }

    @Test
    void whatHasNoLevelIsNotDroppedWithTheEventBefore() {
        String uncaught = "Exception in thread \"main\" java.lang.Error\n\tat a.B.c(B.java:1)\n";

        assertThat(view(INFO + uncaught + INFO + "09:57:10 no level\n", "--level=error"))
                .isEqualTo(uncaught + "09:57:10 no level\n");
    }

    @Test
    void theLevelOfJavaUtilLoggingGovernsTheLineAboveIt() {
        String head = "Dec 21, 2026 9:57:36 AM com.acme.Shop main\n";

        assertThat(view(head + "FINE: a\n" + head + "SEVERE: b\n" + head, "--level=info"))
                .isEqualTo(head + "SEVERE: b\n" + head);
    }

    @Test
    void theLinesOfSeveralContainersAreFollowedApart() {
        String log = "a-1 | ERROR one\nweb | INFO two\na-1 | more of one\nweb |   more of two\n";

        assertThat(view(log, "--level=warn")).isEqualTo("a-1 | ERROR one\na-1 | more of one\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "shop-1  | "})
    void compactFoldsTracesAndNothingElse(String prefix) {
        String folded = """
                09:57:09.120 [exec-1] ERROR com.acme.Shop -- Order 1042 failed
                  java.lang.IllegalStateException: no row
                    in the table
                    at org.h2.Table.add(Table.java:4)
                    ... 2 frames in Hibernate
                    at com.acme.Orders.add(Orders.java:7)
                """;

        assertThat(view((ERROR + INFO + ERROR).replaceAll("(?m)^", prefix), "--stack-traces=compact"))
                .isEqualToNormalizingNewlines((folded + INFO + folded).replaceAll("(?m)^", prefix));
    }

    @Test
    void compactFoldsDropwizardsTraces() {
        String log = ERROR.replace("\tat", "at").replaceAll("\n(?=.)", "\n! ");

        assertThat(view(log, "--stack-traces=compact")).contains("2 frames in Hibernate", "Orders.java:7");
    }

    @Test
    void coloursAreKeptAndOtherControlsSpelledOut() {
        String log = "\033[36mINFO\033[m a\033[2J\b\r\033]0;title\007\n";

        assertThat(view(log)).isEqualTo("INFO a\\x1b[2J\\x08\\x0d\\x1b]0;title\\x07\n");
        assertThat(Screen.of(view(log, "--color=16")).styleOf("INFO")).isEqualTo("cyan");
    }

    @Test
    void aLineOfAnyLengthPassesWholeOrIsDroppedWhole() {
        String tail = "😀".repeat(600_000) + "\r\n";

        assertThat(view("ERROR x" + tail + "INFO " + tail + "WARN end", "--level=warn"))
                .isEqualTo("ERROR x" + tail + "WARN end");
    }

    @Test
    void randomTextKeepsEveryCharacterHoweverItIsCut() {
        List<String> parts = List.of(
                "\n",
                "\n",
                "\r\n",
                "a-1 | ",
                "web | ",
                "INFO ",
                "SEVERE: ",
                "09:57:01 ",
                "Dec 21, 2026 9:57:36 AM a.B c",
                "a.Error: ",
                "\tat a.B.c(B.java:1)",
                "! ",
                "{",
                "}",
                "\"level\":",
                "é😀",
                " ",
                "42",
                "[",
                "]");
        Random random = new Random(7);
        for (int round = 0; round < 500; round++) {
            StringBuilder log = new StringBuilder();
            for (int i = 0; i < 60; i++) {
                log.append(parts.get(random.nextInt(parts.size())));
            }
            Run run = new Run(log.toString().getBytes(UTF_8), 1 + random.nextInt(50), "view", "--color=256");

            assertThat(Screen.of(run.text()).text()).isEqualTo(log.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,1", "UTF-16LE,3", "UTF-16BE,9999"})
    void marksEncodingsAndGzipAreRecognised(Charset charset, int readSize) throws IOException {
        byte[] log = "\ufeff{\"level\":\"INFO\",\"message\":\"Zoë\"}\r\nWARN 日本\r\n".getBytes(charset);
        String shown = "INFO  Zoë" + System.lineSeparator() + "WARN 日本\r\n";

        assertThat(new Run(log, readSize, "view").text()).isEqualTo(shown);
        assertThat(new Run(gzip(log), readSize, "view").text()).isEqualTo(shown);
    }

    @Test
    void aCodePageIsReportedOrNamed() {
        byte[] log = "INFO café\n".getBytes(ISO_8859_1);

        assertThat(Run.of(log, "view").stderr).hasLineCount(1).contains("--charset");
        assertThat(Run.of(log, "view", "--charset=latin1").text()).isEqualTo("INFO café\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"view", "html"})
    void gzipThatIsCutOffOrDamagedShowsWhatItHasAndSaysSo(String command) throws IOException {
        byte[] whole = gzip("INFO first\nINFO last".getBytes(UTF_8));
        byte[] damaged = whole.clone();
        damaged[whole.length - 6]++;

        Run cut = Run.of(Arrays.copyOf(whole, whole.length - 4), command);

        assertThat(cut.text()).contains("first", "last");
        assertThat(cut.stderr).hasLineCount(1).contains("cut short");
        assertThat(cut.exitCode).isEqualTo(1);
        assertThat(Run.of(damaged, command).stderr).contains("damaged gzip");
        assertThat(Run.of(join(whole, "INFO plain\n".getBytes(UTF_8)), command).stderr)
                .contains("data after");
    }

    @Test
    void everyMemberOfGzipIsRead() throws IOException {
        byte[] members = join(gzip("one\n".getBytes(UTF_8)), gzip("two\n".getBytes(UTF_8)));

        assertThat(new Run(members, 5, "view").text()).isEqualTo("one\ntwo\n");
    }

    @Test
    void anInputNeitherRunsIntoTheNextNorLendsItALevel(@TempDir Path directory) throws IOException {
        Path first = Files.writeString(directory.resolve("a.log"), "WARN no line end");
        Path second = Files.writeString(directory.resolve("b.log"), "INFO dropped\n");

        assertThat(view("banner\n", "--level=warn", first.toString(), second.toString(), "-"))
                .isEqualToNormalizingNewlines("WARN no line end\nbanner\n");
    }

    private static byte[] join(byte[] first, byte[] second) {
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
