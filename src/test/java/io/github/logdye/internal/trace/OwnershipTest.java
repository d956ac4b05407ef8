package io.github.logdye.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import org.fusesource.jansi.AnsiConsole;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnershipTest {
    /** It is in a jar on the tests' class path, and not among the known libraries. */
    private static final String UNLISTED_LIBRARY = AnsiConsole.class.getName();

    private static Ownership withMain(String mainClass) {
        return new Ownership(List.of(), Evidence.of(List.of(mainClass), new ClassFolders(List.of())));
    }

    @ParameterizedTest
    @CsvSource({
        "org.jdbi.v3.core.Handle, Jdbi",
        "picocli.CommandLine$Interpreter, picocli",
        "org.yaml.snakeyaml.Yaml, SnakeYAML",
        "org.apache.catalina.core.StandardEngine, Tomcat",
        "org.apache.kafka.clients.NetworkClient, Kafka",
        "org.jooq_3.19.40.H2, jOOQ",
        "javax.servlet.Filter, Jakarta",
        "java.lang.Thread, JDK",
        "com.acme.$Proxy24, ''",
        "com.acme.Orders$$SpringCGLIB$$0, ''"
    })
    void theListNamesLibraries(String className, String library) {
        Ownership ownership = Ownership.withoutEvidence(List.of());

        assertThat(ownership.isApp(className)).isFalse();
        assertThat(ownership.libraryOf(className)).hasValue(library);
    }

    @Test
    void withoutEvidenceAllElseIsTheApplications() {
        assertThat(List.of("com.acme.Orders", "javalin.Shop", "Main", "HTTP", "Spring:", "", UNLISTED_LIBRARY))
                .allMatch(Ownership.withoutEvidence(List.of())::isApp);
    }

    @Test
    void theUsersListDecidesAlone() {
        Ownership ownership = Ownership.ofThisJvm(List.of("org.apache.hadoop", "shop.Main"));

        assertThat(List.of("org.apache.hadoop.Job", "shop.Main$1")).allMatch(ownership::isApp);
        assertThat(List.of("shop.Mainframe", OwnershipTest.class.getName())).noneMatch(ownership::isApp);
    }

    @Test
    void theMainClassClaimsItsPackageAmongLibraries() {
        Ownership ownership = withMain("org.springframework.samples.petclinic.PetClinic");

        assertThat(ownership.isApp("org.springframework.samples.petclinic.owner.Owner"))
                .isTrue();
        assertThat(ownership.isApp("org.springframework.web.Servlet")).isFalse();
    }

    @Test
    void aLauncherIsNoEvidence() {
        Ownership ownership = withMain("org.springframework.boot.loader.launch.JarLauncher");

        assertThat(ownership.isApp("org.springframework.boot.loader.launch.Launcher"))
                .isFalse();
        assertThat(ownership.isApp(UNLISTED_LIBRARY)).isTrue();
    }

    @Test
    void onceTheApplicationIsKnownAnotherOwnersJarIsALibrary() {
        assertThat(withMain("com.acme.shop.Shop").isApp(UNLISTED_LIBRARY)).isFalse();
        assertThat(withMain("com.acme.shop.Shop").libraryOf(UNLISTED_LIBRARY)).hasValue("org.fusesource");
        assertThat(withMain("org.fusesource.shop.Shop").isApp(UNLISTED_LIBRARY)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "com.acme.shop.Shop, com.acme",
        "shop.web.Shop, shop",
        "uk.co.acme.shop.Shop, uk.co.acme",
        "io.github.ada.shop.Shop, io.github.ada",
        "de.bmw.shop.Shop, de.bmw",
        "Shop, ''"
    })
    void anOwnerIsTheDomain(String className, String owner) {
        assertThat(PackageNames.ownerOf(className)).isEqualTo(owner);
    }

    @Tag("slow")
    @Test
    void anExecutableJarIsTheApplicationsWhateverItsPackages(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Main.java"), """
                package app.web;
                import io.github.logdye.internal.trace.Ownership;
                public class Main {
                    public static void main(String[] names) {
                        for (String name : names) {
                            System.out.print(Ownership.ofThisJvm(java.util.List.of()).isApp(name) + " ");
                        }
                    }
                }
                """);
        compile(folder, source, Files.writeString(folder.resolve("Order.java"), "package app.domain; class Order {}"));
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, "app.web.Main");
        attributes.put(Attributes.Name.CLASS_PATH, locationOf(Ownership.class) + " " + locationOf(AnsiConsole.class));
        Path jar = folder.resolve("my shop.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (String name : List.of("app/web/Main.class", "app/domain/Order.class")) {
                out.putNextEntry(new JarEntry(name));
                Files.copy(folder.resolve(name), out);
            }
        }

        String answers = ChildJvm.running(jar.toString())
                .options("-jar")
                .args("app.domain.Order", UNLISTED_LIBRARY)
                .run()
                .stdout();

        assertThat(answers).isEqualTo("true false ");
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    private static void compile(Path folder, Path first, Path second) {
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-proc:none",
                        "-d",
                        folder.toString(),
                        first.toString(),
                        second.toString());
        assertThat(status).isZero();
    }

    @Tag("slow")
    @Test
    void aRealJvmGivesItsMainClassItsFoldersAndTheNotedClass(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Main.java"), """
                package org.apache.shop;
                import io.github.logdye.internal.trace.Ownership;
                public class Main {
                    public static void main(String[] names) {
                        Ownership ownership = Ownership.ofThisJvm(java.util.List.of());
                        for (String name : names) {
                            System.out.print(ownership.isApp(name) + " ");
                        }
                        Ownership.noteApplicationClass("org.apache.other.App");
                        System.out.print(ownership.isApp("org.apache.other.Job"));
                    }
                }
                """);
        Path other = Files.writeString(folder.resolve("Patch.java"), """
                package org.h2;
                class Patch { static { System.out.print("initialised "); } }
                """);
        compile(folder, source, other);

        String answers = ChildJvm.running("org.apache.shop.Main")
                .addToClassPath(folder)
                .args("org.apache.shop.web.Page", "org.h2.Patch", "org.h2.Driver", "org.apache.other.Job")
                .run()
                .stdout();

        assertThat(answers).isEqualTo("true true false false true");
    }
}
