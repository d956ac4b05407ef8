package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static io.github.logdye.logback.MaskingWords.SECRET;
import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.boolex.EvaluationException;
import ch.qos.logback.core.boolex.EventEvaluatorBase;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.FormatInfo;
import ch.qos.logback.core.pattern.PostCompileProcessor;
import ch.qos.logback.core.spi.FilterReply;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.KeyValuePair;

/** What a configuration hides under Logback stays hidden under Logdye. */
class MasksTest {
    private static final String PLAIN = "<charset>UTF-8</charset>";
    private static final String STYLED = PLAIN + "<color>16</color>";

    private static LoggingEvent event(String message) {
        LoggingEvent event = Events.of(Level.INFO, "main", "shop.Orders", Map.of("password", SECRET), message);
        event.addKeyValuePair(new KeyValuePair("password", SECRET));
        return event;
    }

    private static LoggingEvent failure() {
        LoggingEvent event = Events.failure(Events.thrownAt(
                new IllegalStateException(
                        "no " + SECRET, Events.thrownAt(new Error("nor " + SECRET), "java.io.File.list")),
                "shop.Orders.place"));
        event.addKeyValuePair(new KeyValuePair("password", SECRET));
        return event;
    }

    private static Logs withWords(String pattern, String settings) {
        return Logs.configured(MaskingWords.rules() + Logs.appender(Logs.encoder("DyeEncoder", pattern, settings)));
    }

    @Nested
    class TheUsersCodeSeesLogbacksText {
        @ParameterizedTest
        @CsvSource(delimiterString = " ⇒ ", textBlock = """
                %redact(%msg %X{password}) ⇒ pin *** ***
                %walk(%level %msg %X{password}) ⇒ INFO *** ***
                %selfMasking(%msg) ⇒ pin ***
                %selfMasking(%msg){hunter} ⇒ pin #2
                %upper(%red(%level) %maskedMsg) ⇒ INFO PIN ***
                """)
        void aUsersCompositeRunsWithItsOwnChildren(String pattern, String expected) {
            Logs logs = withWords(pattern, PLAIN);
            assertThat(logs.output(event("pin " + SECRET))).isEqualTo(expected);
            assertThat(logs.warnings()).isEmpty();
        }

        @Test
        void theTextOfAUsersCompositeIsStyledAsALogLineIs() {
            Logs logs = withWords("%upper(%level %red(%logger) %msg)", STYLED + "<theme>icons</theme>");
            assertThat(screen(logs.output(event("paid 42")))).isEqualTo("«green»INFO«» SHOP.ORDERS PAID «magenta»42«»");
        }

        @ParameterizedTest
        @CsvSource(delimiterString = " ⇒ ", textBlock = """
                %replace(%X{password} %kvp){=, :} ⇒ #7 password:"#7"
                %upper(%X{password} %kvp %mdc) ⇒ #7 PASSWORD="#7" PASSWORD=#7
                %redact(%X{password}) ⇒ #3
                %upper(%dye(%thread){secret}) ⇒ #4
                """)
        void aThemesMaskHoldsWithinAnyComposite(String pattern, String expected) {
            Dye length = Dye.of().format(String.class, value -> "#" + value.length());
            Theme theme = Theme.none().with("value.password", length).with("secret", length);
            LoggerContext context = Logs.configured(MaskingWords.rules()).context;
            DyeEncoder encoder = Encoders.dye(context, pattern, "never", settings -> settings.useTheme(theme));
            assertThat(text(encoder, event("hi"))).isEqualTo(expected);
        }

        @ParameterizedTest
        @CsvSource(delimiterString = " ⇒ ", textBlock = """
                %walk(%X{password} %mdc) ⇒ *** ***
                %selfMasking(%prefix(%X{password})){'=.*'} ⇒ password#
                """)
        void aThemesFormatOnAnotherKeyTakesNothingFromTheUsersMask(String pattern, String expected) {
            Theme theme = Theme.none().with("value.card", Dye.of().format(value -> "#"));
            LoggerContext context = Logs.configured(MaskingWords.rules()).context;
            assertThat(text(Encoders.dye(context, pattern, "never", settings -> settings.useTheme(theme)), event("hi")))
                    .isEqualTo(expected);
        }

