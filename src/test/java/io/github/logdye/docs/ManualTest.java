package io.github.logdye.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles or loads each snippet of the manual, runs those that state their output, and follows its links. A page's XML
 * may name the classes of its Java blocks, and its theme files whose first line is a comment such as {@code #
 * shop.properties}.
 */
class ManualTest {
    private static final Pattern SPRING_KEY = Pattern.compile("(?m)^\\s*(logdye|logging|spring)\\.");
    private static final Pattern FILE_NAME =
            Pattern.compile("\\s*# (?:src/main/resources/)?(\\w[\\w/-]*\\.properties)");

    @TempDir
    Path folder;

    static List<Path> pages() {
        return Page.manual();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void snippetsWork(Path file) throws Exception {
        assertThat(problemsOf(Page.read(file))).as(file.toString()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pagesWithLinks")
    void linksAndImagesResolve(Path file) {
        assertThat(Page.read(file).brokenLinks()).as(file.toString()).isEmpty();
    }

    static Stream<Path> pagesWithLinks() {
        return Stream.concat(pages().stream(), Stream.of(Path.of("CHANGELOG.md"), Path.of("examples/README.md")));
    }

    @Test
    void eachKindOfMistakeIsCaught() throws Exception {
        Page page = Page.read(Files.writeString(folder.resolve("page.md"), """
                # A `title`
                [fine](#a-title) [heading](page.md#lost) ![image](lost.png) `[code](x)`
                ```java
                import io.github.logdye.Dye;
                static final Dye OK = Dye.of("green");
                log.info("{}", OK.paint("x"));
                ```
                ```properties
                number = rde
                ```
                ```xml
                <theme>drak</theme>
                ```
                ```xml
                <appender name="F" class="ch.qos.logback.core.FileAppender">
                  <file>app.log</file>
                  <encoder class="io.github.logdye.logback.DyeEncoder"><colour>never</colour></encoder>
                </appender>
                ```
                """));

        assertThat(page.brokenLinks()).containsExactly("page.md#lost", "lost.png");
        assertThat(problemsOf(page))
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("line 3", "paint"),
                        problem -> assertThat(problem).contains("line 8", "rde"),
                        problem -> assertThat(problem).contains("line 11", "drak"),
                        problem -> assertThat(problem).contains("line 14", "colour"));
        assertThat(folder.resolve("app.log")).exists();
    }

    @Test
    void aMissingImportAndAWrongOutputAreCaught() throws Exception {
        Page page = Page.read(Files.writeString(folder.resolve("page.md"), """
                ```java
                Pen pen = Pen.create();
                ```
                ```java
                String right = "a".repeat(2); // "aa"
                int wrong = "abc".length();   // 4
                ```
                ```java
                System.out.println("printed");
                log.info("logged {}", 1);
                ```
                ```text output
                printed
                logged 2
                ```
                """));

        assertThat(problemsOf(page))
                .containsExactly(
                        "line 1: add: import io.github.logdye.pen.Pen;",
                        "line 4: wrong is\n3\nand not\n4",
                        "line 8: the output is\nprinted\nlogged 1\n\nand not\nprinted\nlogged 2\n");
    }

    private List<String> problemsOf(Page page) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        List<String> problems = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, original)) {
            thread.setContextClassLoader(loader);
            for (String language : List.of("java", "properties", "xml")) {
                for (Page.Block block : page.blocks(language)) {
                    problemsOf(block).forEach(problem -> problems.add("line " + block.line() + ": " + problem));
                }
            }
        } finally {
            thread.setContextClassLoader(original);
        }
        return problems;
    }

    private List<String> problemsOf(Page.Block block) throws Exception {
        return switch (block.language()) {
            case "java" -> JavaSnippet.problems(block, folder);
            case "xml" -> XmlSnippet.problems(block.code(), folder);
            default -> SPRING_KEY.matcher(block.code()).find() ? List.of() : themeProblems(block.code());
        };
    }

    private List<String> themeProblems(String code) throws IOException {
        Matcher name = FILE_NAME.matcher(code);
        Path file = folder.resolve(name.lookingAt() ? name.group(1) : "snippet.properties");
        Files.createDirectories(file.getParent());
        List<String> warnings = new ArrayList<>();
        Theme.of(Files.writeString(file, code).toString(), warnings::add);
        return warnings;
    }
}
