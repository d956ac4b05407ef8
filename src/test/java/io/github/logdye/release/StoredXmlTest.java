package io.github.logdye.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The logback.xml and theme files of each release open whole. Every expectation follows from a line of those files,
 * which must never change, and none from Logdye's own look.
 */
class StoredXmlTest {
    @TempDir
    static Path written;

    private static final List<Status> warnings = new ArrayList<>();

    @BeforeAll
    static void logThroughEachRelease() throws JoranException {
        for (String release : List.of("0.1.0", "0.2.0", "0.3.0")) {
            warnings.addAll(Shop.logThroughXml(release, "logback.xml", written.resolve(release)));
        }
    }

    @Test
    void nothingWarns() {
        assertThat(warnings).isEmpty();
    }

    @Test
    void propertiesAreReadForEachFormat() {
        Theme theme = Theme.of("release-0.1.0/shop.properties");

        assertThat(theme.property("team")).isEqualTo("Checkout");
        assertThat(theme.in("html").property("page")).isEqualTo("dark");
        assertThat(theme.in("ansi").property("page")).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1.0/theme.ansi  | 09:30:00.123        | xterm:202
            0.1.0/theme.ansi  | worker-a            | xterm:208
            0.1.0/theme.ansi  | AUDIT               | xterm:38 bg-#000080
            0.1.0/theme.ansi  | TRACE               | italic #200000
            0.1.0/theme.ansi  | DEBUG               | blue-bright
            0.1.0/theme.ansi  | ● INFO              | #210000 bg-red
            0.1.0/theme.ansi  | WARN                | #220000 bg-#ffcc00
            0.1.0/theme.ansi  | ✖ ERROR!            | bold #230000
            0.1.0/theme.ansi  | Read                | #240000
            0.1.0/theme.ansi  | Could not save      | underline #ff6347
            0.1.0/theme.ansi  | card                | dim #250000
            0.1.0/theme.ansi  | @ada                | #260000
            0.1.0/theme.ansi  | Zoë 日本            | underline
            0.1.0/theme.ansi  | 1042                | underline strikethrough #330000
            0.1.0/theme.ansi  | 250ms               | bold strikethrough #330000
            0.1.0/theme.ansi  | 2026-03-01          | #270000
            0.1.0/theme.ansi  | https://example.com | #280000
            0.1.0/theme.ansi  | ops@example.com     | #290000
            0.1.0/theme.ansi  | /etc/shop.conf      | #2a0000
            0.1.0/theme.ansi  | 10.0.0.1            | #2b0000
            0.1.0/theme.ansi  | 123e4567-e89b       | #2c0000
            0.1.0/theme.ansi  | "guest"             | inverse #2d0000
            0.1.0/theme.ansi  | true                | #2e0000
            0.1.0/theme.ansi  | IllegalState        | #2f0000
            0.1.0/theme.ansi  | not saved           | #300000
            0.1.0/theme.ansi  | Caused by           | #310000
            0.1.0/theme.ansi  | Store.java:31       | #320000
            0.1.0/theme.ansi  | Store.save          | #110000
            0.1.0/theme.ansi  | Proxy.invoke        | #120000
            0.1.0/theme.ansi  | SHOP-7              | underline #500000
            0.1.0/theme.ansi  | DENIED              | #340000
            0.1.0/theme.ansi  | Runbook             | #600000
            0.1.0/theme.ansi  | paid                | #610000
            0.1.0/styles.ansi | ! WARN  !           | xterm:64
            0.1.0/styles.ansi | INFO                | bold xterm:128
            0.1.0/styles.ansi | worker-a            | italic xterm:37
            0.1.0/styles.ansi | 1042                | xterm:172
            0.1.0/styles.ansi | Order               | xterm:52
            0.1.0/words.ansi  | INFO  ✓             | cyan
            0.1.0/words.ansi  | » WARN              | red
            0.1.0/words.ansi  | worker-a            | yellow-bright
            0.1.0/words.ansi  | Chec                | blue
            0.2.0/roles.ansi  | 09:30:00.123        | #600000
            0.2.0/roles.ansi  | ="                  | #610000
            0.2.0/roles.ansi  | card                | #620000
            0.2.0/roles.ansi  | abc                 | #630000
            0.2.0/roles.ansi  | IllegalState        | #640000
            0.2.0/roles.ansi  | Proxy.invoke        | #650000
            0.2.0/roles.ansi  | ! WARN              | underline
            0.2.0/roles.ansi  | o.h.SQL             | #700000
            0.2.0/roles.ansi  | s.o.Checkout        | bold #710000
            0.2.0/roles.ansi  | Read /etc/shop.conf | #720000
            0.2.0/roles.ansi  | [AUDIT]             | black bg-cyan
            0.2.0/roles.ansi  | select              | #730000
            0.2.0/roles.ansi  | db.example.com:5432 | #740000
            0.2.0/roles.ansi  | ConnectException    | #750000
            0.2.0/roles.ansi  | 4bf92f3577b34da6    | #760000
            0.3.0/roles.ansi  | parcel              | #800000
            0.3.0/roles.ansi  | letter              | #810000
            0.3.0/roles.ansi  | stairs              | #820000
            0.3.0/roles.ansi  | till                | #830000
            0.3.0/roles.ansi  | 200                 | #850000
            0.3.0/roles.ansi  | 404                 | #860000
            0.3.0/roles.ansi  | 503                 | #870000
            0.3.0/roles.ansi  | audit:              | #880000
            """)
    void eachStyleShows(String file, String text, String style) throws IOException {
        Screen screen = Screen.of(read(file));

        assertThat(screen.text()).contains(text);
        assertThat(screen.styles().get(screen.text().indexOf(text)).split(" ", -1))
                .contains(style.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"0.1.0/styles.ansi, 250ms", "0.1.0/words.ansi, 1042", "0.2.0/roles.ansi, 10.0.0.1"})
    void whatHighlightLeavesOutHasNoStyle(String file, String text) throws IOException {
        assertThat(Screen.of(read(file)).styleOf(text)).isEmpty();
    }

    @Test
    void hashedRolesHaveAColour() throws IOException {
        Screen screen = Screen.of(read("0.1.0/theme.ansi"));

        assertThat(screen.styleOf("s.o.Checkout")).isNotEmpty();
        assertThat(screen.styleOf("abc")).isNotEmpty().isNotEqualTo("#260000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1.0/theme.txt     | #logback.classic pattern: %d{HH:mm:ss.SSS, UTC}
            0.1.0/theme.txt     | 09:30:00.123 ● INFO  [worker-a] s.o.Checkout    @ada Order 1042 paid for Zoë 日本
            0.1.0/theme.txt     | ✖ ERROR!  [worker-a]
            0.1.0/escaped.txt   | for Zoë ?? on
            0.1.0/escaped.txt   | first\\nsecond \\x1b[32mgreen
            0.1.0/escaped.txt   | at org.springframework.aop.Chain.proceed(Chain.java:2)
            0.1.0/layout.txt    | Wrapped by: java.lang.IllegalStateException: not saved
            0.1.0/stock.txt     | INFO  Order 1042 paid
            0.1.0/stock.txt     | second green
            0.1.0/stripped.txt  | INFO Order 1042 paid
            0.1.0/stripped.txt  | second green
            0.1.0/page.html     | <title>Shop &amp; co</title>
            0.1.0/page.html     | &lt;WARN &gt;
            0.1.0/page.html     | color:#0550ae
            0.2.0/roles.txt     | 09:30:00.123 ! WARN  s.o.Checkout [AUDIT] SHOP-7
            0.2.0/roles.txt     | at org.springframework.aop.Chain.proceed(Chain.java:2)
            0.2.0/unfitted.txt  | SHOP-7 DENIED for "guest" from 10.0.0.1 as 123e4567-e89b-12d3-a456-426614174000
            0.2.0/nested.txt    | 09:30:00.123 INFO  [worker-a] shop.orders.Checkout - Order 1042 paid
            """)
    void eachSettingShapesTheTextOfAPlainFile(String file, String text) throws IOException {
        assertThat(read(file)).contains(text).doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1.0/layout.txt  | card="****"           | "4000"
            0.1.0/words.ansi  | user=***              | ada
            0.2.0/fitted.txt  | *** DENIED            | SHOP-7
            0.2.0/nested.txt  | DENIED for "***"      | guest
            0.2.0/masks.txt   | card="****"           | "4000"
            0.2.0/masks.txt   | # green ##            | second
            0.2.0/masks.txt   | Exception: ***        | no address
            """)
    void whatWasHiddenStaysHidden(String file, String shown, String hidden) throws IOException {
        assertThat(text(file)).contains(shown).doesNotContain(hidden);
    }

    @ParameterizedTest
    @CsvSource({"0.1.0/built-in.txt", "0.2.0/unfitted.txt", "0.2.0/fitted.txt"})
    void librariesFramesAreFoldedAndTheApplicationsStay(String file) throws IOException {
        assertThat(read(file)).contains("Store.java:31", "Main.java:9").doesNotContain("Chain.proceed");
    }

    @Test
    void aFittedFileKeepsItsWidthAndItsWords() throws IOException {
        assertThat(text("0.2.0/fitted.txt").lines()).allMatch(line -> line.length() <= 60);
        assertThat(text("0.2.0/fitted.txt").replaceAll("\\s+", " ")).contains("by ops@example.com, 3 steps");
    }

    @Test
    void newlinesAreKeptOrIndented() throws IOException {
        assertThat(text("0.1.0/layout.txt")).contains("first\nsecond");
        assertThat(text("0.1.0/styles.ansi")).contains("first\n    second");
    }

    @Test
    void rawEscapesStayAsLogged() throws IOException {
        assertThat(read("0.2.0/raw.txt")).contains("second \033[32mgreen\033[0m \033[2J\007");
    }

    @Test
    void aRolesAffixGoesWithItsText() throws IOException {
        assertThat(text("0.3.0/roles.ansi")).contains("Mind note: stairs", "audit: SHOP-7");
    }

    private static String text(String file) throws IOException {
        return read(file).replaceAll("\033\\[[0-9;]*m", "");
    }

    private static String read(String file) throws IOException {
        return Files.readString(written.resolve(file), file.endsWith("escaped.txt") ? ISO_8859_1 : UTF_8)
                .replace(System.lineSeparator(), "\n");
    }
}
