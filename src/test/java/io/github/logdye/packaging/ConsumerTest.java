package io.github.logdye.packaging;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.ChildJvm.Sink;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts the application in src/it/consumer with only the libraries that a user has, so with no Spring. */
@Tag("slow")
class ConsumerTest {
    private static final Path SOURCES = Path.of("src/it/consumer/src/main");
    private static final String REQUIRED = "logback-classic|logback-core|slf4j-api";
    private static final String STYLED =
            "«blue»> INFO«» Order «cyan»1042«» «green»paid«» by «underline»card«»\n«red»stock«» INFO shop.Shop\n";

    @TempDir
    static Path application;

    @BeforeAll
    static void compile() throws IOException {
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "--module-path=" + path(REQUIRED),
                        "-d",
                        application.toString(),
                        SOURCES.resolve("java/module-info.java").toString(),
                        SOURCES.resolve("java/shop/Shop.java").toString());
        assertThat(status).isZero();
        try (Stream<Path> resources = Files.list(SOURCES.resolve("resources"))) {
            for (Path resource : resources.toList()) {
                Files.copy(resource, application.resolve(resource.getFileName()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"false, true", "false, false", "true, true", "true, false"})
    void itStartsWithNoWarningAndStylesATerminal(boolean asModule, boolean hasJansi) {
        Result result = shop(asModule, hasJansi).stdout(Sink.TERMINAL).run();

        assertThat(result.stderr()).isEmpty();
        assertThat(screen(result.stdout())).isEqualTo(STYLED);
    }

    @Test
    void onTheModulePathNativeAnswersOnRequest() {
        Result result = shop(true, true)
                .options("-Dlogdye.jansi=true", "-Dlogback.debug=true", "--add-modules=org.fusesource.jansi")
                .stdout(Sink.TERMINAL)
                .run();

        assertThat(screen(result.stdout())).contains("says Jansi", STYLED);
    }

    @Test
    void theModuleStartsWithoutLogback() {
        Result result = ChildJvm.running("src/it/jar-alone/JarAlone.java")
                .options("--module-path", path("none"), "--add-modules=io.github.logdye")
                .filterClassPath(entry -> false)
                .run();

        assertThat(result.stdout()).as(result.stderr()).contains("\033[32mdye", "pen written");
    }

    // Some versions of Logback warn of this setting, and Jansi may add a reset as the JVM ends.
    @Test
    void logbacksWithJansiKeepsTheStylesOnATerminalAndAPipePlain(@TempDir Path folder) throws IOException {
        String xml = Files.readString(application.resolve("logback.xml"))
                .replace("ConsoleAppender\">", "ConsoleAppender\"><withJansi>true</withJansi>");
        String option = "-Dlogback.configurationFile=" + Files.writeString(folder.resolve("jansi.xml"), xml);

        Result terminal =
                shop(false, true).options(option).stdout(Sink.TERMINAL).run();
        Result pipe = shop(false, true).options(option).run();

        assertThat(screen(terminal.stdout())).endsWith(STYLED).doesNotContain("|-ERROR", "|-WARN in io.github");
        assertThat(pipe.stdout()).endsWith(STYLED.replaceAll("«.*?»", "")).doesNotContain("\033");
    }

    private static ChildJvm shop(boolean asModule, boolean hasJansi) {
        String path = application + File.pathSeparator + path(hasJansi ? REQUIRED + "|jansi" : REQUIRED);
        ChildJvm child = asModule
                ? ChildJvm.running("--module=shop/shop.Shop").options("--module-path", path)
                : ChildJvm.running("shop.Shop").options("--class-path", path);
        return child.filterClassPath(entry -> false).env("TERM", "xterm");
    }

    /** Returns Logdye's classes and the jars whose names match. */
    private static String path(String libraries) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> Files.exists(Path.of(entry, "io/github/logdye/Dye.class"))
                        || Path.of(entry).getFileName().toString().matches("(" + libraries + ")-\\d.*"))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
