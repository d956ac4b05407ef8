package io.github.logdye.pen;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.highlight.Pipeline;
import io.github.logdye.highlight.Ranges;
import io.github.logdye.print.Printer;
import io.github.logdye.testing.ChildJvm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class WithoutLogbackTest {
    @Test
    void dyePenAndPipelineNeedOnlyTheJdk() {
        ChildJvm.Result result = ChildJvm.running(Program.class)
                .filterClassPath(entry -> !entry.endsWith(".jar"))
                .run();

        assertThat(result.stderr()).isEmpty();
        assertThat(screen(result.stdout()).lines())
                .containsExactly("absent: true true true", "«red»dye«»", "console", "«green»pen«»", "line «cyan»42«»");
    }

    static final class Program {
        public static void main(String[] args) {
            System.out.println("absent: " + isAbsent("org/slf4j/Logger") + " " + isAbsent("ch/qos/logback/core/Context")
                    + " " + isAbsent("org/fusesource/jansi/Ansi"));
            Theme theme = Theme.of("dark").with("ok", "green").with("number", "cyan");
            System.out.println(Dye.of().red().apply("dye"));
            Dye.of("bold").attachConsole().print("console");
            System.out.println(
                    Pen.create().installTheme(theme).block("ok", "pen").print(Printer.ansi()));
            System.out.println(
                    Pipeline.empty().theme(theme).use(Ranges.builtIn()).print("line 42", Printer.ansi()));
        }

        private static boolean isAbsent(String type) {
            return ClassLoader.getSystemResource(type + ".class") == null;
        }
    }
}
