package io.github.logdye.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The lines that a user copies into a build are those of this version, and those that CI runs. */
class SetUpLinesTest {
    private static final List<Path> GRADLE_BUILDS = List.of(
            Path.of("src/it/build-tools/boot/build.gradle.kts"), Path.of("src/it/build-tools/plain/build.gradle"));
    private static final Pattern VERSION =
            Pattern.compile("(?:logdye[-:]|<artifactId>logdye</artifactId>\\s*<version>)(\\d+\\.\\d+\\.\\d+)");

    @Test
    void theManualAndTheExamplesNameThisVersion() {
        Matcher own = VERSION.matcher(Page.read(Path.of("pom.xml")).text());
        assertThat(own.find()).isTrue();
        List<Path> files = Stream.of(Page.manual(), GRADLE_BUILDS, List.of(Path.of("examples/spring-boot/pom.xml")))
                .flatMap(List::stream)
                .toList();

        assertThat(files.stream()
                        .flatMap(file -> VERSION.matcher(Page.read(file).text())
                                .results()
                                .map(version -> file + ": " + version.group(1))))
                .isNotEmpty()
                .allMatch(mention -> mention.endsWith(": " + own.group(1)));
    }

    @Test
    void aRealBuildRunsTheGradleLinesThatAskForAScreen() {
        List<String> run = GRADLE_BUILDS.stream()
                .flatMap(build -> Page.read(build).text().lines())
                .map(String::strip)
                .toList();

        assertThat(Page.manual().stream()
                        .map(Page::read)
                        .flatMap(page -> Stream.concat(page.blocks("kotlin").stream(), page.blocks("groovy").stream()))
                        .map(Page.Block::code)
                        .filter(code -> code.contains("LOGDYE_SCREEN") || code.contains("logdye.screen"))
                        .flatMap(String::lines)
                        .map(String::strip))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line.isEmpty() || line.startsWith("//") || run.contains(line))
                        .as("a build in src/it/build-tools runs: %s", line)
                        .isTrue());
    }
}