        @ParameterizedTest
        @ValueSource(
                strings = {"%selfMasking(%msg%n%ex){'x{200}'}", "%replace(%msg%n%ex){'(?s)x{200}(.*)x{200}', '#$1#'}"})
        void thePatternsOwnLineEndsSurviveALargeChange(String pattern) {
            LoggingEvent event = Events.info("x".repeat(200));
            event.setThrowableProxy(new ThrowableProxy(Events.thrownAt(new Error("x".repeat(200)), "a.B.c")));
            assertThat(withWords(pattern, "<newlines>escape</newlines>").output(event))
                    .isEqualTo("#\njava.lang.Error: #\n\tat a.B.c(B.java:7)\n");
        }

        @Test
        void anEventStillEndsItsLineWhenALoggedLineEndIsEscaped() {
            Logs logs = Logs.plain("%replace(%msg%n){'(?s)^(.)(.*)(\\n)$', '$2$1$3'}", "<newlines>escape</newlines>");
            assertThat(logs.info("ab\nc")).isEqualTo("b\\nca\n");
        }

        @Test
        void affixesGoAroundAWordThatGrew() {
            assertThat(Logs.plain("%replace(%level){INFO, INFORM}|", "<theme>badges</theme>")
                            .info("hi"))
                    .isEqualTo(" INFORM |");
        }

        @Test
        void aWordThatCountsEventsRunsOnce() {
            Logs logs = withWords("%upper(%lsn)", "");
            assertThat(Long.parseLong(logs.info("a")) + 1).isEqualTo(Long.parseLong(logs.info("b")));
        }

        @Test
        void aRegexSeesControlCharactersAsLogged() {
            DyeEncoder fix = Encoders.dye("%replace(%m){'\\x01554=[^\\x01]*', '\001554=***'}", "never");
            assertThat(text(fix, event("35=A\001554=" + SECRET + "\00110=1"))).isEqualTo("35=A\\x01554=***\\x0110=1");
            DyeEncoder hl7 = Encoders.dye("%replace(%m){'\\rPID[^\\r]*', '\rPID|***'}", "never");
            assertThat(text(hl7, event("MSH|1\rPID|" + SECRET + "\rPV1"))).isEqualTo("MSH|1\\x0dPID|***\\x0dPV1");
        }

        @Test
        void linesAreMaskedAndThenIndented() {
            Logs logs = Logs.plain("%replace(%m%n){'(?m)^Authorization: .*', '***'}", "<newlines>indent</newlines>");
            assertThat(logs.output(event("GET /\nAuthorization: " + SECRET))).isEqualTo("GET /\n    ***\n");
        }

        @Test
        void linesAreMaskedAndThenEscaped() {
            Logs logs = Logs.plain("%replace(%m%n){'\\bpassword=\\S+', '***'}", "<newlines>escape</newlines>");
            assertThat(logs.output(event("config\npassword=" + SECRET))).isEqualTo("config\\n***\n");
        }

        @ParameterizedTest
        @CsvSource(delimiterString = " ⇒ ", textBlock = """
                \\e\\[8m.*?\\e\\[0m ⇒ a␛[8mhunter2␛[0mb ⇒ ab
                \\e\\][^\\a]*\\a ⇒ a␛]8;;http://hunter2␇b ⇒ ab
                \\e\\[[0-9;?]*[A-Za-z] ⇒ ␛[2K␛[1Gbuilt ⇒ built
                """)
        void aRegexSeesLoggedEscapeSequences(String regex, String message, String expected) {
            DyeEncoder encoder = Encoders.dye("%replace(%m){'" + regex + "', ''}", "never");
            assertThat(text(encoder, event(message.replace('␛', '\033').replace('␇', '\007'))))
                    .isEqualTo(expected);
        }

        @Test
        void aRegexThatLooksForTheCodesOfAColourWordFindsThem() {
            DyeEncoder encoder = Encoders.dye("%replace(%level %red(%X{password})){'\\e\\[31m.*', '***'}", "never");
            assertThat(text(encoder, event("hi"))).isEqualTo("INFO ***");
        }

        @Test
        void aRegexNeverSeesAnAffix() {
            Logs logs = Logs.styled("%replace(%level %msg){'^INFO .*', 'INFO ***'}", "<theme>icons</theme>");
            assertThat(screen(logs.output(event(SECRET)))).isEqualTo("«green»● INFO«» ***");
        }

