package io.github.logdye.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.theme.Symbols;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceLinesTest {
    private static final Instant BUILT = Instant.parse("2020-01-01T00:00:00Z");
    private static final String MAVEN = "target/classes";
    private static final String ORDERS = "src/main/java/com/acme/Orders.java";
    private static final String SOURCE = "package com.acme;\r\n\torders.save(order);  \r\n";

    @TempDir
    Path project;

    private Path write(String path, String text, Instant modified) throws IOException {
        Path file = project.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(Files.writeString(file, text), FileTime.from(modified));
    }

    private List<String> code(String folder, Instant built, String... places) throws IOException {
        write(folder + "/com/acme/Orders$1.class", "", built);
        return code(ownership(folder), places);
    }

    private Ownership ownership(String folder) {
        return Owners.withClassesIn(project.resolve(folder).toFile());
    }

    private static List<String> code(Ownership ownership, String... places) {
        StringBuilder trace = new StringBuilder("a.BrokenException\n");
        for (String place : places) {
            trace.append("\tat com.acme.Orders$1.run(").append(place).append(")\n");
        }
        Trace shown = new TraceSources(ownership, Symbols.ALL).addTo(TraceReader.read(trace.toString()));
        List<String> statements = new ArrayList<>();
        boolean goesOn = false;
        for (TraceEntry entry : shown.all().get(0).entries()) {
            if (entry.kind() == TracePart.SOURCE) {
                String above = goesOn ? statements.remove(statements.size() - 1) + "\n" : "";
                statements.add(above + entry.text().replaceFirst(" *\\d+ │ ", ""));
            }
            goesOn = entry.kind() == TracePart.SOURCE;
        }
        return statements;
    }

    private List<String> code(String... places) throws IOException {
        return code(MAVEN, BUILT, places);
    }

    @ParameterizedTest
    @CsvSource({
        "target/classes, src/main/java/com/acme/Orders.java",
        "target/test-classes, src/test/java/com/acme/Orders.java",
        "target/classes, src/main/kotlin/com/acme/Orders.kt",
        "build/classes/java/main, src/main/java/com/acme/Orders.java",
        "build/classes/kotlin/integration, src/integration/kotlin/Orders.kt"
    })
    void theLineComesFromTheProjectThatBuiltTheClass(String folder, String source) throws IOException {
        Path file = write(source, SOURCE, BUILT);

        assertThat(code(folder, BUILT, file.getFileName() + ":2")).containsExactly("orders.save(order);");
    }

    @Test
    void anyOtherFolderHasNoSource() throws IOException {
        write(ORDERS, SOURCE, BUILT);

        assertThat(code("out/classes", BUILT, "Orders.java:2")).isEmpty();
    }

    @Test
    void sourceThatIsNewerThanTheClassOrThanTheStartIsNotShown() throws IOException {
        write(ORDERS, SOURCE, BUILT.plusSeconds(1));
        assertThat(code("Orders.java:2")).isEmpty();

        Instant later = Instant.now().plusSeconds(3600);
        write(ORDERS, SOURCE, later);
        assertThat(code(MAVEN, later, "Orders.java:2")).isEmpty();
    }

    @Test
    void sourceThatWasRebuiltBetweenTheStartAndTheFirstTraceIsNotShown() throws Exception {
        write(ORDERS, SOURCE, BUILT);
        write(MAVEN + "/com/acme/Orders$1.class", "", BUILT);
        Ownership sinceTheStart = ownership(MAVEN);
        Instant edited = Instant.now().plusMillis(10);
        write(ORDERS, SOURCE, edited);
        write(MAVEN + "/com/acme/Orders$1.class", "", edited);
        Thread.sleep(30);

        assertThat(code(sinceTheStart, "Orders.java:2")).isEmpty();
        assertThat(code(ownership(MAVEN), "Orders.java:2")).containsExactly("orders.save(order);");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../../../../../Outside.java:2",
                "..\\Outside.java:2",
                "notes.txt:2",
                "Orders.java:0",
                "Orders.java:-2",
                "Orders.java:99",
                "Orders.java:99999999999",
                "Orders.java",
                "Unknown Source",
                "Missing.java:2",
                ":2"
            })
    void aFrameCannotAskForAnythingElse(String place) throws IOException {
        write(ORDERS, SOURCE, BUILT);
        write("Outside.java", SOURCE, BUILT);
        write("src/main/java/com/acme/notes.txt", SOURCE, BUILT);

        assertThat(code(place)).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkOutOfTheSourceRootIsNotFollowed() throws IOException {
        Path orders = write(ORDERS, SOURCE, BUILT);
        Files.createSymbolicLink(orders.resolveSibling("Link.java"), write("Outside.java", SOURCE, BUILT));

        assertThat(code("Link.java:2")).isEmpty();
    }

    @Test
    void aKotlinFileOfAnotherPackageIsNotTaken() throws IOException {
        write("src/main/kotlin/Orders.kt", "package com.acme.other\nwrong()\n", BUILT);

        assertThat(code("Orders.kt:2")).isEmpty();
    }

    @Test
    void aStatementShowsOnceWithUpToThreeOfItsLines() throws IOException {
        write(ORDERS, """
                package com.acme;
                    before();
                    carts.stream() // a comment;
                            .map(cart -> save(cart))
                            .sorted()
                            .toList();
                    if (ready) {
                        send(a,
                            b);
                    }
                """, BUILT);

        assertThat(code("Orders.java:4", "Orders.java:4", "Orders.java:3", "Orders.java:7", "Orders.java:8"))
                .containsExactly(
                        "carts.stream()\n        .map(cart -> save(cart))\n        .sorted()",
                        "if (ready) {",
                        "send(a,\n    b);");
    }

    @Test
    void aClassThatAnEarlierJarHoldsTooHasNoSource() throws IOException {
        write(ORDERS, SOURCE, BUILT);
        Path jar = project.resolve("pay-1.0.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("com/acme/Orders$1.class"));
        }
        assertThat(code("Orders.java:2")).hasSize(1);

        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        URL[] classPath = {jar.toUri().toURL(), project.resolve(MAVEN).toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classPath)) {
            Thread.currentThread().setContextClassLoader(loader);
            assertThat(code("Orders.java:2")).isEmpty();
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Test
    void readsAreBounded() throws IOException {
        write(ORDERS, "package com.acme;\nb\nc\n" + "d".repeat(5000) + "\ne\n", BUILT);
        assertThat(code("Orders.java:2", "Orders.java:3", "Orders.java:4", "Orders.java:5"))
                .containsExactly("b", "c", "d".repeat(300));

        write(ORDERS, SOURCE + " ".repeat(1 << 20), BUILT);
        assertThat(code("Orders.java:2")).isEmpty();
    }

    @Test
    void sourceIsData() throws IOException {
        write(ORDERS, "package com.acme;\nprint(\033[2J,\tb);\n", BUILT);

        assertThat(code("Orders.java:2")).containsExactly("print(\\x1b[2J, b);");
    }
}
