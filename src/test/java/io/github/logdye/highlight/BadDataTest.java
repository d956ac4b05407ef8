package io.github.logdye.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.print.Printer;
import io.github.logdye.testing.ChildJvm;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BadDataTest {
    private final List<String> warnings = new ArrayList<>();
    private final Pipeline watched = Pipeline.empty().warnings(warnings::add);

    @Test
    void aBadStyleIsReportedOnceAndCostsNoText() {
        Pipeline pipeline = watched.use(Ranges.matching("a", "bold rde")).theme(Theme.of("dark"));

        assertThat(pipeline.print("a a", Printer.ansi())).isEqualTo("a a");
        assertThat(warnings).singleElement().asString().contains("\"bold rde\"", "did you mean \"red\"?");
    }

    @Test
    void dataThatIsNotMeantAsAStyleHereIsNoMistake() {
        watched.theme(Theme.none().with("ticket@html", "red"))
                .use(Ranges.matching("a", "ticket"))
                .use(Ranges.matching("a", "free text"), Markup.style("bold"))
                .use(Ranges.lines())
                .use(Ranges.builtIn())
                .print("a 1", Printer.ansi());

        assertThat(warnings).isEmpty();
    }

    @Tag("slow")
    @Test
    void byDefaultTheJdksLoggerGetsItOnce() {
        ChildJvm.Result result = ChildJvm.running(Program.class)
                .filterClassPath(entry -> !entry.endsWith(".jar"))
                .run();

        assertThat(result.stderr()).containsOnlyOnce("did you mean \"red\"?");
        assertThat(result.stdout()).isEqualTo("aa");
    }

    static final class Program {
        public static void main(String[] args) {
            for (int i = 0; i < 2; i++) {
                System.out.print(
                        Pipeline.empty().use(Ranges.matching("a", "rde")).print("a", Printer.ansi()));
            }
        }
    }
}