        @Test
        void aRegexSeesWidthsAsLogbackCountsThem() {
            assertThat(Logs.plain("%replace(%-4msg|){'^日本  \\|', '***'}").info("日本"))
                    .isEqualTo("***");
            assertThat(Logs.plain("%replace(%.-3msg){x, y}").info("ab🚀")).isEqualTo("ab");
            assertThat(Logs.plain("%strip(%-5msg)|").info("日本")).isEqualTo("日本 |");
        }

        @Test
        void aSubclassKeepsTheOptionsThatItSetsItself() {
            Logs logs = withWords("%shortEx{none}", PLAIN);
            assertThat(logs.output(failure())).contains("IllegalStateException").doesNotContain("\tat ");
            assertThat(logs.warnings()).isEmpty();
        }

        @Test
        void anEvaluatorHoldsForAnEventThatOutlivesItsContext() throws InterruptedException {
            Logs logs = Logs.configured("<evaluator name='HIDE' class='" + Always.class.getName() + "'/>"
                    + Logs.appender(Logs.encoder("DyeEncoder", "%msg%n%ex{full,HIDE}", "")));
            MemoryAppender out = (MemoryAppender) logs.context.getLogger("ROOT").getAppender("OUT");
            CountDownLatch stopping = new CountDownLatch(1);
            AsyncAppender async = new AsyncAppender() {
                @Override
                public void stop() {
                    stopping.countDown();
                    super.stop();
                }
            };
            // The event waits in the queue until the context has forgotten its evaluators.
            out.addFilter(new Filter<>() {
                @Override
                public FilterReply decide(ILoggingEvent event) {
                    while (stopping.getCount() > 0) {
                        Thread.onSpinWait();
                    }
                    return FilterReply.NEUTRAL;
                }
            });
            async.setContext(logs.context);
            async.setMaxFlushTime(0);
            async.addAppender(out);
            async.start();
            logs.context.getLogger("ROOT").detachAppender(out);
            logs.context.getLogger("ROOT").addAppender(async);
            logs.log.callAppenders(failure());
            logs.context.stop();
            stopping.await();
            assertThat(new String(out.take(), StandardCharsets.UTF_8)).isEqualToIgnoringNewLines("failed");
        }

        @ParameterizedTest
        @ValueSource(
                strings = {
                    "%ex ⇒ 0",
                    "%replace(%msg %ex){a, a} ⇒ (?s)hunter2, #",
                    "%d{ss} ⇒ yyyy",
                    "%maskedKvp{pin}%nopex ⇒ password"
                })
        void aPostCompileProcessorsOptionsAreObeyed(String row) {
            assumeTrue(Logs.hasMaskedKvp() || !row.contains("maskedKvp"));
            String[] parts = row.split(" ⇒ ", -1);
            assertSameAsLogback(
                    parts[0],
                    (context, head) ->
                            ((DynamicConverter<ILoggingEvent>) head).setOptionList(List.of(parts[1].split(", ", -1))));
        }

        @Test
        void aPostCompileProcessorsWidthsAreObeyed() {
            assertSameAsLogback(
                    "%level %msg",
                    (context, head) -> {
                        for (Converter<ILoggingEvent> word = head; word != null; word = word.getNext()) {
                            if (word instanceof DynamicConverter<ILoggingEvent> dynamic) {
                                dynamic.setFormattingInfo(FormatInfo.valueOf(".-2"));
                            }
                        }
                    });
        }

        private void assertSameAsLogback(String pattern, PostCompileProcessor<ILoggingEvent> processor) {
            List<PatternLayout> layouts = List.of(new PatternLayout(), new DyeLayout(), new PatternLayout());
            for (int i = 0; i < layouts.size(); i++) {
                layouts.get(i).setContext(Logs.newContext());
                layouts.get(i).setPattern(pattern);
                if (i < 2) {
                    layouts.get(i).setPostCompileProcessor(processor);
                }
                layouts.get(i).start();
            }
            assertThat(layouts.get(1).doLayout(failure()))
                    .isEqualTo(layouts.get(0).doLayout(failure()))
                    .isNotEqualTo(layouts.get(2).doLayout(failure()));
        }

