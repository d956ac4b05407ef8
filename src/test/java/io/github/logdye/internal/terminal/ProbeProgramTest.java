package io.github.logdye.internal.terminal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code .ci/windows} cannot show, since Wine has no console without VT mode. */
class ProbeProgramTest {
    private static final class FakeConsole implements Kernel32 {
        private final int knownModes;
        private int mode;

        FakeConsole(int mode, int knownModes) {
            this.mode = mode;
            this.knownModes = knownModes;
        }

        @Override
        public int mode() {
            return mode;
        }

        @Override
        public boolean setMode(int wanted) {
            mode = (wanted & ~knownModes) == 0 ? wanted : mode;
            return mode == wanted;
        }

        @Override
        public int columns() {
            return 80;
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 15, terminal 80, 7", "3, 3, legacy 80, 3", "-1, 0, redirected 0, -1"})
    void vtModeIsAddedToTheModesThatWereOn(int mode, int knownModes, String answer, int modeAfter) throws Throwable {
        FakeConsole console = new FakeConsole(mode, knownModes);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        ProbeProgram.answer(console, new PrintStream(printed, false, StandardCharsets.US_ASCII));

        assertThat(printed.toString(StandardCharsets.US_ASCII)).isEqualTo(answer);
        assertThat(console.mode()).isEqualTo(modeAfter);
    }

    @Test
    void theCopiedClassesNeedOnlyTheJdk() {
        String ours = ProbeProgram.class.getPackageName();
        JavaClasses all = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(ours);

        assertThat(all.stream().map(JavaClass::getName).filter(name -> !name.endsWith("package-info")))
                .containsExactlyInAnyOrderElementsOf(
                        ProbeProgram.classes().stream().map(Class::getName).toList());
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ours, "java..", "org.jspecify..")
                .check(all);
    }
}
