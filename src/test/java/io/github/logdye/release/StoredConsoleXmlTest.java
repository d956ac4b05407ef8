package io.github.logdye.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.Screen;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The settings for consoles that release 0.3.0 added take effect. The stored files must never change. */
@Tag("slow")
class StoredConsoleXmlTest {
    @Test
    void aPipeThatIsCalledAScreenGetsItsWidthTagsContextAndFoldedRepeats() {
        Screen console = consoleOf(shop("screen.xml"));

        assertThat(console.text().lines()).allMatch(line -> line.length() <= 100);
        assertThat(console.styleOf("7e57")).contains("#840000");
        assertThat(console.text()).contains("user=ada").containsOnlyOnce("Row.java:5");
    }

    @Test
    void aScreenCanAddNothingAndKeepRepeats() {
        String console = consoleOf(shop("quiet.xml")).text();

        assertThat(console).doesNotContain("user=", "7e57", "Chain.proceed");
        assertThat(console.lines().filter(line -> line.contains("Row.java:5"))).hasSize(2);
    }

    @Test
    void aTerminalThatIsCalledNoScreenGetsAPipesText() {
        Screen console = consoleOf(shop("unwatched.xml").env("TERM", "xterm").stdout(ChildJvm.Sink.TERMINAL));

        assertThat(console.styles()).containsOnly("");
        assertThat(console.text())
                .contains("SHOP-7 DENIED for \"guest\" from 10.0.0.1 as 123e4567-e89b-12d3", "Chain.proceed");
    }

    @Test
    void columnsLineUpAPatternThatHasNoWidthsAndKeepItsMasks() {
        String console = consoleOf(shop("columns.xml")).text();
        List<Integer> columns = console.lines()
                .map(line -> Math.max(line.indexOf("Entered"), line.indexOf("Runbook")))
                .filter(column -> column >= 0)
                .toList();

        assertThat(columns).hasSize(2).containsOnly(columns.get(0));
        assertThat(console)
                .contains("DENIED for \"***\"", "****")
                .doesNotContain("guest")
                .doesNotContainPattern("card=\"?4000");
    }

    private static ChildJvm shop(String xml) {
        return ChildJvm.running(Shop.class).args("0.3.0", xml);
    }

    private static Screen consoleOf(ChildJvm shop) {
        ChildJvm.Result result = shop.run();
        assertThat(result.stderr()).isEmpty();
        assertThat(result.exitCode()).isZero();
        return Screen.of(result.stdout());
    }
}
