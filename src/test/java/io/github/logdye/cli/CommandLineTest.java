package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"--help", "-h", "strip --help", "view -h", "html --help", "completion --help"})
    void helpGoesToStandardOutput(String arguments) {
        Run run = Run.of("", arguments.split(" ", -1));

        assertThat(run.text()).startsWith("Usage:").contains("Example");
        assertThat(run.exitCode).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"view", "html", "strip"})
    void theHelpDescribesEveryOption(String command) {
        assertThat(Run.of("", command, "--help").text())
                .contains("gzip", "--charset")
                .doesNotContainPattern("(?m)^ +-\\S+ *\\R +-");
    }

    @ParameterizedTest
    @CsvSource({
        "logdye v, view",
        "logdye view --s, --since --stack-traces",
        "logdye strip --c, --charset",
        "logdye view --level d, debug",
        "logdye view --color = t, truecolor",
        "logdye view logs/a, ''"
    })
    void bashCompletesTheOptionsAndTheirValues(String typed, String offered) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        String script = Run.of("", "completion").text() + "COMP_WORDS=(" + typed
                + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _logdye; echo ${COMPREPLY[*]}";
        Process bash = new ProcessBuilder("/bin/bash", "-c", script)
                .redirectErrorStream(true)
                .start();

        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo(offered);
    }

    @Test
    void aValueMayLookLikeAnOption() {
        String log = "10:00:00 INFO a.B - ran rm -f\n10:00:01 INFO a.B - other\n";

        assertThat(Run.of(log, "view", "--grep", "-f").text()).contains("rm -f").doesNotContain("other");
    }

    @Test
    void theVersionNeedsNoCommand() {
        assertThat(Run.of("", "--version").text()).startsWith("logdye ").hasLineCount(1);
    }

    @Test
    void noArgumentsIsAMistakeThatShowsTheHelp() {
        Run run = Run.of("");

        assertThat(run.stderr).startsWith("Usage:");
        assertThat(run.exitCode).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "stirp, stirp",
        "strip -x, -x",
        "html --charset, --charset takes",
        "html --charset=klingon, klingon",
        "strip --level warn, see logdye strip --help",
        "html --width 80, see logdye html --help",
        "view --colour always, did you mean --color",
        "view --color sometimes, sometimes",
        "view --width 5, from 20",
        "view --level loud, loud",
        "view --level, --level takes",
        "view --stack-traces short, compact",
        "view --app-packages=, --app-packages takes",
        "view --grep ab(c, at position 4: Unclosed group",
        "html --grep a**b, at position 3",
        "view --grep a --grep b, join the patterns",
        "view --grep, --grep takes",
        "view --hide=, --hide takes",
        "view --fit snug, snug",
        "html -f, unknown option",
        "view --since noon, such as 09:55",
        "view --until 25:00, such as 09:55",
        "view --since 2026-02-30, 2026-05-04 09:55",
        "view --since 10:05 --until 09:55, later than --until",
        "view --exclude [, (?i)timeout",
        "view --field date=when, time=when",
        "view --field time, time=when",
        "view -C -1, such as 5",
        "view --mask=, --mask takes",
        "view --theme drak, drak"
    })
    void aWrongArgumentIsNamedInOneLine(String arguments, String named) {
        Run run = Run.of("text", arguments.split(" ", -1));

        assertThat(run.stderr).hasLineCount(1).contains(named);
        assertThat(run.text()).isEmpty();
        assertThat(run.exitCode).isEqualTo(2);
    }

    @Test
    void inputsAreReadInOrder() throws IOException {
        assertThat(Run.of("2", "strip", file("a", "\033[1m1"), "-", "--", file("b", "3"))
                        .text())
                .isEqualTo("123");
    }

    @Test
    void eachFileHasItsOwnHeadingAndStyle() throws IOException {
        Run run = Run.of("", "html", file("a&b.log", "\033[31mone"), file("c.log", "two"));

        assertThat(run.text()).contains("a&amp;b.log</h2>", "c.log</h2>\n<pre>\ntwo</pre>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"strip", "html", "view"})
    void aMissingFileIsOneLineAndNoOutput(String command) {
        Run run = Run.of("", command, "--", "-no\nfile");

        assertThat(run.stderr).hasLineCount(1).startsWith("logdye: -no\\nfile: ");
        assertThat(run.text()).isEmpty();
        assertThat(run.exitCode).isEqualTo(1);
    }

    @Test
    void aBadInputDoesNotStopTheOthers() throws IOException {
        byte[] utf32 = "\ufeffa".getBytes(Charset.forName("UTF-32LE"));
        Run run = Run.of(utf32, "strip", "absent.log", directory.toString(), "-", file("a", "kept"));

        assertThat(run.stderr).hasLineCount(3).contains("absent.log: no such file", "is a directory", "is UTF-32");
        assertThat(run.text()).isEqualTo("kept");
        assertThat(run.exitCode).isEqualTo(1);
    }

    @Test
    void aFullDiskIsReported() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int exitCode = Main.run(
                new Streams(InputStream.nullInputStream(), full, new PrintStream(errors, true, UTF_8)), "html");

        assertThat(errors.toString(UTF_8)).hasLineCount(1).contains("No space left");
        assertThat(exitCode).isEqualTo(1);
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(directory.resolve(name), content).toString();
    }
}
