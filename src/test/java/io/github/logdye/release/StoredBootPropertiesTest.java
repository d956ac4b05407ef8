package io.github.logdye.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Spring Boot properties of each release take effect, with no warning. The stored files must never change. */
@Tag("slow")
class StoredBootPropertiesTest {
    @TempDir
    Path folder;

    @Test
    void thoseOfTheFirstRelease() {
        Screen console = consoleOf(shop("0.1.0"));

        assertThat(console.styleOf("till")).isEqualTo("#a00000");
        assertThat(console.styleOf("1042")).contains("#a10000");
        assertThat(console.styleOf("https://example.com/a")).doesNotContain("#a20000");
        assertThat(console.styleOf("Store.save")).contains("#a30000");
        assertThat(console.styleOf("! ERROR!")).contains("#a40000");
        assertThat(console.styleOf("SHOP-7")).contains("#a50000");
        assertThat(console.styleOf("DENIED")).contains("#a00000");
        assertShapedAndMasked(console.text());
    }

    @Test
    void thoseOfTheSecondReleaseInAPipeAndAFile() throws IOException {
        Screen console = consoleOf(shop("0.2.0"));

        assertThat(console.styles()).containsOnly("");
        assertThat(console.text()).contains("! ERROR shop", "WARN shop AUDIT: SHOP-7");
        assertShapedAndMasked(console.text());
        assertThat(Files.readString(folder.resolve("boot-file.txt")))
                .contains("09:30:00.123  WARN s.orders.Checkout SHOP-7", "card=\"****\"", "Chain.proceed")
                .doesNotContain("\"4000\"", "\033");
    }

    @Test
    void thoseOfTheSecondReleaseInColour() {
        Screen console = consoleOf(shop("0.2.0").env("FORCE_COLOR", "3"));

        assertThat(console.styleOf("shop")).isEqualTo("bold magenta");
        assertThat(console.styleOf("! ERROR")).isEqualTo("bold #ff5f5f");
        assertThat(console.styleOf("SHOP-7")).contains("underline");
        assertThat(console.styleOf("DENIED")).contains("#ff5f5f");
        assertShapedAndMasked(console.text());
    }

    @Test
    void thoseOfTheThirdRelease() {
        Screen console = consoleOf(shop("0.3.0"));

        assertThat(console.styleOf("7e57")).contains("#b00000");
        assertThat(console.text()).contains("audit: SHOP-7", "user=ada").doesNotContainPattern("card=\"?4000");
        assertThat(console.text().lines().filter(line -> line.contains("Row.java:5")))
                .hasSize(2);
        assertThat(console.text().lines()).allMatch(line -> line.length() <= 70);
    }

    /** The first two releases ask for the same: compact traces, escaped line ends and codes, and two masks. */
    private static void assertShapedAndMasked(String console) {
        assertThat(console)
                .contains("Store.save", "first\\nsecond \\x1b[32mgreen", "DENIED for \"***\"", "card=\"****\"")
                .doesNotContain("Chain.proceed", "guest", "\"4000\"");
    }

    private ChildJvm shop(String release) {
        return ChildJvm.running(BootShop.class).args(release, folder.toString());
    }

    private static Screen consoleOf(ChildJvm shop) {
        ChildJvm.Result result = shop.run();
        assertThat(result.stderr()).isEmpty();
        assertThat(result.exitCode()).isZero();
        assertThat(result.stdout()).doesNotContain("|-WARN", "|-ERROR", "Logdye:");
        return Screen.of(result.stdout());
    }
}