        @Test
        void aWidthCountsCellsAndSoNoColourCodes() {
            assertThat(Logs.plain("%.-12msg").info("\033[31mabcdefghijklmnop")).isEqualTo("abcdefghijkl");
        }
    }

    public static class Always extends EventEvaluatorBase<ILoggingEvent> {
        @Override
        public boolean evaluate(ILoggingEvent event) {
            return true;
        }
    }

    public static class Throwing extends EventEvaluatorBase<ILoggingEvent> {
        @Override
        public boolean evaluate(ILoggingEvent event) throws EvaluationException {
            throw new EvaluationException(event.getThrowableProxy().getMessage());
        }
    }

    @Nested
    class NoFallbackShowsMore {
        @Test
        void anEmptyPatternSilences() {
            Logs logs = Logs.plain("${NOT_SET:-}");
            assertThat(logs.output(failure())).isEmpty();
            assertThat(logs.warnings()).singleElement().asString().contains("empty");
        }

        @Test
        void onlyAMisspeltWordIsReplaced() {
            assumeTrue(Logs.hasMaskedKvp());
            Logs logs = Logs.plain("%level %loger %maskedKvp{password}%nopex");
            assertThat(logs.output(failure())).isEqualTo("ERROR %PARSER_ERROR[loger] password=\"XXX\"");
            assertThat(logs.warnings()).singleElement().asString().contains("did you mean %logger");
        }

        @Test
        void onlyADateWithACommaIsMended() {
            Logs logs = Logs.plain("%date{HH:mm:ss,SSS} %replace(%m){'hunter\\d', '***'}");
            assertThat(logs.output(event(SECRET))).matches("\\d\\d:\\d\\d:56,789 \\*\\*\\*");
            assertThat(logs.warnings()).singleElement().asString().contains("in quotes");
        }

        @ParameterizedTest
        @CsvSource(delimiterString = " ⇒ ", textBlock = """
                %level %replace(%m){'hunter2(', '***'} %thread%nopex ⇒ ERROR [%replace failed] main
                %level %upper(%replace(%m){'hunter2(', '***'})%nopex ⇒ ERROR [%upper failed]
                %replace(%level %m%n%ex){'hunter2(', '***'} ⇒ [%replace failed]⏎
                """)
        void aBadRegexCostsItsWord(String pattern, String expected) {
            Logs logs = withWords(pattern, PLAIN);
            assertThat(logs.output(failure())).isEqualTo(expected.replace('⏎', '\n'));
            assertThat(logs.warnings())
                    .singleElement()
                    .asString()
                    .contains("Unclosed group")
                    .doesNotContain(SECRET);
        }

        @ParameterizedTest
        @CsvSource(delimiterString = " ⇒ ", textBlock = """
                mask ⇒ %level %mask(%msg)%nopex ⇒ ERROR [%mask failed]
                msg ⇒ %level %msg%nopex ⇒ ERROR [%msg failed]
                mask ⇒ %level %mask(%ex) ⇒ ERROR [%mask failed]⏎
                maskRegex ⇒ %maskRegex(%level %msg%n%ex) ⇒ [%maskRegex failed]⏎
                safeEx ⇒ %level %safeEx ⇒ ERROR [%safeEx failed]⏎
                """)
        void aRuleWhoseClassIsMissingCostsItsWord(String word, String pattern, String expected) {
            Logs logs = Logs.configured(Logs.word(word, String.class).replace("java.lang.String", "shop.Gone")
                    + Logs.appender(Logs.encoder("DyeEncoder", pattern, "")));
            assertThat(logs.output(failure())).isEqualTo(expected.replace('⏎', '\n'));
            assertThat(logs.statuses(Status.WARN))
                    .singleElement()
                    .asString()
                    .contains("%" + word, "ClassNotFoundException: shop.Gone");
        }

