package io.github.logdye;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeLoaderTest {
    private static final String NESTED = "io.github.logdye.ThemeLoaderTest$";
    private static final List<String> INITIALISED = new CopyOnWriteArrayList<>();

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    public static final class Shop implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.none().with("number", "red");
        }
    }

    public static final class Failing implements Supplier<Theme> {
        @Override
        public Theme get() {
            throw new IllegalStateException("no palette");
        }
    }

    public static final class Empty implements Supplier<Theme> {
        @Override
        public Theme get() {
            return null;
        }
    }

    public record NeedsArgument(Theme get) implements Supplier<Theme> {}

    public static final class NoSupplier {
        static {
            INITIALISED.add("NoSupplier");
        }

        public Theme get() {
            return Theme.none();
        }
    }

    public static final class OtherSupplier implements Supplier<String> {
        static {
            INITIALISED.add("OtherSupplier");
        }

        @Override
        public String get() {
            return "";
        }
    }

    @Test
    void aClassSuppliesATheme() {
        assertThat(Theme.of(Shop.class.getName()).dye("number").style()).hasToString("red");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "drak|did you mean \"dark\"?",
                "com.example.Lost|a Supplier<Theme> class",
                "lost.properties|in the working directory or on the class path",
                "classpath:io/github|was not found",
                "file:/no such/a.properties|was not found",
                NESTED + "Failing|no palette",
                NESTED + "Empty|must return a Theme",
                NESTED + "NeedsArgument|takes no arguments",
                NESTED + "NoSupplier|must implement Supplier<Theme>",
                NESTED + "OtherSupplier|must implement Supplier<Theme>"
            })
    void aBadNameGivesTheDefaultThemeAndRunsNoClassOfAnotherType(String name, String remedy) {
        Theme theme = Theme.of(name, warnings::add);

        assertThat(theme.roles()).containsAll(Theme.of("default").roles());
        assertThat(theme.dye("value.pin").text("1234"))
                .hasToString(name.matches(".*\\.[A-Z].*") ? "[withheld]" : "1234");
        assertThat(warnings).singleElement().asString().contains(name, remedy);
        assertThat(INITIALISED).isEmpty();
    }

    @Test
    void aFileIsFoundByPathOrUrl() throws IOException {
        Path file = Files.writeString(folder.resolve("my shop.properties"), "number = red");

        assertThat(List.of(file.toString(), " \"" + file + "\" ", file.toUri().toString(), "file:" + file))
                .allSatisfy(name -> assertThat(Theme.of(name).roles()).containsExactly("number"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"themes/shop.properties", "/themes/shop.properties", "classpath:themes/shop.properties"})
    void aResourceInAJarExtendsItsNeighbour(String name) throws IOException {
        Path jar = folder.resolve("app.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("themes/shop.properties"));
            zip.write("extends = base.properties\r\nnumber = red".getBytes(UTF_16));
            zip.putNextEntry(new ZipEntry("themes/base.properties"));
            zip.write("url = blue".getBytes(UTF_16));
        }
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        try (URLClassLoader application =
                new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            thread.setContextClassLoader(application);

            assertThat(Theme.of(name).roles()).containsExactly("number", "url");
        } finally {
            thread.setContextClassLoader(original);
        }
    }
}
