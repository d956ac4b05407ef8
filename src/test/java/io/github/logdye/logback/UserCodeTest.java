package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A user's function may fail in any way, and costs only what it was to give. */
class UserCodeTest {
    enum Fault {
        THROWS,
        THROWS_AN_ERROR,
        THROWS_WHAT_CANNOT_BE_PRINTED,
        OVERFLOWS,
        RETURNS_NULL;

        String happen(Object secret) {
            return switch (this) {
                case THROWS -> throw new IllegalArgumentException("bad " + secret);
                case THROWS_AN_ERROR -> throw new AssertionError("bad " + secret);
                case THROWS_WHAT_CANNOT_BE_PRINTED -> throw new Unprintable();
                case OVERFLOWS -> happen(secret) + ".";
                case RETURNS_NULL -> null;
            };
        }
    }

    static final class Unprintable extends RuntimeException {
        @Override
        public String getMessage() {
            throw new UnsupportedOperationException();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFailingPrefixOrFormatCostsOnlyItself(Fault fault) {
        AtomicBoolean failing = new AtomicBoolean();
        Supplier<String> text = () -> failing.get() ? fault.happen("") : "";
        for (Dye dye : List.of(Dye.of().prefix(text), Dye.of().format(all -> text.get() == null ? null : all[0]))) {
            Logs logs = Logs.themed("%level %msg", Theme.of("default").with("message", dye));
            failing.set(true);
            for (int i = 0; i < 20; i++) {
                assertThat(logs.screen("hi")).isEqualTo("«green»INFO«» hi");
            }
            failing.set(false);
            assertThat(logs.screen("hi")).isEqualTo("«green»INFO«» hi");
            assertThat(logs.warnings()).singleElement().asString().contains("message.info");
        }
    }

    @Test
    void aFailedEventKeepsItsOwnTimeAndNames() {
        AtomicBoolean failing = new AtomicBoolean();
        Dye message = Dye.of().prefix(() -> failing.get() ? Fault.THROWS.happen("") : "");
        Logs logs = Logs.themed(
                "%d{HH:mm:ss.SSS, UTC} %level [%thread] %logger %msg",
                Theme.of("default").with("message", message));
        var event = Events.of(Level.INFO, "main", "shop.Orders", Map.of(), "hi");
        event.setTimeStamp(45_296_789);
        String styled = logs.output(event);
        assertThat(logs.output(event)).isEqualTo(styled).contains("\033[");

        failing.set(true);
        assertThat(Dye.strip(logs.output(event))).isEqualTo("12:34:56.789 INFO [main] shop.Orders hi");
        failing.set(false);
        assertThat(logs.output(event)).isEqualTo(styled);
    }

    @ParameterizedTest
    @EnumSource
    void aFailingMaskShowsTheValueNowhere(Fault fault) {
        Theme theme = Theme.none().with("value.pin", Dye.of().format(all -> fault.happen(all[0])));
        Logs logs = Logs.themed("%msg %kvp", theme);
        logs.log
                .atInfo()
                .addKeyValue("pin", "s3cret")
                .addKeyValue("user", "ada")
                .log("hi");
        assertThat(logs.output()).isEqualTo("hi pin=\"[withheld]\" user=\"ada\"");
        assertThat(logs.warnings()).hasSize(1);
        for (Status status : logs.context.getStatusManager().getCopyOfStatusList()) {
            assertThat(status.getMessage() + status.getThrowable()).doesNotContain("s3cret");
        }
    }

    @Test
    void aFailingMaskAroundAValueWithholdsIt() {
        Theme theme = Theme.none().with("secret", Dye.of().format(all -> Fault.THROWS.happen(all[0])));
        var event = Events.of(Level.INFO, "main", "a", Map.of("pin", "s3cret"), "hi");
        assertThat(Logs.themed("%msg %dye(%X{pin}){secret}", theme).output(event))
                .isEqualTo("hi [withheld]");
    }

    public static class Mask extends CompositeConverter<ILoggingEvent> {
        @Override
        protected String transform(ILoggingEvent event, String in) {
            return Fault.THROWS.happen("");
        }
    }

    @Test
    void aFailingWordOfTheUsersNeverShowsWhatItWraps() {
        Logs logs = Logs.configured(
                Logs.word("mask", Mask.class) + Logs.appender(Logs.encoder("DyeEncoder", "%level %mask(%msg)", "")));
        assertThat(logs.info("s3cret")).isEqualTo("INFO [%mask failed]");
    }

    @Test
    void anUnknownWordDoesNotReplaceAPatternWhoseOwnWordMayMaskTheMessage() {
        Logs logs = Logs.configured(Logs.word("faulty", Faulty.class)
                + Logs.appender(Logs.encoder("DyeEncoder", "%tid %faulty{RETURNS_NULL}", "")));
        assertThat(logs.info("s3cret")).isEqualTo("%PARSER_ERROR[tid] null");
    }

    @Test
    void aMaskStillHoldsWhenSomethingElseFails() {
        Theme theme = Theme.none()
                .with("level", Dye.of("red").prefix(() -> Fault.THROWS.happen("")))
                .with("value.pin", Dye.of("red").format(all -> "***").suffix(() -> Fault.THROWS.happen("")));
        Logs logs = Logs.themed("%level %kvp", theme);
        logs.log.atInfo().addKeyValue("pin", "s3cret").log("hi");
        assertThat(Dye.strip(logs.output())).isEqualTo("INFO pin=\"***\"");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RETURNS_NULL")
    void aFailingHighlighterCostsItsOwnRanges(Fault fault) {
        Logs logs = Logs.inJava(
                "%level %msg",
                encoder -> encoder.addHighlighter((text, ranges) -> {
                    ranges.add(0, 1, "red");
                    fault.happen("");
                }));
        assertThat(logs.screen("hi 1")).isEqualTo("«green»INFO«» hi «magenta»1«»");
        assertThat(logs.warnings()).singleElement().asString().contains("highlighter");
    }

    @Test
    void aHighlightersRangesAreClampedToTheMessage() {
        Logs logs = Logs.inJava(
                "%msg%level", encoder -> encoder.addHighlighter((text, ranges) -> ranges.add(1, 99, "red")));
        assertThat(logs.screen("hi")).isEqualTo("h«red»i«green»INFO«»");
    }

    public static class Faulty extends ClassicConverter {
        @Override
        public String convert(ILoggingEvent event) {
            return Fault.valueOf(getFirstOption()).happen("");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFailingConverterLeavesTheOtherFields(Fault fault) {
        Logs logs = Logs.configured(Logs.word("faulty", Faulty.class)
                + Logs.appender(Logs.encoder("DyeEncoder", "%faulty{" + fault + "} %msg", "")));
        assertThat(logs.info("hi")).isEqualTo(fault == Fault.RETURNS_NULL ? "null hi" : "[%faulty failed] hi");
    }

    @ParameterizedTest
    @EnumSource
    void aValueWhoseToStringFailsLeavesTheLine(Fault fault) {
        Logs logs = Logs.styled("%msg %kvp{NONE}");
        logs.log
                .atInfo()
                .addKeyValue("a", printedAs(() -> fault.happen("")))
                .addKeyValue("b", 2)
                .log("hi");
        assertThat(Screen.of(logs.output()).text())
                .isEqualTo("hi a=" + (fault == Fault.RETURNS_NULL ? "null" : "[FAILED toString()]") + " b=2");
    }

    // Older Logback versions drop an event that is logged within an appender, so the inner one is encoded directly.
    @Test
    void codeThatLogsNeitherLoopsNorMixesTheLines() {
        AtomicReference<DyeEncoder> encoder = new AtomicReference<>();
        StringBuilder inner = new StringBuilder();
        Dye logging = Dye.of().prefix(() -> {
            inner.append(Encoders.text(encoder.get(), Events.info("inner 2")));
            return "> ";
        });
        Theme theme = Theme.of("default").with("message", logging);
        encoder.set(Encoders.dye(Logs.newContext(), "%level %msg", "16", settings -> settings.useTheme(theme)));
        assertThat(Screen.screen(Encoders.text(encoder.get(), Events.info("outer 1"))))
                .isEqualTo("«green»INFO«» > outer «magenta»1«»");
        assertThat(Dye.strip(inner.toString())).isEqualTo("INFO inner 2");
    }

    @Test
    void aValueThatLogsItselfIsWritten() {
        Logs logs = Logs.plain("%msg %kvp{NONE}%n");
        AtomicReference<Object> value = new AtomicReference<>();
        value.set(printedAs(() -> {
            logs.log.atInfo().addKeyValue("again", value.get()).log("inner");
            return "v";
        }));
        logs.log.atInfo().addKeyValue("k", value.get()).log("outer");
        assertThat(logs.output()).matches("(inner again=\\[FAILED toString\\(\\)]\n)?outer k=v\n");
    }

    @Test
    void aRuleThatBacktracksWithoutEndIsCutOff() {
        Logs logs = Logs.styled("%level %msg", HighlightingTest.rule("(.*a){25}b", "red"));
        assertThat(Dye.strip(logs.info("a".repeat(200)))).isEqualTo("INFO " + "a".repeat(200));
        assertThat(logs.warnings()).singleElement().asString().contains("The rule", "(.*a){25}b");
    }

    @Test
    void aRuleThatOverflowsTheStackLeavesTheLine() {
        Logs logs = Logs.styled("%msg", HighlightingTest.rule("\"(?:[^\"\\\\]|\\\\.)*\"", "red"));
        String message = '"' + "x".repeat(100_000) + '"';
        assertThat(Screen.of(logs.info(message)).text()).isEqualTo(message);
        assertThat(logs.screen("\"a\"")).isEqualTo("«red»\"a\"«»");
    }

    @Test
    void aStatusListenerThatThrowsOrLogsCostsNoEvent() {
        Logs logs =
                Logs.themed("%level %msg;", Theme.none().with("level", Dye.of().prefix(() -> null)));
        logs.context.getStatusManager().add(status -> {
            logs.log.info("status");
            throw new IllegalStateException("listener");
        });
        assertThat(logs.info("hi")).endsWith("INFO hi;");
    }

    static final AtomicBoolean INITIALISED = new AtomicBoolean();

    public static class Unrelated {
        static {
            INITIALISED.set(true);
        }
    }

    @Test
    void aClassOfTheWrongTypeIsNeverInitialised() {
        String name = Unrelated.class.getName();
        Logs logs = Logs.plain("%msg", "<theme>" + name + "</theme><highlight>" + name + "</highlight>");
        assertThat(logs.statuses(Status.ERROR)).hasSize(1);
        assertThat(logs.statuses(Status.WARN)).hasSize(1);
        assertThat(INITIALISED).isFalse();
    }

    private static Object printedAs(Supplier<String> text) {
        return new Object() {
            @Override
            public String toString() {
                return text.get();
            }
        };
    }
}
