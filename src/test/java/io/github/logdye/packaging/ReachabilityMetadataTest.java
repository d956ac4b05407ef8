package io.github.logdye.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.Configurator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps GraalVM's metadata in step with what Logback reaches by name. */
class ReachabilityMetadataTest {
    private static final Path RESOURCES = Path.of("src/main/resources");
    private static final Path METADATA = RESOURCES.resolve("META-INF/native-image/io.github.logdye/logdye");
    private static final Pattern CLASS_ATTRIBUTE = Pattern.compile("class=\"(?:\\$\\{\\w+:-)?([\\w.]+)");

    @Test
    void exactlyTheClassesThatXmlCanNameCanBeCreatedAndSet() throws Exception {
        List<String> registered = new ArrayList<>();
        for (JsonNode entry : read("reflect-config.json")) {
            if (entry.path("allPublicConstructors").asBoolean()
                    && entry.path("allPublicMethods").asBoolean()) {
                registered.add(entry.get("name").asText());
            }
        }

        assertThat(registered)
                .contains("io.github.logdye.logback.DyeEncoder")
                .containsExactlyInAnyOrderElementsOf(classesThatXmlCanName());
    }

    @Test
    void everyClassInTheMetadataExists() throws Exception {
        JsonNode entries = read("reflect-config.json");
        List<String> names = new ArrayList<>();
        for (JsonNode entry : entries) {
            String name = entry.get("name").asText();
            names.add(name);
            for (JsonNode field : entry.path("fields")) {
                assertThat(load(name)).hasDeclaredFields(field.get("name").asText());
            }
        }
        names.addAll(entries.findValuesAsText("typeReachable"));

        assertThat(names)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(load(name).getName()).isEqualTo(name));
    }

    @Test
    void theServiceThatLogbackLoadsIsInTheImage() throws IOException {
        String service = "META-INF/services/" + Configurator.class.getName();
        String provider = Files.readString(RESOURCES.resolve(service)).strip();

        assertThat(read("resource-config.json").findValuesAsText("pattern")).anyMatch(service::matches);
        assertThat(read("reflect-config.json"))
                .anyMatch(entry -> entry.get("name").asText().equals(provider)
                        && entry.path("allPublicConstructors").asBoolean());
    }

    @Test
    void everyResourceThatXmlCanIncludeIsInTheImage() throws IOException {
        List<String> patterns = read("resource-config.json").findValuesAsText("pattern");

        assertThat(includableResources())
                .isNotEmpty()
                .map(file -> RESOURCES.relativize(file).toString().replace('\\', '/'))
                .allMatch(name -> patterns.stream().anyMatch(name::matches));
    }

    private static List<String> classesThatXmlCanName() throws Exception {
        List<String> names = new ArrayList<>();
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/io/github/logdye/logback"))) {
            for (Path source : sources.toList()) {
                String file = source.getFileName().toString();
                String name = "io.github.logdye.logback." + file.replace(".java", "");
                if (file.matches("[A-Z]\\w*\\.java") && isCreatable(load(name))) {
                    names.add(name);
                }
            }
        }
        for (Path resource : includableResources()) {
            CLASS_ATTRIBUTE.matcher(Files.readString(resource)).results().forEach(match -> names.add(match.group(1)));
        }
        return names.stream().distinct().toList();
    }

    private static boolean isCreatable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !Modifier.isAbstract(type.getModifiers())
                && Arrays.stream(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    private static List<Path> includableResources() throws IOException {
        try (Stream<Path> files = Files.walk(RESOURCES)) {
            return files.filter(file -> Files.isRegularFile(file) && !file.startsWith(RESOURCES.resolve("META-INF")))
                    // The command line is not in the library's jar.
                    .filter(file -> !file.startsWith(RESOURCES.resolve("io/github/logdye/cli")))
                    .toList();
        }
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, ReachabilityMetadataTest.class.getClassLoader());
    }

    private static JsonNode read(String file) throws IOException {
        return new ObjectMapper().readTree(METADATA.resolve(file).toFile());
    }
}
