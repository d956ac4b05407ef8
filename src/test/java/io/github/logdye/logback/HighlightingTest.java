package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.FilterReply;
import io.github.logdye.Dye;
import io.github.logdye.highlight.Highlighter;
import io.github.logdye.testing.Screen;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighlightingTest {
    private static final String NO_THEME = "<theme>none</theme>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number   | 42
            duration | 3.5 ms
            date     | 2026-03-01
            url      | https://example.com/a?b=1
            email    | ada@example.com
            path     | /var/log/app.log
            ip       | 192.0.2.17
            uuid     | 3f2b8c1e-7a4d-4e59-9b61-0c5d2e8f7a13
            quoted   | "a b"
            constant | null
            """)
    void eachFinderIsWiredToItsRoleAndCanBeChosen(String role, String token) {
        String style = NO_THEME + Logs.style(role, "red");
        for (String lead : new String[] {"see ", "vu é 日本 "}) {
            String message = lead + token + ", then";
            assertThat(Logs.styled("%msg", style).screen(message)).isEqualTo(lead + "«red»" + token + "«», then");
            assertThat(Logs.styled("%msg", style + "<highlight>" + role + "</highlight>")
                            .screen(message))
                    .contains("«red»");
            assertThat(Logs.styled("%msg", style + "<highlight>key</highlight>").info(message))
                    .isEqualTo(message);
            assertThat(Logs.styled("%msg", style + "<highlight>none</highlight>")
                            .info(message))
                    .isEqualTo(message);
        }
    }

    @Test
    void argumentsStandOutAndTokensLieOverThem() {
        assertThat(Logs.styled("%msg").screen("Sent {} to {} n={}", 3, "Ada", true))
                .isEqualTo("Sent «magenta»3«» to «bold»Ada«» «xterm:244»n«»=«magenta»true«»");
    }

    @Test
    void eachOfAThousandArgumentsIsStyled() {
        Logs logs = Logs.styled("%msg");
        assertThat(logs.screen("{} ".repeat(1000), (Object[]) "a".repeat(1000).split("", 1000)))
                .isEqualTo("«bold»a«» ".repeat(1000));
        assertThat(logs.warnings()).isEmpty();
    }

    @Test
    void anArgumentsToStringRunsOnce() {
        AtomicInteger calls = new AtomicInteger();
        Object counted = new Object() {
            @Override
            public String toString() {
                return "call" + "abc".charAt(calls.getAndIncrement());
            }
        };
        assertThat(Logs.styled("%msg").screen("a {} b", counted)).isEqualTo("a «bold»calla«» b");
        assertThat(calls).hasValue(1);
    }

    @Test
    @SuppressWarnings("UnnecessaryStringBuilder") // They stand for arguments that are not strings.
    void anAmbiguousArgumentStaysUnstyled() {
        assertThat(Logs.styled("%msg").info("{} {}", new StringBuilder("a b"), new StringBuilder("c")))
                .isEqualTo("a b c");
    }

    @Test
    void styledTextKeepsItsStylesOnlyWhereColourIsOn() {
        Object paid = Dye.of("green").prefix("✓ ").text("paid 3");
        assertThat(Logs.styled("%msg").screen("Order {}.", paid)).isEqualTo("Order «green»✓ paid 3«».");
        assertThat(Logs.styled("%msg", "<highlight>none</highlight>").screen("{}", paid))
                .isEqualTo("«green»✓ paid 3«»");
        assertThat(Logs.plain("%msg").info("Order {}.", paid)).isEqualTo("Order ✓ paid 3.");
        assertThat(Logs.withEncoder("<encoder><charset>UTF-8</charset><pattern>%msg</pattern></encoder>")
                        .info("{}", paid))
                .isEqualTo("✓ paid 3");
    }

    @Test
    void anArgumentChangedAfterTheCallShowsItsOldText() {
        Logs logs = Logs.styled("%msg");
        AsyncAppender async = new AsyncAppender();
        async.setContext(logs.context);
        var out = (MemoryAppender) logs.context.getLogger("ROOT").getAppender("OUT");
        Semaphore gate = new Semaphore(0);
        out.addFilter(new Filter<>() {
            @Override
            public FilterReply decide(ILoggingEvent event) {
                gate.acquireUninterruptibly();
                return FilterReply.NEUTRAL;
            }
        });
        async.addAppender(out);
        async.setMaxFlushTime(0);
        async.start();
        logs.log.setAdditive(false);
        logs.log.addAppender(async);
        StringBuilder state = new StringBuilder("before");
        logs.log.info("state {}.", state);
        state.replace(0, state.length(), "after all");
        gate.release();
        async.stop();
        assertThat(Screen.screen(logs.output())).isEqualTo("state «bold»before«».");
    }

    @Test
    void rulesNeverMatchWithinAnEscape() {
        Logs logs = Logs.styled("%msg", NO_THEME + rule("1", "red") + rule("2", "green") + rule("3", "bold"));
        assertThat(logs.screen("123")).isEqualTo("«red»1«green»2«bold»3«»");
        assertThat(logs.screen("\033[34mx")).isEqualTo("«blue»x«»");
    }

    @Test
    void aWordRuleRespectsWordEdgesAndMayNameARole() {
        Logs logs = Logs.styled("%msg", "<rule><word>OK</word><dye>level.info</dye></rule>");
        assertThat(logs.screen("TOKEN OK, OKAY")).isEqualTo("TOKEN «green»OK«», OKAY");
    }

    @Test
    void aRuleWinsOverAFinder() {
        assertThat(Logs.styled("%msg", rule("status 5\\d\\d", "red")).screen("status 503 in 2"))
                .isEqualTo("«red»status 503«» in «magenta»2«»");
    }

    public static class FirstLetter implements Highlighter {
        @Override
        public void highlight(String text, Sink ranges) {
            ranges.add(0, 1, "underline");
        }
    }

    @Test
    void aHighlighterClassIsNamedInTheListOrAsAnElement() {
        String name = FirstLetter.class.getName();
        assertThat(Logs.styled("%msg", "<highlight>number, " + name + "</highlight>")
                        .screen("ab 1"))
                .isEqualTo("«underline»a«»b «magenta»1«»");
        assertThat(Logs.styled("%msg", "<highlighter class='" + name + "'/>").screen("ab"))
                .isEqualTo("«underline»a«»b");
    }

    static String rule(String regex, String dye) {
        return "<rule><match>" + regex + "</match><dye>" + dye + "</dye></rule>";
    }
}
