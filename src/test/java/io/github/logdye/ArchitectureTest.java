package io.github.logdye;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** Holds the packages to the order that docs/architecture.md gives, internal ones included. */
class ArchitectureTest {
    private static final String ROOT = "io.github.logdye";
    private static final JavaClasses CLASSES = importQuietly();

    /** Each package may use only those before it. "" is the root. */
    private static final List<String> PACKAGES = List.of(
            ".internal",
            ".style",
            ".internal.text",
            ".text",
            ".internal.styled",
            ".print",
            ".internal.terminal",
            ".internal.theme",
            "",
            ".internal.mask",
            ".internal.trace",
            ".internal.find",
            ".highlight",
            ".pen",
            ".internal.screen",
            ".logback.internal.mask",
            ".logback.internal.settings",
            ".logback.internal.pattern",
            ".logback.internal.fast",
            ".logback.internal.screen",
            ".logback.internal.output",
            ".logback.internal.install",
            ".logback",
            ".service",
            ".spring",
            ".cli.read",
            ".cli.view",
            ".cli");

    /** The packages that may use each library, with those below them. The jar works with none of them, and the root names SLF4J's logger. */
    private static final Map<String, Set<String>> USERS_OF_LIBRARIES = Map.of(
            "org.fusesource.jansi",
            Set.of(".internal.terminal"),
            "org.slf4j",
            Set.of("", ".logback", ".spring"),
            "ch.qos.logback",
            Set.of(".logback", ".service", ".spring"),
            "org.springframework",
            Set.of(".spring"),
            "com.fasterxml.jackson.core",
            Set.of(".cli"),
            "org.apache.commons",
            Set.of(".cli"),
            "io.airlift.compress",
            Set.of(".cli"));

    private static final Set<String> PUBLIC_NAMESAKES_OF_THE_FIRST_RELEASE =
            Set.of(ROOT + ".highlight.Range", ROOT + ".text.StyledText$Range");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        assertThat(dependencies((from, to) -> isOurs(to) && placeOf(to) > placeOf(from)))
                .isEmpty();
    }

    @Test
    void onlyTheWriterCallsTheFastPath() {
        assertThat(dependencies((from, to) -> to.getPackageName().endsWith(".fast")
                        && !from.getPackageName().endsWith(".fast")
                        && !from.getName().contains(".EventWriter")))
                .isEmpty();
    }

    @Test
    void eachLibraryIsUsedOnlyWhereItBelongs() {
        assertThat(dependencies((from, to) -> !isOurs(to) && !mayUse(packageOf(from), to.getPackageName())))
                .isEmpty();
    }

    @Test
    void noTwoTypesShareASimpleName() {
        Map<String, Set<String>> byName = CLASSES.stream()
                .filter(type ->
                        !type.isAnonymousClass() && !type.getSimpleName().endsWith("-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toSet())));

        assertThat(byName.values().stream().filter(types -> types.size() > 1))
                .containsExactly(PUBLIC_NAMESAKES_OF_THE_FIRST_RELEASE);
    }

    private static Stream<String> dependencies(BiPredicate<JavaClass, JavaClass> isWrong) {
        return CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use ->
                        isWrong.test(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
                .map(Dependency::getDescription);
    }

    private static boolean isOurs(JavaClass type) {
        return isWithin(type.getPackageName(), ROOT);
    }

    private static String packageOf(JavaClass type) {
        return type.getPackageName().substring(ROOT.length());
    }

    private static int placeOf(JavaClass type) {
        assertThat(PACKAGES).contains(packageOf(type));
        return PACKAGES.indexOf(packageOf(type));
    }

    private static boolean mayUse(String user, String name) {
        return name.isEmpty()
                || Stream.of("java", "javax", "org.jspecify").anyMatch(always -> isWithin(name, always))
                || USERS_OF_LIBRARIES.entrySet().stream()
                        .anyMatch(library -> isWithin(name, library.getKey())
                                && library.getValue().stream()
                                        .anyMatch(allowed ->
                                                allowed.isEmpty() ? user.isEmpty() : isWithin(user, allowed)));
    }

    private static boolean isWithin(String name, String parent) {
        return name.equals(parent) || name.startsWith(parent + ".");
    }

    private static JavaClasses importQuietly() {
        ((Logger) LoggerFactory.getLogger("com.tngtech.archunit")).setLevel(Level.WARN);
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(ROOT);
    }
}