        @ParameterizedTest
        @CsvSource(delimiterString = " ⇒ ", textBlock = """
                %level [%thread] %logger %replace(%m %kvp ⇒ INFO shop.Orders [withheld]
                %level %logger %.-3(%m) 100% ⇒ INFO shop.Orders [withheld]
                %level %upper(%logger) %.-3msg %red( ⇒ INFO hun
                %level %replace(%thread){a, b} %maskedMsg %red( ⇒ INFO
                %level % replace(%msg){a, b} ⇒ INFO [withheld]
                %level %mdc %kvp %ex 100% ⇒ INFO
                """)
        void aPatternThatDoesNotParseKeepsOnlyWhatItPlainlyShows(String pattern, String expected) {
            Logs logs = withWords(pattern, PLAIN);
            assertThat(logs.output(event(SECRET))).isEqualTo(expected + "\n");
            assertThat(logs.warnings()).hasSize(1);
        }

        @Test
        void aBrokenWordAroundTheWholeLineLeavesALineForEachEvent() {
            assertThat(withWords("%replace(%level %quoting%n%ex){'(', x}", "").info("hi"))
                    .isEqualTo("[%replace failed]\n");
        }

        @Test
        void soDoesAPatternPastALimit() {
            String pattern = "%level %replace(%msg){" + SECRET + ", x}" + "-".repeat(9000);
            assertThat(Logs.plain(pattern).output(event(SECRET))).isEqualTo("INFO [withheld]\n");
        }

        @Test
        void maskedKeyValuesWithNoKeysAreAMarker() {
            assumeTrue(Logs.hasMaskedKvp());
            Logs logs = Logs.plain("%msg %maskedKvp");
            assertThat(logs.output(event("hi"))).isEqualTo("hi [%maskedKvp failed]");
            assertThat(logs.warnings()).singleElement().asString().contains("needs the keys");
        }

        @Test
        void anEvaluatorThatThrowsLeavesAMarker() {
            Logs logs = Logs.configured("<evaluator name='HIDE' class='" + Throwing.class.getName() + "'/>"
                    + Logs.appender(Logs.encoder("DyeEncoder", "%msg%n%ex{full,HIDE}", "")));
            assertThat(logs.output(failure())).isEqualTo("failed\n[%ex failed]\n");
            assertThat(Logs.allStatuses(logs.context))
                    .contains("EvaluationException")
                    .doesNotContain(SECRET);
        }

        @Test
        void aMaskIsWithheldIfAWordWithinItFails() {
            Logs logs = withWords("%level %replace(%quoting%msg){'pin: .*', '***'}", PLAIN);
            assertThat(logs.output(event(SECRET))).isEqualTo("INFO [%replace failed]");
            assertThat(Logs.allStatuses(logs.context)).contains("%quoting").doesNotContain(SECRET);
        }

        @Test
        void aWarningGivesThePositionAndNotThePattern() {
            Logs logs = Logs.plain("%replace(%m){'hunter2', '***'})%n");
            assertThat(logs.warnings())
                    .singleElement()
                    .asString()
                    .contains("column 31")
                    .doesNotContain(SECRET);
        }
    }

    @Nested
    class SwappingTheClassKeepsTheMask {
        private static String layout(Class<?> type, String pattern) {
            return "<layout class='" + type.getName() + "'><pattern>" + pattern + "</pattern></layout>";
        }

        @Test
        void aNestedLayoutGivesItsTextInOurColours() {
            String layout =
                    layout(MaskingWords.MaskingLayout.class, "%d{HH:mm:ss} %-5level [%thread] %logger - %msg%n");
            Logs stock = Logs.withEncoder(
                    "<encoder class='ch.qos.logback.core.encoder.LayoutWrappingEncoder'>" + layout + "</encoder>");
            String expected = stock.output(failure());
            assertThat(expected).contains("no ***");
            assertThat(Logs.plain(null, layout + "<theme>icons</theme>").output(failure()))
                    .isEqualTo(expected);

            Logs styled = Logs.styled(null, layout);
            Screen screen = Screen.of(styled.output(failure()));
            assertThat(screen.text()).isEqualTo(expected);
            assertThat(screen.styleOf("ERROR")).contains("bg-xterm:160");
            assertThat(screen.styleOf("at java.io.File")).isEqualTo("xterm:244");
            assertThat(styled.warnings()).isEmpty();
        }

