package io.github.logdye.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import io.github.logdye.text.StyledText;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenLayoutTest {
    @Test
    void theColumnsFollowTheWidth() {
        SampleEvent event = new SampleEvent("Paid");
        event.thread = "worker-1";
        event.context = List.of(ContextEntry.text("order", "17"));

        assertThat(event.text(80))
                .isEqualTo("09:57:01 INFO  Orders          Paid order=17" + " ".repeat(26) + "[worker-1]\n");
        assertThat(event.text(120))
                .isEqualTo("09:57:01.037 INFO  Orders                 Paid order=17" + " ".repeat(55) + "[worker-1]\n");
        assertThat(event.text(200))
                .isEqualTo("09:57:01.037 INFO  Orders                         [worker-1]          Paid order=17\n");
    }

    @Test
    void aThreadThatIsTooWideForItsColumnFollowsTheMessage() {
        SampleEvent event = new SampleEvent("Paid");
        event.thread = "RMCommunicator Allocator";
        event.theme = Theme.none().with("thread", "red");

        assertThat(event.text(200)).matches(".{70}Paid +\\[RMCommunicator Allocator]\n");
        assertThat(Screen.of(event.ansi(200)).styleOf(event.thread)).isEqualTo("red");
    }

    @ParameterizedTest
    @CsvSource({
        "http-nio-127.0.0.1-auto-1-exec-3, [exec-3]",
        "nio-8080-exec-12, [exec-12]",
        "reactor-http-epoll-3, [epoll-3]",
        "billing-exec-2, [billing-exec-2]",
        "QuorumPeer[myid=1]/0:0:0:0:0:0:0:0:2181, [QuorumPeer[myid…0:0:0:0:0:2181]"
    })
    void aThreadKeepsWhatTellsItApart(String thread, String shown) {
        SampleEvent event = new SampleEvent("Paid");
        event.thread = thread;

        assertThat(event.text(120)).endsWith(" " + shown + "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "o.s.b.w.e.tomcat.TomcatWebServer, TomcatWebServer",
        "j.LocalContainerEntityManagerFactoryBean, LocalContainerEntityM…",
        "a.JpaBaseConfiguration$JpaWebConfiguration, JpaBaseConfiguration",
        "org.hibernate.SQL, hibernate.SQL",
        "org.hibernate.orm.jdbc.bind, orm.jdbc.bind",
        "o.a.c.c.C.[.[.[/].[dispatcherServlet], [dispatcherServlet]",
        "audit, audit"
    })
    void aLoggerStaysRecognisable(String logger, String shown) {
        SampleEvent event = new SampleEvent("Paid");
        event.logger = logger;

        assertThat(event.text(120)).isEqualTo("09:57:01.037 INFO  %-22s Paid\n".formatted(shown));
    }

    @Test
    void aShortenedLoggerKeepsItsAffixes() {
        SampleEvent event = new SampleEvent("Paid");
        event.logger = "org.acme.LocalContainerEntityManagerFactoryBean";
        event.theme = Theme.none().withPrefix("logger", "<").withSuffix("logger", ">:");

        assertThat(event.text(120)).isEqualTo("09:57:01.037 INFO  <LocalContainerEnti…>: Paid\n");
    }

    @Test
    void anIdThatIsWithheldGivesATagOfStars() {
        SampleEvent event = new SampleEvent("Paid");
        event.request = ContextEntry.text("traceId", "4bf9b7c1");
        event.theme = Theme.none().with("value.traceId", Dye.of().format(id -> {
            throw new IllegalStateException("broken");
        }));

        assertThat(event.text(120)).endsWith(" ***  Paid\n");
    }

    @Test
    void proseWrapsUnderItsFirstWord() {
        assertThat(new SampleEvent(
                                "Open-in-view is enabled by default. Therefore, database queries may be slow.\nSee the docs.")
                        .text(80))
                .isEqualTo("""
                        09:57:01 INFO  Orders          Open-in-view is enabled by default. Therefore,
                                                       database queries may be slow.
                                                       See the docs.
                        """);
    }

    @Test
    void aLongUrlIsIndentedLessAndNeverSplit() {
        String url = "https://example.com/" + "a".repeat(40);

        assertThat(new SampleEvent("Fetched " + url + " twice").text(80).lines())
                .containsExactly("09:57:01 INFO  Orders          Fetched", "    " + url + " twice");
        assertThat(new SampleEvent("Fetched " + url + url).text(80)).endsWith(" Fetched " + url + url + "\n");
    }

    @Test
    void aTableKeepsItsShapeAndMovesLeftAsAWhole() {
        String rule = "+" + "-".repeat(60) + "+";
        String row = "| id | name" + " ".repeat(50) + "|";
        SampleEvent event = new SampleEvent(rule + "\n" + row + "\n" + rule + "\n");

        assertThat(event.text(120).lines().map(line -> line.substring(42))).containsExactly(rule, row, rule);
        assertThat(event.text(80).lines().map(String::stripTrailing))
                .containsExactly("09:57:01 INFO  Orders", "    " + rule, "    " + row, "    " + rule);
        assertThat(new SampleEvent(row).text(80)).endsWith("\n    " + row + "\n");
        assertThat(event.text(50).lines().skip(1)).containsExactly("  " + rule, "  " + row, "  " + rule);
    }

    @Test
    void aFrameInAMessageIsNotPartedFromItsAt() {
        String frame = "at com.acme." + "x".repeat(55) + ".b(B.java:1)";

        assertThat(new SampleEvent("Failed\n\t" + frame).text(80)).endsWith(" " + frame + "\n");
    }

    @Test
    void detailsGoUnderATable() {
        SampleEvent event = new SampleEvent("| a |\n| b |");
        event.context = List.of(ContextEntry.text("job", "7"));

        assertThat(event.text(80).lines().map(line -> line.substring(31))).containsExactly("| a |", "| b |", "job=7");
    }

    @Test
    void aHugeMessageIsHardlyIndented() {
        String message = "a\n".repeat(200_000);

        assertThat(new SampleEvent(message).text(200).length()).isLessThan(3 * message.length());
    }

    @Test
    void formattedSqlKeepsItsIndentation() {
        assertThat(new SampleEvent("\n    select\n        c.id\n    from\n\tcustomer c").text(80))
                .isEqualTo("""
                        09:57:01 INFO  Orders         \s
                                                           select
                                                               c.id
                                                           from
                                                           customer c
                        """);
    }

    @Test
    void tabsKeepTheirColumns() {
        assertThat(new SampleEvent("a\tb\nlonger\tc").text(80)).isEqualTo("""
                        09:57:01 INFO  Orders          a       b
                                                       longer  c
                        """);
    }

    @Test
    void blankLinesAtTheEndOfAMessageAreDropped() {
        assertThat(new SampleEvent("Paid \n\r\n").text(80)).isEqualTo("09:57:01 INFO  Orders          Paid\n");
    }

    @Test
    void withNoWidthNothingIsWrappedOrShortened() {
        SampleEvent event = new SampleEvent("word ".repeat(99) + "end\nmore");
        event.thread = "http-nio-8080-exec-1";

        assertThat(event.text(ScreenLayout.UNWRAPPED))
                .isEqualTo("09:57:01.037 INFO  [http-nio-8080-exec-1] com.acme.Orders " + "word ".repeat(99)
                        + "end\n    more\n");
    }

    @Test
    void symbolsFallBackToAscii() {
        SampleEvent event = new SampleEvent("Failed");
        event.charset = StandardCharsets.US_ASCII;
        event.logger = "LocalContainerEntityManagerFactoryBean";
        event.trace = "a.BrokenException\n\tat a.B.c(B.java:1)\n\tat org.h2.A.b(A.java:1)\n";

        assertThat(event.text(120)).contains("LocalContainerEntit... Failed", "... 1 frame in H2");
    }

    @Test
    void anotherPatternKeepsItsFieldsAndWrapsUnderItsMessage() {
        StyledText line = StyledText.of("INFO  shop - one two three four five six seven\nnext line\n");

        assertThat(ScreenLayout.wrap(line, 13, 30).toString().lines())
                .containsExactly(
                        "INFO  shop - one two three",
                        "             four five six",
                        "             seven",
                        "             next line");
    }
}
