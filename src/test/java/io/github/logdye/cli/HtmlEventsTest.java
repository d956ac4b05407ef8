package io.github.logdye.cli;

import static ch.qos.logback.classic.Level.ERROR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlEventsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 9999})
    void aPlainLogBecomesEventsWithAFilterAndFoldedFrames(int readSize) {
        String log =
                "banner\n" + ViewTextTest.ERROR + "09:57:10 WARN <b> & more\nof it\njava.io.IOException: no frames\n";

        String page = new Run(log.getBytes(UTF_8), readSize, "html").text();

        assertThat(page).containsOnlyOnce("<!DOCTYPE").contains("id=\"show-error\"", "\">1042</span>");
        assertThat(events(page)).isEqualTo("""
                <div class="event ">banner
                </div>
                <div class="event error">09:57:09.120 [exec-1] ERROR com.acme.Shop -- Order 1042 failed
                <details><summary>java.lang.IllegalStateException: no row
                in the table
                </summary>\tat org.h2.Table.add(Table.java:4)
                \tat org.hibernate.Session.flush(Session.java:5)
                \tat org.hibernate.Session.persist(Session.java:6)
                \tat com.acme.Orders.add(Orders.java:7)
                </details></div>
                <div class="event warn">09:57:10 WARN &lt;b&gt; &amp; more
                </div>
                <div class="event ">of it
                java.io.IOException: no frames
                </div>
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aJsonLogDoesTooAndItsTextStaysText(JsonLogs format) {
        String log = format.write(JsonLogs.event(ERROR, "</div><script>\033[2J", JsonLogs.failure()));

        assertThat(events(Run.of(log, "html").text()))
                .contains("<div class=\"event error\">" + JsonLogs.TIME + " ERROR [exec-1] com.acme.Shop")
                .contains("&lt;/div&gt;&lt;script&gt;\\x1b[2J")
                .contains(
                        "</details><details><summary>  Caused by: java.lang.IllegalStateException: no row\n</summary>")
                .endsWith("</details></div>\n");
    }

    @Test
    void aLogWithColourCodesKeepsItsOwnLookUnlessAnOptionAsksForEvents() {
        String log = "INFO plain\n".repeat(20_000) + "\033[31mWARN\033[m red\n";

        assertThat(Run.of(log, "html").text()).contains("<pre>\nINFO plain\n").doesNotContain("event", "filter");
        assertThat(events(Run.of(log, "html", "--level=warn").text()))
                .isEqualTo("<div class=\"event warn\">WARN red\n</div>\n");
    }

    @Test
    void eachEventHasALinkThatNamesItsLine(@TempDir Path directory) throws IOException {
        String log = "INFO one\n" + ViewTextTest.ERROR + "{\"level\":\"WARN\",\"message\":\"m\"}\n";
        String file = Files.writeString(directory.resolve("a.log"), log).toString();
        String page = Run.of(log, "html", "--level=warn", "-", file).text();
        assertThat(Pattern.compile("id=\"(\\w+)\" href=\"#\\1\"")
                        .matcher(page)
                        .results()
                        .map(link -> link.group(1)))
                .containsExactly("L2", "L9", "F2L2", "F2L9");
        assertThat(page).doesNotContain("<script");
    }

    @Test
    void convertedTimesSayTheirZone() {
        String log = JsonLogs.LOGSTASH.write(JsonLogs.event(ERROR, "m", null));
        assertThat(events(Run.of(log, "html").text())).contains("── 2026-12-21 UTC");
    }

    @Test
    void aFoldWithAMatchInItIsOpen() {
        String json = JsonLogs.LOGBACK.write(JsonLogs.event(ERROR, "m", JsonLogs.failure()));
        assertThat(Run.of(json, "html", "--grep=persist").text())
                .containsOnlyOnce("<details open>")
                .contains("<details>");
        assertThat(Run.of(ViewTextTest.ERROR, "html", "--grep=persist").text()).contains("<details open>");
        assertThat(Run.of(ViewTextTest.ERROR, "html", "--grep=1042").text()).contains("<details>");
    }

    private static String events(String page) {
        return page.substring(page.indexOf("<div class=\"event"), page.lastIndexOf("</body>"))
                .replaceAll("</?span[^>]*>|<a class=\"link[^>]*></a>", "");
    }
}