        @Test
        void itKeepsItsHeaderAndFooterAndItsTextIsStillData() {
            Logs logs = Logs.plain(null, layout(MaskingWords.MaskingLayout.class, "#%msg"));
            MemoryAppender out = (MemoryAppender) logs.context.getLogger("ROOT").getAppender("OUT");
            assertThat(logs.info("a\033[2J\033[31mb")).isEqualTo("head\n#a\\x1b[2Jb");
            assertThat(new String(out.getEncoder().footerBytes(), StandardCharsets.UTF_8))
                    .startsWith("foot");
        }

        @Test
        void aStockLayoutGivesItsPatternEvenBesideAnother() {
            Logs logs = Logs.styled(
                    "%msg %kvp",
                    layout(PatternLayout.class, "%level %replace(%msg){hunter2, x}") + "<theme>icons</theme>");
            assertThat(screen(logs.output(event(SECRET)))).isEqualTo("«green»● INFO«» x");
            assertThat(logs.warnings()).singleElement().asString().contains("ignored");
        }

        @Test
        void aStockLayoutKeepsItsProcessor() {
            PatternLayout layout = new PatternLayout();
            layout.setPattern("%msg");
            layout.setPostCompileProcessor(null);
            DyeEncoder encoder = Encoders.dye(Logs.newContext(), null, "never", settings -> settings.setLayout(layout));
            assertThat(text(encoder, failure())).isEqualTo("failed");
        }

        @Test
        void codeThatExpectsLogbacksEncoderCanAddItsMask() {
            PatternLayoutEncoder encoder = Encoders.dye("%level %msg", "never");
            encoder.setPattern(encoder.getPattern().replace("%msg", "%replace(%msg){hunter2, x}"));
            encoder.start();
            assertThat(text(encoder, event(SECRET))).isEqualTo("INFO x");

            PatternLayout layout = (PatternLayout) encoder.getLayout();
            layout.setPattern("%level");
            layout.start();
            assertThat(text(encoder, event(SECRET))).isEqualTo("INFO");
        }

        @Test
        void theEncodersOwnImmediateFlushStillReachesTheAppender() {
            Logs logs = Logs.plain("%msg", "<immediateFlush>false</immediateFlush>");
            assertThat(((MemoryAppender) logs.context.getLogger("ROOT").getAppender("OUT")).isImmediateFlush())
                    .isFalse();
        }
    }

    @Nested
    class StylesAndStrayCodes {
        @Test
        void textBetweenTwoReplacementsIsStyled() {
            Logs logs = Logs.styled(
                    "%replace(%m){'pin=\\d+','pin=***'}",
                    "<theme>none</theme><rule><word>DENIED</word><dye>red</dye></rule>" + Logs.style("number", "cyan")
                            + Logs.style("argument", "italic"));
            assertThat(logs.screen("pin=1 DENIED 42 {} pin=2", "ada"))
                    .isEqualTo("pin=*** «red»DENIED«» «cyan»42«» «italic»ada«» pin=***");
        }

        @ParameterizedTest
        @ValueSource(strings = {"%replace(%ex){hunter2, ***}", "%selfMasking(%ex)", "%maskedEx"})
        void aMaskedTraceStillLooksLikeATrace(String pattern) {
            Screen screen = Screen.of(withWords(pattern, STYLED).output(failure()));
            assertThat(screen.text()).contains("no ***\n\tat shop.Orders.place", "nor ***\n\tat java.io");
            assertThat(screen.styleOf("java.lang.IllegalStateException")).contains("red");
            assertThat(screen.styleOf("Caused by")).contains("red");
            assertThat(screen.styleOf("at shop.Orders.place")).isEqualTo("bold");
            assertThat(screen.styleOf("at java.io.File.list")).isEqualTo("dim");
        }

        @Test
        void theResetThatTputWritesGoes() {
            assertThat(Logs.styled("%msg.").screen("\033[33mwarm\033(B\033[m")).isEqualTo("«yellow»warm«xterm:244».«»");
        }

        @Test
        void rawLeavesEveryControlCharacterAsLogged() {
            String message = "a\rb 42 \033[31mc\033[2K\0";
            assertThat(Logs.plain("%msg", "<escapes>raw</escapes>").info(message))
                    .isEqualTo(message);
            assertThat(Logs.styled("%replace(%msg){x, y}", "<escapes>raw</escapes>")
                            .info("\033[{}mc 42", 31))
                    .isEqualTo("\033[31mc 42");
        }
    }
}
