package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ThrowableProxy;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlCharactersTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", textBlock = """
            ␛[31mhi ⇒ «red»hi«»|
            ␛[1mhi␛[0m there ⇒ «bold»hi«» there|
            ␛[8;5;32mhi ⇒ «green»hi«»|
            a␛[Kb ⇒ ab|
            ␛]8;;http://example.com␛\\label␛]8;;␛\\ ⇒ label|
            x␛[2J␍INFO forged ⇒ x\\x1b[2J\\x0dINFO forged|
            a␛]0;title ⇒ a\\x1b]0;title|
            a␛ ⇒ a\\x1b|
            """)
    void sequencesBecomeStylesOrVisibleText(String argument, String expected) {
        Logs logs = Logs.styled("%msg|", "<theme>none</theme>");
        assertThat(logs.screen("{}", argument.replace('␛', '\033').replace('␍', '\r')))
                .isEqualTo(expected);
    }

    @Test
    void everyControlButTabAndLineEndsIsSpelled() {
        Logs logs = Logs.plain("%msg");
        for (char c = 0; c <= 0xa0; c++) {
            boolean stays = !Character.isISOControl(c) || c == '\t' || c == '\n';
            // At each place in a word of eight bytes, and in the overlapping last one.
            for (int before = 0; before < 18; before++) {
                String lead = "a".repeat(before);
                assertThat(logs.info(lead + c + "éz".substring(before % 2)))
                        .isEqualTo(lead + (stays ? c : String.format("\\x%02x", (int) c)) + "éz".substring(before % 2));
            }
        }
    }

    @Test
    void aLoggedColourIsDegradedForEachAppender() {
        assertThat(Logs.plain("%msg.", "<color>16</color><theme>none</theme>").screen("\033[38;2;255;0;0mhi"))
                .matches("«red(-bright)?»hi«»\\.");
    }

    @Test
    void aLoggedResetRestoresTheFieldsStyle() {
        assertThat(Logs.styled("%blue(%msg)").screen("a\033[31mb\033[0mc")).isEqualTo("«blue»a«red»b«blue»c«»");
    }

    @Test
    void aFileGetsNoEscapeFromAnyField() {
        String red = "\033[31mhi\033[0m";
        var event = Events.of(Level.INFO, red, red, Map.of(red, red), red);
        event.setThrowableProxy(new ThrowableProxy(Events.thrownAt(new Error(red))));
        assertThat(Logs.plain("%thread %logger %mdc %msg%n").output(event))
                .isEqualTo("hi hi hi=hi hi\njava.lang.Error: hi\n");
    }

    @Test
    void showMakesSgrVisibleToo() {
        assertThat(Logs.styled("%msg", "<escapes>show</escapes><theme>none</theme>")
                        .info("\033[31mhi"))
                .isEqualTo("\\x1b[31mhi");
    }

    @Test
    void theBuiltInPatternIndentsSoThatNoLineCanPassForAnEvent() {
        assertThat(Logs.plain(null).info("{}", "x\n12:00 INFO forged")).endsWith(" x\n    12:00 INFO forged\n");
    }

    @Test
    void newlinesAreKeptIndentedOrEscaped() {
        assertThat(Logs.plain("%msg").info("a\nb")).isEqualTo("a\nb");
        assertThat(Logs.plain("%msg", "<newlines>indent</newlines>").info("a\nb"))
                .isEqualTo("a\n    b");
        assertThat(Logs.plain("%msg", "<newlines>Escape</newlines>").info("a\r\nb\n"))
                .isEqualTo("a\\r\\nb\\n");
    }

    @Test
    void escapingNewlinesKeepsAStackTracesOwnLines() {
        var event = Events.failure(Events.thrownAt(new Error("a\nb"), "a.B.c"));
        assertThat(Logs.plain("%ex", "<newlines>escape</newlines>").output(event))
                .isEqualTo("java.lang.Error: a\\nb\n\tat a.B.c(B.java:7)\n");
    }

    @Test
    void aLoggedColourStaysInItsFieldWithinReplace() {
        Logs logs = Logs.styled("%replace(%msg %level){'[x\\n]', ''}", "<theme>none</theme>");
        assertThat(logs.screen("\033[41mhi")).isEqualTo("«bg-red»hi«» INFO");
        assertThat(logs.screen("\033x[41mhi")).isEqualTo("«bg-red»hi«» INFO");
    }

    @Test
    void aControlCharacterOfThePatternsOwnPassesThroughReplaceButALoggedOneDoesNot() {
        DyeEncoder encoder = Encoders.dye("%replace(%strip(%msg)){'\\n', '\r'}", "never");
        assertThat(Encoders.text(encoder, Events.info("a\nb\rc\033[2J"))).isEqualTo("a\rb\\x0dc");
    }

    @Test
    void stripRemovesWholeSequencesThroughAnyWordsWithinIt() {
        assertThat(Logs.styled("%strip(%replace(%msg){a, b})").info("\033[31ma\033[2J"))
                .isEqualTo("b");
    }

    @Test
    void replaceSeesOtherControlCharactersAsTheyWereLogged() {
        assertThat(Logs.plain("%replace(%msg){'[\\r\\n]', '_'}").info("a\rb\nc"))
                .isEqualTo("a_b_c");
    }
}
