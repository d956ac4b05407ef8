package io.github.logdye.logback;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import io.github.logdye.testing.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            %-7red(%level)| ⇒ hello ⇒ `«red»INFO«»   |`
            %7red(%level)| ⇒ hello ⇒ `   «red»INFO«»|`
            %.-3red(%msg)| ⇒ hello ⇒ «red»hel«»|
            %.3red(%msg)| ⇒ hello ⇒ «red»llo«»|
            %red(a %blue(b) c) ⇒ hello ⇒ «red»a «blue»b«red» c«»
            %red(%msg)%n ⇒ hello ⇒ «red»hello«»⏎
            %red(%msg)%blue(%level)%n ⇒ hello ⇒ «red»hello«blue»INFO«»⏎
            %(%msg)% busy ⇒ hello ⇒ hello% busy
            %red(%msg%n) ⇒ hello ⇒ «red»hello«»⏎
            %red(%msg) ⇒ a⏎b ⇒ «red»a«»⏎«red»b«»
            %-8msg| ⇒ 日本語 ⇒ `日本語  |`
            %-4.-3msg| ⇒ 日本語 ⇒ `日 |`
            %.-1msg| ⇒ 🚀 ⇒ |
            %.-3msg| ⇒ a👩‍👩‍👧b ⇒ a👩‍👩‍👧|
            %.2msg| ⇒ ab🇫🇷 ⇒ 🇫🇷|
            %highlight(%level) ⇒ hello ⇒ «blue»INFO«»
            %boldGreen(%msg) ⇒ hello ⇒ «bold green»hello«»
            %dye(%msg){bold, rgb(1,2,3), bg*5,0,0} ⇒ hello ⇒ «bold #010203 bg-xterm:196»hello«»
            %strip(%red(%msg))| ⇒ hello ⇒ hello|
            %replace(%red(%level) %msg){'l+', 'L'} ⇒ hello ⇒ «red»INFO«» heLo
            """)
    void wordsShowAsExpected(String pattern, String message, String expected) {
        Logs logs = Logs.styled(pattern, "<theme>none</theme>");
        assertThat(logs.screen(message.replace('⏎', '\n'))).isEqualTo(expected.replace('⏎', '\n'));
        assertThat(logs.warnings()).isEmpty();
    }

    @Test
    void aCutNeverLeavesHalfALineEnd() {
        assertThat(Logs.plain("%.-2msg|").info("a\r\nb")).isEqualTo("a|");
    }

    @Test
    void stockFieldsTakeTheirRoles() {
        Logs logs = Logs.styled(
                "%d{yyyy,UTC} %level [%thread] %logger %method %msg",
                "<theme>none</theme>" + Logs.style("time", "red") + Logs.style("level.info", "green")
                        + Logs.style("thread", "yellow") + Logs.style("logger", "blue") + Logs.style("caller", "cyan")
                        + Logs.style("message.info", "italic") + Logs.style("punctuation", "dim"));
        assertThat(screen(logs.output(Events.info("hi"))))
                .isEqualTo("«red»2026«» «green»INFO«dim» [«yellow»main«dim»] «blue»shop.Orders«» «cyan»place«» "
                        + "«italic»hi«»");
    }

    @Test
    void aColourWordWinsOverTheFieldsRole() {
        assertThat(Logs.styled("%cyan(%level)").screen("hi")).isEqualTo("«cyan»INFO«»");
    }

    @Test
    void dyeTakesRolesOrTheLevelsStyle() {
        Logs logs = Logs.styled("%dye(a) %dye(b){success underline}", Logs.style("success", "cyan"));
        assertThat(logs.screen("hi")).isEqualTo("«green»a«» «underline cyan»b«»");
    }

    @Test
    void colourWordsEmitNothingWithColourOff() {
        assertThat(Logs.plain("%highlight(%-5level) %red(%msg) %dye(x){bold}").info("hi"))
                .isEqualTo("INFO  hi x");
    }

    @Test
    void aStackTraceWithinAColourWordShowsOnce() {
        String output = Logs.styled("%red(%ex)").output(Events.failure(Events.thrownAt(new Error("x"), "a.B.c")));
        assertThat(screen(output)).isEqualTo("«red»java.lang.Error: x«»\n«red»\tat a.B.c(B.java:7)«»\n");
    }

    @Test
    void theBuiltInPatternShowsEveryPartOfAnEvent() {
        Logs logs = Logs.plain(null);
        logs.log.atWarn().addKeyValue("id", 7).setCause(new Error("x")).log("late");
        assertThat(logs.output())
                .matches("(?s)\\d\\d:\\d\\d:\\d\\d\\.\\d{3} WARN  \\[.+] +shop.Orders +late id=\"7\"\n"
                        + "java.lang.Error: x\n\tat .*");
        assertThat(logs.info("no pairs")).endsWith(" no pairs\n");
    }

    @Test
    void prefixKeepsItsKeys() {
        String pattern = "%prefix(%level %logger %X{user:-nobody}) %msg";
        ILoggingEvent event = Events.info("hi");
        assertThat(Screen.of(Logs.styled(pattern).output(event)).text())
                .isEqualTo(Encoders.text(Encoders.stock(Logs.newContext(), pattern), event));
    }

    public static class Shout extends ClassicConverter {
        @Override
        public String convert(ILoggingEvent event) {
            return "\033[35m" + event.getFormattedMessage() + getFirstOption() + "\033[2J";
        }
    }

    public static class Brackets extends CompositeConverter<ILoggingEvent> {
        @Override
        protected String transform(ILoggingEvent event, String in) {
            return "<" + in + ">";
        }
    }

    @Test
    void theApplicationsWordsWorkAndTheirTextIsData() {
        Logs logs = Logs.configured(Logs.word("shout", Shout.class)
                + Logs.word("brackets", Brackets.class)
                + Logs.appender(Logs.encoder("DyeEncoder", "%shout{!}%brackets(%level)", "<color>16</color>")));
        assertThat(logs.screen("hi")).isEqualTo("«magenta»hi!\\x1b[2J«»<«green»INFO«»>");
    }

    @Test
    void aStrayParenthesisEndsThePatternAsInLogbackWithAWarning() {
        Logs logs = Logs.plain("(%msg) tail%n");
        assertThat(logs.info("hi")).isEqualTo("(hi");
        assertThat(logs.warnings()).singleElement().asString().contains("ends at the stray )", "column 6", "\\)");
    }

    @Test
    void anUnknownWordIsNamedWithTheNearestOne() {
        Logs logs = Logs.plain("%levle %msg");
        assertThat(logs.info("hi")).isEqualTo("%PARSER_ERROR[levle] hi");
        assertThat(logs.warnings()).singleElement().asString().contains("%levle", "did you mean %level");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", textBlock = """
            %level %thread 100% %m ⇒ INFO hi⏎ ⇒ A % starts no word in column 19
            %logger{0} %red(%msg ⇒ Orders hi⏎ ⇒ A ( is still open
            \\e[1m%level %msg ⇒ INFO hi⏎ ⇒ A backslash escapes nothing in column 1
            %level %d{'HH} %msg ⇒ INFO⏎ ⇒ A { is never closed in column 10
            % ⇒ [pattern failed]⏎ ⇒ A % starts no word
            %level %mesage%n ⇒ INFO %PARSER_ERROR[mesage]⏎ ⇒ did you mean %message
            %99999999msg| ⇒ hi| ⇒ over the limit of 10000
            %d{yyyy, Mars/X} %msg ⇒ 2026 hi ⇒ takes a time zone
            %msg(x) %level ⇒ %PARSER_ERROR[msg] INFO ⇒ takes no parentheses
            """)
    void aMistakeIsNamedAndTheLineIsWritten(String pattern, String line, String warning) {
        Logs logs = Logs.plain(pattern);
        assertThat(logs.output(Events.info("hi"))).isEqualTo(line.replace('⏎', '\n'));
        assertThat(logs.warnings()).singleElement().asString().contains("\"pattern\"", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %dye(%msg){bold rde} | "rde"
            %logger{short} %msg  | takes a length
            %ex{all} %msg        | full, short or a number
            %caller{all} %msg    | takes a depth
            %caller{3..1} %msg   | a range such as 1..3
            %replace(%msg){a}    | needs a regex and a replacement
            %d{hh:ll} %msg       | hh:ll
            """)
    void aBadOptionIsAWarningAndTheLineIsWritten(String pattern, String expected) {
        Logs logs = Logs.plain(pattern);
        assertThat(logs.info("hi")).endsWith("hi");
        assertThat(logs.warnings()).singleElement().asString().contains(expected);
    }

    @Test
    void patternsPastTheLimitsAreRefusedByName() {
        assertThat(Logs.plain("%(".repeat(65) + "%msg" + ")".repeat(65)).warnings())
                .singleElement()
                .asString()
                .contains("limit of 64");
        assertThat(Logs.plain("%m ".repeat(3000)).warnings())
                .singleElement()
                .asString()
                .contains("limit of 8192");
        assertThat(Logs.plain("%(".repeat(64) + "%msg" + ")".repeat(64)).info("hi"))
                .isEqualTo("hi");
    }

    @Test
    void theLayoutWorksWithinLogbacksWrappingEncoder() {
        Logs logs = Logs.withEncoder("""
                <encoder class='ch.qos.logback.core.encoder.LayoutWrappingEncoder'>
                  <layout class='io.github.logdye.logback.DyeLayout'>
                    <pattern>%level %msg</pattern><color>always</color>
                  </layout>
                </encoder>""");
        assertThat(logs.screen("hi")).isEqualTo("«green»INFO«» hi");
        assertThat(logs.warnings()).isEmpty();
    }

    @Test
    void thePatternCanBeTheHeader() {
        Logs logs = Logs.plain("%msg", "<outputPatternAsHeader>true</outputPatternAsHeader>");
        assertThat(logs.info("hi")).isEqualTo("#logback.classic pattern: %msg\nhi");
    }
}
