package io.github.logdye.logback;

import static io.github.logdye.logback.MaskedLog.filter;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.classic.turbo.DuplicateMessageFilter;
import ch.qos.logback.classic.turbo.MarkerFilter;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.status.Status;
import io.github.logdye.logback.internal.mask.ContextMask;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;
import org.slf4j.spi.LocationAwareLogger;

class MaskFilterTest {
    private final MaskedLog masked = MaskedLog.secrets();
    private final Logger log = masked.log;

    record Login(String user, String password) {}

    @Nested
    class Messages {
        @ParameterizedTest
        @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                password={} user={}      | hunter 2     | ada      | password={} user={}      | ***      | ada
                password={} user={}      | p(ss         | ada      | password={} user={}      | ***      | ada
                password='{}' user={}    | a' b         | ada      | password='{}' user={}    | ***      | ada
                {}={}                    | token        | a b      | {}={}                    | token    | ***
                {} with password {}      | ada          | a b      | {} with password {}      | ada      | ***
                {}: token is [{}]        | ada          | abc      | {}: token is [{}]        | ada      | ***
                db://{}:{}@host          | ada          | a b/c    | db://{}:{}@host          | ada      | ***
                got {} from {}           | a=1&pwd=x    | ada      | got {} from {}           | a=1&pwd=*** | ada
                secret=abc for {} {}     | ada          | 1        | secret=*** for {} {}     | ada      | 1
                token=ab{}cd {}          | x            | 1        | token=***{} {}           | ``       | 1
                \\{} pwd=x C:\\\\{} {}   | a            | b        | \\{} pwd=*** C:\\\\{} {} | a        | b
                only {}                  | ada          | pwd=x    | only {}                  | ada      | pwd=***
                {} tokens for {}         | 3            | ada      | {} tokens for {}         | 3        | ada
                """)
        void secretIsCutFromThePartThatItCameFrom(
                String template, String first, String second, String newTemplate, String newFirst, String newSecond) {
            List<ILoggingEvent> events = masked.events();

            log.info(template, first, second);
            log.atInfo().log(template, first, second);

            assertThat(events).hasSize(2).allSatisfy(event -> {
                assertThat(event.getMessage()).isEqualTo(newTemplate);
                assertThat(event.getArgumentArray()).containsExactly(newFirst, newSecond);
            });
        }

        @Test
        void objectsArraysAndMapsAreMaskedAndOtherValuesKeepTheirTypes() {
            List<ILoggingEvent> events = masked.events();

            log.info("{} {} {} {}", new Login("ada", "x y"), new String[] {"pwd=x"}, Map.of("token", "a, b=c"), 7);

            assertThat(events.get(0).getFormattedMessage())
                    .isEqualTo("Login[user=ada, password=***] [pwd=***] {token=***} 7");
            assertThat(events.get(0).getArgumentArray()).endsWith(Map.of("token", "***"), 7);
        }

        @Test
        void callersOwnArrayIsNotChanged() {
            Supplier<String> out = masked.output("%msg");
            Object[] arguments = {"x", 1, 2};

            log.info("password={} {} {}", arguments);

            assertThat(out.get()).isEqualTo("password=*** 1 2");
            assertThat(arguments).containsExactly("x", 1, 2);
        }

        @Test
        void tenMegabytesAreMaskedToTheirEnd() {
            Supplier<String> out = masked.output("%msg");
            String filler = "user=ada ".repeat(1_200_000);

            log.info("{}password=hunter2", filler);

            assertThat(out.get().equals(filler + "password=***")).isTrue();
        }
    }

    @Nested
    class Events {
        @Test
        void eventWithNoSecretGoesOnAsItIs() {
            List<ILoggingEvent> events = masked.events();
            Object[] arguments = {1, 2, List.of("a")};
            Exception failure = new IOException("Password must have 8 characters");

            log.info("tokenCount={} {} {}", arguments);
            log.warn("failed", failure);

            assertThat(events.get(0).getArgumentArray()).isSameAs(arguments);
            assertThat(((ThrowableProxy) events.get(1).getThrowableProxy()).getThrowable())
                    .isSameAs(failure);
        }

        @Test
        void keyValuesAndMdcEntriesAreMaskedByNameAndByText() {
            List<ILoggingEvent> events = masked.events();
            masked.context.getMDCAdapter().put("X-Api-Key", "a b");
            masked.context.getMDCAdapter().put("url", "/?token=abc");
            masked.context.getMDCAdapter().put("user", "ada");

            log.atInfo()
                    .addKeyValue("dbPassword", 1234)
                    .addKeyValue("login", new Login("ada", "x"))
                    .addKeyValue("hasToken", true)
                    .addKeyValue("count", 3)
                    .log("hello");

            assertThat(events.get(0).getKeyValuePairs())
                    .extracting(pair -> pair.value)
                    .containsExactly("***", "Login[user=ada, password=***]", true, 3);
            assertThat(events.get(0).getMDCPropertyMap())
                    .containsOnly(entry("X-Api-Key", "***"), entry("url", "/?token=***"), entry("user", "ada"));
            assertThat(masked.context.getMDCAdapter().get("X-Api-Key")).isEqualTo("a b");
        }

        @Test
        void maskedEventKeepsItsLevelThreadMarkersAndCaller() {
            Supplier<String> out = masked.output("%level %logger %thread %marker %class %file %msg%n");
            Marker audit = MarkerFactory.getMarker("AUDIT");

            log.warn(audit, "pwd=x");
            log.atWarn().addMarker(audit).log("pwd=x");

            String line = "WARN shop.Orders " + Thread.currentThread().getName() + " AUDIT " + Events.class.getName()
                    + " MaskFilterTest.java pwd=***\n";
            assertThat(out.get()).isEqualTo(line + line);
        }

        @Test
        void callerOfAWrapperIsKept() {
            Supplier<String> out = masked.output("%method %msg%n");

            Wrapper.info(log, "a");
            Wrapper.info(log, "pwd=x");

            assertThat(out.get()).isEqualTo("callerOfAWrapperIsKept a\ncallerOfAWrapperIsKept pwd=***\n");
        }

        @Test
        void nullMessageIsMaskedAndAQuestionLogsNothing() {
            Supplier<String> out = masked.output("%msg %X{token} %ex{0}%n");
            log.info(null, new IOException("pwd=x"));
            masked.context.getMDCAdapter().put("token", "abc");

            log.info(null);

            assertThat(log.isInfoEnabled()).isTrue();
            assertThat(out.get()).isEqualTo("null  java.io.IOException: pwd=***\n\nnull *** \n");
        }
    }

    private static final class Wrapper {
        static void info(Logger log, String message) {
            forward(log, message);
        }

        private static void forward(Logger log, String message) {
            log.log(null, Wrapper.class.getName(), LocationAwareLogger.INFO_INT, message, null, null);
        }
    }

    @Nested
    class Exceptions {
        private Throwable failure(String secret) {
            Throwable cause = new IOException("db://ada:" + secret + "@host");
            Throwable failure = new IllegalStateException(null, new RuntimeException(cause));
            failure.addSuppressed(new IllegalArgumentException("token=" + secret));
            cause.addSuppressed(failure);
            failure.addSuppressed(new IOException("plain") {
                @Override
                @SuppressWarnings("OverrideThrowableToString")
                public String toString() {
                    return "Refused[secret=" + secret + "]";
                }
            });
            return failure;
        }

        @Test
        void traceIsLogbacksOwnButForTheSecrets() {
            MaskedLog plain = new MaskedLog();
            plain.context.setPackagingDataEnabled(true);
            masked.context.setPackagingDataEnabled(true);
            Supplier<String> expected = plain.output("%msg %ex %rEx %xEx");
            Supplier<String> out = masked.output("%msg %ex %rEx %xEx");
            Throwable failure = failure("hunter2");

            for (Logger logger : List.of(plain.log, log)) {
                logger.error("failed {}", 1, failure);
                logger.atError().setCause(failure).log("failed");
            }

            assertThat(out.get()).isEqualTo(expected.get().replace("hunter2", "***"));
        }

        @Test
        void rawThrowableIsAStandInThatPrintsAsTheOriginal() {
            List<ILoggingEvent> events = masked.events();
            Throwable failure = failure("hunter2");

            log.error("failed", failure);

            Throwable standIn = ((ThrowableProxy) events.get(0).getThrowableProxy()).getThrowable();
            assertThat(printed(standIn)).isEqualTo(printed(failure).replace("hunter2", "***"));
        }

        private static String printed(Throwable thrown) {
            StringWriter text = new StringWriter();
            thrown.printStackTrace(new PrintWriter(text));
            return text.toString();
        }
    }

    @Nested
    class OtherFilters {
        @Test
        void callBelowTheLevelIsNeitherWrittenNorFormatted() {
            List<ILoggingEvent> events = masked.events();
            List<String> formatted = new ArrayList<>();
            log.setLevel(Level.INFO);

            log.debug("pwd={}", text(() -> "" + formatted.add("once")));

            assertThat(log.isDebugEnabled()).isFalse();
            assertThat(events).isEmpty();
            assertThat(formatted).isEmpty();
        }

        @Test
        void whatAnEarlierFilterAcceptsIsMaskedAndWhatALaterOneDeniesIsDropped() {
            String markerFilter = "<turboFilter class='" + MarkerFilter.class.getName() + "'>";
            MaskedLog logs = new MaskedLog()
                    .load(markerFilter + "<marker>LOUD</marker><onMatch>ACCEPT</onMatch></turboFilter>" + filter("")
                            + markerFilter + "<marker>MUTE</marker><onMatch>DENY</onMatch></turboFilter>"
                            + "<root level='INFO'/>");
            Supplier<String> out = logs.output("%level %msg%n");

            logs.log.debug(MarkerFactory.getMarker("LOUD"), "pwd=x");
            logs.log.debug(MarkerFactory.getMarker("LOUD"), "plain");
            logs.log.error(MarkerFactory.getMarker("MUTE"), "pwd=x");
            logs.log.debug("pwd=x");

            assertThat(out.get()).isEqualTo("DEBUG pwd=***\nDEBUG plain\n");
        }

        @Test
        void filterThatCountsIsAskedOnceForEachCallWhereverItStands() {
            DuplicateMessageFilter duplicates = new DuplicateMessageFilter();
            duplicates.setAllowedRepetitions(2);
            duplicates.start();
            masked.context.getTurboFilterList().add(0, duplicates);
            Supplier<String> out = masked.output("%msg ");

            for (int i = 0; i < 5; i++) {
                log.info("a");
                log.info("pwd=x");
            }

            assertThat(out.get()).isEqualTo("a pwd=*** ".repeat(3));
        }
    }

    @Nested
    class Lists {
        private static final String LINE = "pwd=a iban=b pin=c 078-05-1120";

        private String line(MaskedLog logs) {
            Supplier<String> out = logs.output("%msg");
            logs.log.atInfo().log(LINE);
            return out.get();
        }

        @Test
        void keysTakeThePlaceOfSecretsAndAMatchDoesNot() {
            assertThat(line(new MaskedLog().load(filter("<keys>iban, pin</keys>"))))
                    .isEqualTo("pwd=a iban=*** pin=*** 078-05-1120");
            assertThat(line(new MaskedLog().load(filter("<match>\\d{3}-\\d{2}-\\d{4}</match><match>pin=.</match>"))))
                    .isEqualTo("pwd=*** iban=b *** ***");
        }

        @Test
        void allListsAddUp() {
            MaskedLog logs = new MaskedLog().load(filter("") + filter("<keys>iban</keys>"));
            ContextMask.addKeys(logs.context, "pin");
            ContextMask.addKeys(logs.context, "pin");

            assertThat(line(logs)).isEqualTo("pwd=*** iban=*** pin=*** 078-05-1120");
            assertThat(ContextMask.describe(logs.context)).isEqualTo("pin, secrets, iban");
        }

        @Test
        void keysFromCodeOutliveEveryKindOfReset() {
            MaskedLog logs = new MaskedLog();
            ContextMask.addKeys(logs.context, "pin");

            for (int i = 0; i < 2; i++) {
                logs.context.getTurboFilterList().clear();
                logs.context.stop();
                logs.context.reset();
                logs.context.reset();
                logs.load("").context.start();
            }

            assertThat(line(logs)).isEqualTo("pwd=a iban=b pin=*** 078-05-1120");
        }

        @Test
        void reloadTakesTheNewLists() {
            masked.context.reset();
            assertThat(line(masked.load(filter("<keys>iban</keys>")))).isEqualTo("pwd=a iban=*** pin=c 078-05-1120");

            masked.context.reset();
            assertThat(line(masked.load(""))).isEqualTo(LINE);
            assertThat(masked.context.getTurboFilterList()).isEmpty();
        }

        @Test
        void reloadLeavesNoGapBeforeTheNewFilterStarts() {
            masked.context.reset();
            Supplier<String> out = masked.output("%msg");

            masked.load("<appender name='A' class='" + LogsAsItStarts.class.getName() + "'/>"
                    + "<logger name='other'><appender-ref ref='A'/></logger>" + filter(""));

            assertThat(out.get()).isEqualTo("pwd=***");
        }

        @Test
        void filterThatNobodyStartedMasksAllTheSame() {
            MaskedLog logs = new MaskedLog();
            logs.context.addTurboFilter(new MaskFilter());
            Supplier<String> out = logs.output("%msg ");

            logs.log.info("pwd=a");
            logs.log.info("pwd=b");

            assertThat(out.get()).isEqualTo("pwd=*** pwd=*** ");
        }
    }

    public static final class LogsAsItStarts extends AppenderBase<ILoggingEvent> {
        @Override
        public void start() {
            ((ch.qos.logback.classic.LoggerContext) context).getLogger("shop").info("pwd=x");
        }

        @Override
        protected void append(ILoggingEvent event) {}
    }

    @Nested
    class Failures {
        private static final String ALL = "%level %msg %kvp %X %ex{0}";

        private static List<String> statuses(MaskedLog logs, int level) {
            return logs.context.getStatusManager().getCopyOfStatusList().stream()
                    .filter(status -> status.getLevel() == level)
                    .map(Status::getMessage)
                    .toList();
        }

        @Test
        void badRegexIsAnErrorThatNamesItAndEveryTextIsWithheld() {
            MaskedLog logs = new MaskedLog().load(filter("<match>ssn (\\d+</match>"));
            Supplier<String> out = logs.output(ALL);
            logs.context.getMDCAdapter().put("who", "ssn 1");

            logs.log
                    .atWarn()
                    .addKeyValue("n", 2)
                    .setCause(new IOException("ssn 3"))
                    .log("ssn {}", 4);

            assertThat(statuses(logs, Status.ERROR)).singleElement().asString().contains("ssn (\\d+", "Unclosed group");
            assertThat(out.get())
                    .isEqualTo("WARN [withheld] n=\"[withheld]\" who=[withheld] java.io.IOException: [withheld]\n");
        }

        @Test
        void regexThatRunsAwayCostsOnlyThatText() {
            MaskedLog logs = new MaskedLog().load(filter("<match>(.*a){20}b</match>"));
            Supplier<String> out = logs.output(ALL);

            logs.log.atInfo().addKeyValue("n", 2).log("got {}", "a".repeat(60));

            assertThat(out.get()).isEqualTo("INFO [withheld] n=\"2\"  ");
            assertThat(statuses(logs, Status.WARN)).singleElement().asString().contains("(.*a){20}b");
        }

        @Test
        void valueThatFailsOnceIsNotAskedAgain() {
            Supplier<String> out = masked.output("%msg %kvp|");
            List<Consumer<Object>> calls = List.of(
                    value -> log.info("a {}", value),
                    value -> log.atInfo().addKeyValue("k", value).log("b"));

            for (Consumer<Object> call : calls) {
                int[] asked = {0};
                call.accept(text(() -> "pwd=hunter" + 2 / asked[0]++));
            }

            assertThat(out.get()).doesNotContain("hunter").contains("a ", "b k=");
        }

        @Test
        void mapThatCannotBeReadIsWithheld() {
            Supplier<String> out = masked.output("%msg %kvp");
            Map<String, String> broken = new AbstractMap<>() {
                @Override
                public Set<Entry<String, String>> entrySet() {
                    throw new IllegalStateException("pwd=hunter2");
                }
            };

            log.atInfo().addKeyValue("k", broken).log("kept");

            assertThat(out.get()).isEqualTo("kept k=\"[withheld]\"");
        }

        @Test
        void eventIsStillWrittenWhenMaskingThrows() {
            Supplier<String> out = masked.output(ALL);
            Throwable broken = new IOException("pwd=hunter2") {
                private int asked;

                @Override
                public synchronized Throwable getCause() {
                    if (++asked > 1) {
                        throw new IllegalStateException("pwd=hunter2");
                    }
                    return null;
                }
            };

            log.error("failed", broken);

            assertThat(out.get()).isEqualTo("ERROR [withheld]   ");
            assertThat(Logs.allStatuses(masked.context))
                    .contains("IllegalStateException")
                    .doesNotContain("hunter2");
        }

        @Test
        void collectionThatHoldsItselfIsMasked() {
            Supplier<String> out = masked.output("%kvp");
            List<Object> list = new ArrayList<>(List.of("pwd=hunter2"));
            for (int i = 0; i < 30; i++) {
                list.add(list);
            }

            log.atInfo().addKeyValue("k", list).log("");

            assertThat(out.get()).startsWith("k=\"[pwd=***").doesNotContain("hunter2");
        }
    }

    private static Object text(Supplier<String> text) {
        return new Object() {
            @Override
            public String toString() {
                return requireNonNull(text.get());
            }
        };
    }
}
