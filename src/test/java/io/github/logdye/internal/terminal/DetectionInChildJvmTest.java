package io.github.logdye.internal.terminal;

import static io.github.logdye.testing.ChildJvm.Sink.FILE;
import static io.github.logdye.testing.ChildJvm.Sink.PIPE;
import static io.github.logdye.testing.ChildJvm.Sink.TERMINAL;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.ChildJvm.Sink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Tag("slow")
class DetectionInChildJvmTest {
    private static final String RUN_AGENT = "com.intellij.rt.execution.application.AppMainV2";

    @TempDir
    Path directory;

    private final ChildJvm child = ChildJvm.running(DetectionReport.class);

    @ParameterizedTest
    @CsvSource({
        "TERMINAL, TERMINAL, ANSI_256 stdout is a terminal, ANSI_256 stderr is a terminal",
        "TERMINAL, FILE,     ANSI_256 stdout is a terminal, NONE stderr is not a terminal",
        "PIPE,     TERMINAL, NONE stdout is not a terminal, ANSI_256 stderr is a terminal",
        "FILE,     PIPE,     NONE stdout is not a terminal, NONE stderr is not a terminal"
    })
    void eachStreamIsJudgedByItself(Sink stdout, Sink stderr, String forStdout, String forStderr) {
        child.stdout(stdout).stderr(stderr).env("TERM", "xterm-256color");

        assertThat(report()).containsExactly(forStdout, forStderr);
    }

    @Test
    void noColorSilencesATerminal() {
        child.stdout(TERMINAL).env("NO_COLOR", "1");

        assertThat(report()).containsOnly("NONE NO_COLOR is set");
    }

    @Test
    void thePropertyIsReadInAnyLocale() {
        child.options("-Dlogdye.color=TRUECOLOR", "-Duser.language=tr").env("NO_COLOR", "1");

        assertThat(report()).containsOnly("TRUE_COLOR -Dlogdye.color is truecolor");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void jansiIsLoadedOnlyOnRequest(boolean requested) throws IOException {
        Path log = directory.resolve("classes.log");
        child.stdout(TERMINAL).options("-Dlogdye.jansi=" + requested, "-Xlog:class+load:file=" + log);

        assertThat(report().get(0)).startsWith("ANSI_16");
        assertThat(Files.readString(log).contains("org.fusesource.jansi")).isEqualTo(requested);
    }

    @Test
    void jansiJudgesEachStreamByItself() {
        child.stderr(TERMINAL).options("-Dlogdye.jansi=true");

        assertThat(report())
                .containsExactly(
                        "NONE stdout is not a terminal, says Jansi", "ANSI_16 stderr is a terminal, says Jansi");
    }

    @Test
    void aMissingJansiFallsBackToPureJava() {
        child.stdout(TERMINAL).options("-Dlogdye.jansi=true").filterClassPath(entry -> !entry.contains("jansi"));

        assertThat(report().get(0)).isEqualTo("ANSI_16 stdout is a terminal (Jansi is unavailable)");
    }

    @Test
    void aJansiThatCannotUnpackItsLibraryFallsBackToPureJava() throws IOException {
        Path notADirectory = Files.createFile(directory.resolve("file"));
        child.stdout(TERMINAL).options("-Dlogdye.jansi=true", "-Djansi.tmpdir=" + notADirectory);

        assertThat(report().get(0)).isEqualTo("ANSI_16 stdout is a terminal (Jansi is unavailable)");
    }

    @ParameterizedTest
    @CsvSource({
        "TERMINAL, PIPE, TERMINAL PIPE true",
        "FILE, TERMINAL, FILE TERMINAL false",
    })
    void theMeansForOtherSystemsSeeARealTerminal(Sink stdout, Sink stderr, String expected) {
        Result result = ChildJvm.running(OtherMeans.class)
                .stdout(stdout)
                .stderr(stderr)
                .stdinOnTerminal()
                .run();

        assertThat(result.stdout()).isEqualTo(expected);
    }

    @Test
    void theNullDeviceIsNoTerminalAndAMissingDescriptorIsUnknown() throws IOException {
        Path link = Files.createSymbolicLink(directory.resolve("1"), Path.of("/dev/null"));

        assertThat(StreamKind.ofLink(link)).isEqualTo(StreamKind.FILE);
        assertThat(StreamKind.ofAttributes(link)).isEqualTo(StreamKind.FILE);

        Files.delete(link);
        assertThat(StreamKind.ofLink(link)).isEqualTo(StreamKind.UNKNOWN);
        assertThat(StreamKind.ofAttributes(link)).isEqualTo(StreamKind.UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(strings = {RUN_AGENT, "com.intellij.rt.debugger.agent.DebuggerAgent"})
    void intelliJsAgentColoursAPipeButNotAFile(String agent) throws IOException {
        child.stdout(PIPE).stderr(FILE).options("-javaagent:" + standInJar(agent));

        assertThat(report())
                .containsExactly("ANSI_16 stdout is IntelliJ's run console", "NONE stderr is not a terminal");
    }

    @Test
    void intelliJsTestRunnerColoursAPipe() throws IOException {
        String runner = "com.intellij.rt.junit.JUnitStarter";

        assertThat(ChildJvm.running(runner)
                        .addToClassPath(standInJar(runner))
                        .run()
                        .stdout())
                .contains("ANSI_16 stdout is IntelliJ's run console");
    }

    @Test
    void whatAChildProcessInheritsFromIntelliJIsNotEnough() throws IOException {
        child.addToClassPath(standInJar(RUN_AGENT))
                .env("TERMINAL_EMULATOR", "JetBrains-JediTerm")
                .env("IDEA_INITIAL_DIRECTORY", "/");

        assertThat(report()).containsExactly("NONE stdout is not a terminal", "NONE stderr is not a terminal");
    }

    private List<String> report() {
        Result result = child.run();
        assertThat(result.exitCode()).as(result.stderr()).isZero();
        return result.stdout().lines().toList();
    }

    /** An idea_rt.jar with one class of that name, which serves as an agent and as a main class. */
    private Path standInJar(String className) throws IOException {
        int dot = className.lastIndexOf('.');
        String name = className.substring(dot + 1);
        Path source = Files.writeString(directory.resolve(name + ".java"), """
                package %s;
                public class %s {
                    public static void premain(String options) {}
                    public static void main(String[] args) { %s.main(args); }
                }
                """.formatted(
                        className.substring(0, dot), name, DetectionReport.class.getName()));
        Path manifest = Files.writeString(directory.resolve("manifest"), "Premain-Class: " + className + "\n");
        Path jar = directory.resolve("idea_rt.jar");
        String root = directory.toString();
        runTool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", root, source.toString());
        runTool("jar", "cfm", jar.toString(), manifest.toString(), "-C", root, "com");
        return jar;
    }

    private static void runTool(String name, String... args) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }

    /** Linux has a /dev/fd and a JDK console too, so the code meant for other systems can run on it. */
    static final class OtherMeans {
        public static void main(String[] args) {
            System.out.print(StreamKind.ofAttributes(Path.of("/dev/fd/1")) + " "
                    + StreamKind.ofAttributes(Path.of("/dev/fd/2")) + " " + new Host().hasTerminalConsole());
        }
    }
}
