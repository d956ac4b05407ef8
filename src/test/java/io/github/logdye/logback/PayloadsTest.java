package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.theme.Roles;
import io.github.logdye.testing.Screen;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MarkerFactory;

/** What real applications log, through a real appender. */
class PayloadsTest {
    private static final String DUMP = """
            [id: 0xembedded] READ
                     +-------------------------------------------------+
                     |  0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f |
            +--------+-------------------------------------------------+----------------+
            |00000000| 50 4f 53 54 20 2f 6f 72 64 65 72 73 2f 31 37 20 |POST /orders/17 |
            |00000040| 32 31 0d 0a 0d 0a 7b 22 73 6b 75 22 3a 22 41 2d |21....{"sku":"A-|
            |00000050| 31 22                                           |1"              |
            +--------+-------------------------------------------------+----------------+""";

    /** Each message is given with the role that every part of it should have. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "body {«key»\"email\"«»:«quoted»\"«email»ada@example.com«quoted»\"«»,«key»\"age\"«»:«number»36«»}",
                "{«key»\"ok\"«»:«constant»true«»,«key»\"name\"«»:«quoted»\"cut of«»",
                "«quoted»\"«keyword»GET«quoted» «path»/v2/servers/7«quoted» HTTP/1.1\"«»",
                "«quoted»'«url»https://example.com/a«quoted»'«»",
                "«keyword»insert«» «keyword»into«» customer (email,name) «keyword»values«» (?,?)",
                "«keyword»INSERT«» «keyword»INTO«» customer (email,name) «keyword»VALUES«» (?,?)",
                "Select a file from the list",
                "will update later",
                "«keyword»POST«» «path»/orders/17«»",
                "«host»db-1.internal:5432«», «host»proxy.example.org«», app.properties, com.acme.shop",
                "«type»java.net.SocketTimeoutException«»: Read timed out",
                "«id»4bf92f3577b34da6a3ce929d0e0e4736«» «id»9fceb02«» decade facade",
                "H2 «number»2.5.252«», «duration»00:00.158s«», «date»2016/9/28«»",
                "Flux.map ⇢ «frame.app»at com.acme.A.main(«frame.source»A.java:19«frame.app»)«»",
                "failed at «type»com.acme.Shop«».pay(cart)",
                "\n«exception.type»APPLICATION FAILED TO START«»\n\n«exception.message»Description:«»\n\n"
                        + "Parameter «number»0«»\n\n«exception.message»Action:«»\n\nAction: none",
                DUMP
            })
    void eachPartHasItsRole(String expected) {
        Logs logs = withAColourForEachRole();

        assertThat(roles(logs.info(expected.replaceAll("«.*?»", "")))).isEqualTo(expected);
    }

    @Test
    void aStackTraceAsAnArgumentLooksLikeOne() {
        String expected = """
                Failed: «type»java.lang.IllegalStateException«»: order «number»7«»
                \t«frame.library»at java.base/java.util.Optional.get(Optional.java:143)«»
                \t«frame.app»at com.acme.A.main(«frame.source»A.java:19«frame.app»)«»
                \t«frame.app»*__Flux.map ⇢ at com.acme.A.main(«frame.source»A.java:19«frame.app»)«»
                «exception.cause»Caused by: «exception.type»java.io.IOException«»: «exception.message»no «path»/tmp/a«»
                \t«frame.library»... 3 more«»""";
        String trace = expected.replaceAll("«.*?»", "").substring("Failed: ".length());

        assertThat(roles(withAColourForEachRole().info("Failed: {}", trace))).isEqualTo(expected);
    }

    @Test
    void anExceptionsMessageIsHighlightedAndOnlyItsFirstLineStandsOut() {
        Logs logs = Logs.styled("%ex");
        logs.log.error(
                "failed", new IllegalStateException("Script 2 failed\nError Code : 42102\ninsert into t values (?)"));

        assertThat(Screen.screen(logs.output()))
                .contains("«bold»Script «magenta»2«bold» failed«»")
                .contains("\nError Code : «magenta»42102«»")
                .contains("\n«bold»insert«» «bold»into«» t");
    }

    @Test
    void onlyAShortArgumentIsEmphasised() {
        Logs logs = Logs.styled("%msg");
        String longest = "x".repeat(48);

        assertThat(logs.screen("a {}", longest)).isEqualTo("a «bold»" + longest + "«»");
        assertThat(logs.screen("a {}", longest + " 1")).isEqualTo("a " + longest + " «magenta»1«»");
        assertThat(logs.screen("a {}", "b\nc")).isEqualTo("a b\nc");
    }

    @Test
    void debugAndTraceAreQuieterThanInfo() {
        Logs logs = Logs.styled("%msg%n");
        logs.log.trace("to {}", "Ada");
        logs.log.debug("to {} in {}", "Ada", 5);
        logs.log.info("to {}", "Ada");

        assertThat(Screen.screen(logs.output()).lines())
                .containsExactly("«xterm:244»to Ada«»", "to Ada in «magenta»5«»", "to «bold»Ada«»");
    }

    @Test
    void aStatementAtDebugKeepsItsNamesInTheTerminalsOwnColour() {
        Logs logs = Logs.styled("%msg%n");
        logs.log.debug("select o.id from orders o");
        logs.log.info("select o.id from orders o");

        assertThat(Screen.screen(logs.output()).lines())
                .containsExactly(
                        "«xterm:244»select«» o.id «xterm:244»from«» orders o",
                        "«bold»select«» o.id «bold»from«» orders o");
    }

    @Test
    void contextIsQuieterThanTheMessagesArguments() {
        Logs logs = Logs.styled("%msg %kvp{NONE}");
        logs.log.atInfo().addKeyValue("user", "ada").log("paid {}", "A-1");

        assertThat(Screen.screen(logs.output())).isEqualTo("paid «bold»A-1«» «xterm:244»user=«»ada");
    }

    @Test
    void magentaIsNeverBoldThoughTheRestOfItsArgumentIs() {
        Logs logs = Logs.styled("%msg");

        assertThat(logs.screen("{} {}ms {}.{} {}", 1, 2, 3, 4, "a 5 b 6 c"))
                .isEqualTo("«magenta»1«» «magenta»2ms«» «magenta»3.4«» "
                        + "«bold»a «magenta»5«bold» b «magenta»6«bold» c«»");
    }

    @Test
    void aBoldMessageIsNotTakenForOneOfItsArguments() {
        assertThat(Logs.styled("%msg", Logs.style("message", "bold")).screen("{} and {}", "a", 1))
                .isEqualTo("«bold»a and «bold magenta»1«»");
    }

    @Test
    void aUsersOwnLookForArgumentsStaysUnderAValue() {
        assertThat(Logs.styled("%msg", Logs.style("argument", "strong underline"))
                        .screen("{}", 1))
                .isEqualTo("«underline magenta»1«»");
        assertThat(Logs.styled("%msg", Logs.style("number", "cyan-bright")).screen("{}", 1))
                .isEqualTo("«bold cyan-bright»1«»");
    }

    @Test
    void oneMarkerHasAStyleAndAffixesOfItsOwn() {
        Logs logs = Logs.styled(
                "%marker %msg%n",
                "<style><name>marker.AUDIT</name><dye>red</dye><prefix>[</prefix><suffix>]</suffix></style>");
        logs.log.info(MarkerFactory.getDetachedMarker("AUDIT"), "a");
        logs.log.info(MarkerFactory.getDetachedMarker("OTHER"), "b");
        Screen screen = Screen.of(logs.output());

        assertThat(screen.styleOf("[AUDIT]")).isEqualTo("red");
        assertThat(screen.styleOf("OTHER")).isEqualTo("blue-bright");
        assertThat(screen.text()).doesNotContain("[OTHER");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<highlight>number, quoted</highlight>",
                "<theme>none</theme><style><name>number</name><dye>magenta</dye></style>"
                        + "<style><name>quoted</name><dye>italic</dye></style>"
            })
    void withoutTheNewerRolesTheOlderOnesStillMarkTheirText(String settings) {
        assertThat(Logs.styled("%msg", settings)
                        .screen("db-1.internal:5432 {\"a\":1}\n\tat com.acme.A.main(A.java:19)"))
                .isEqualTo("db-1.internal:«magenta»5432«» {«italic»\"a\"«»:«magenta»1«»}\n"
                        + "\tat com.acme.A.main(A.java:«magenta»19«»)");
    }

    private static Logs withAColourForEachRole() {
        StringBuilder settings = new StringBuilder("<theme>none</theme><appPackages>com.acme</appPackages>");
        List<String> roles = Roles.STANDARD;
        for (int i = 0; i < roles.size(); i++) {
            if (!roles.get(i).startsWith("message")) {
                settings.append(Logs.style(roles.get(i), "#0000%02x".formatted(i)));
            }
        }
        return Logs.styled("%msg", settings.toString());
    }

    private static String roles(String ansi) {
        return Pattern.compile("#0000(..)")
                .matcher(Screen.screen(ansi))
                .replaceAll(colour -> Roles.STANDARD.get(Integer.parseInt(colour.group(1), 16)));
    }
}
