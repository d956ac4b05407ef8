package io.github.logdye.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.text.Cells;
import io.github.logdye.print.Printer;
import io.github.logdye.testing.ChildJvm;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class CleanUtf8Test {
    /** With JDK 17, about one seed in fifty fails if the sign of an index keeps a short array from {@code Octets}. */
    @Test
    void shortTextSurvivesTheOptimiserInAnyOrder() {
        IntStream.rangeClosed(1, 120).parallel().forEach(seed -> {
            ChildJvm.Result result = ChildJvm.running(LongAndShort.class)
                    .options("-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UnlockDiagnosticVMOptions")
                    .options("-XX:TieredStopAtLevel=4", "-Xbatch", "-XX:+StressIGVN", "-XX:StressSeed=" + seed)
                    .filterClassPath(entry -> !entry.endsWith(".jar"))
                    .run();

            assertThat(result.exitCode())
                    .as("seed %d: %s", seed, result.stderr())
                    .isZero();
        });
    }

    public static final class LongAndShort {
        private static final BytePrinter PRINTER = new BytePrinter(new PrinterCodes(Printer.ansi()), true, false);

        public static void main(String[] args) {
            for (int i = 0; i < 60_000; i++) {
                PRINTER.clear();
                if (!print(i % 2 == 0 ? "12:00:00.123" : "b812")) {
                    throw new AssertionError("Clean text was refused");
                }
            }
        }

        private static boolean print(String text) {
            return Cells.width(text) > 0 && PRINTER.printIfClean(text, 0, false);
        }
    }
}
