package io.github.logdye.logback;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Marker;
import org.slf4j.helpers.BasicMarkerFactory;

/** The role {@code message.<MARKER>}. */
class EventKindsTest {
    private static final Theme KINDS = Theme.none()
            .with("message.AUDIT", Dye.of("cyan").prefix("⚑ "))
            .with("message.MAIL", "blue")
            .with("message.error", "red")
            .with("success", Dye.of("green").prefix("✓ "));

    private static Marker marker(String name) {
        return new BasicMarkerFactory().getDetachedMarker(name);
    }

    private static LoggingEvent event(Level level, String message, String markers) {
        LoggingEvent event = Events.of(level, "main", "shop.Orders", Map.of(), message);
        for (String name : markers.split(" ", -1)) {
            event.addMarker(marker(name));
        }
        return event;
    }

    private static String shown(String pattern, Theme theme, LoggingEvent event) {
        Logs logs = Logs.themed(pattern, theme);
        String shown = screen(logs.output(event));
        assertThat(logs.warnings()).isEmpty();
        return shown;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            %msg| ⇒ AUDIT ⇒ «cyan»⚑ hello«»|
            %msg| ⇒ audit ⇒ «cyan»⚑ hello«»|
            %msg| ⇒ AUDIT.LOGIN ⇒ «cyan»⚑ hello«»|
            %msg| ⇒ OTHER ⇒ hello|
            %msg| ⇒ ERROR ⇒ hello|
            %msg| ⇒ OTHER MAIL AUDIT ⇒ «blue»hello«»|
            %msg| ⇒ AUDIT MAIL ⇒ «cyan»⚑ hello«»|
            %msg| ⇒ SUCCESS ⇒ «green»✓ hello«»|
            %-9msg| ⇒ AUDIT ⇒ «cyan»⚑ hello«»  |
            |%9msg ⇒ AUDIT ⇒ |  «cyan»⚑ hello«»
            %-9msg| ⇒ MAIL ⇒ «blue»hello«»    |
            %.3msg| ⇒ AUDIT ⇒ «cyan»⚑ llo«»|
            %red(<%msg>) ⇒ AUDIT ⇒ «red»<«cyan»⚑ hello«red»>«»
            %replace(%msg){'^hel', '*'}| ⇒ AUDIT ⇒ «cyan»⚑ *lo«»|
            """)
    void theFirstMarkerThatHasARoleStylesTheMessage(String pattern, String markers, String expected) {
        assertThat(shown(pattern, KINDS, event(Level.INFO, "hello", markers))).isEqualTo(expected);
    }

    @Test
    @SuppressWarnings("deprecation")
    void aMarkerHasTheKindOfOneThatItRefersTo() {
        Marker login = marker("LOGIN");
        login.add(marker("AUDIT"));
        LoggingEvent event = Events.info("hello");
        event.addMarker(login);
        event.addMarker(marker("MAIL"));

        assertThat(shown("%msg", KINDS, event)).isEqualTo("«cyan»⚑ hello«»");
    }

    @Test
    void aKindLiesOverTheLevelsLookAndKeepsWhatItLeavesUnset() {
        Theme theme = Theme.none()
                .with("level", "red")
                .with("message", Dye.of("white").prefix("> "))
                .with("message.error", Dye.of("red").prefix("! ").suffix("."))
                .with("message.AUDIT", "bold")
                .withPrefix("message.MAIL", "@ ");

        assertThat(shown("%level %msg", theme, event(Level.ERROR, "hello", "AUDIT")))
                .isEqualTo("«red»ERROR«» «red»! «bold red»hello«red».«»");
        assertThat(shown("%msg", theme, event(Level.ERROR, "hello", "MAIL"))).isEqualTo("«red»@ hello.«»");
    }

    @Test
    void aMaskOnTheMessageRunsFirstWhateverTheKindDoes() {
        Theme theme = Theme.none()
                .with("message", Dye.of().format(String.class, text -> text.replaceAll("^pin \\d+", "pin *")))
                .with("message.AUDIT", Dye.of().prefix("⚑ ").format(String.class, text -> "(" + text + ")"));

        assertThat(shown("%msg", theme, event(Level.INFO, "pin 1234", "AUDIT"))).isEqualTo("⚑ (pin *)");
    }

    @Test
    void aFileGetsTheAffixesOfAKind() {
        Logs logs = Logs.inJava(
                "%msg",
                encoder -> {
                    encoder.setColor("never");
                    encoder.useTheme(
                            KINDS.with("failure", Dye.of("red").prefix("✗ ")).with("message.FAILURE", "failure"));
                });

        assertThat(logs.output(event(Level.INFO, "hello", "AUDIT"))).isEqualTo("⚑ hello");
        assertThat(logs.output(event(Level.INFO, "hello", "SUCCESS"))).isEqualTo("✓ hello");
        assertThat(logs.output(event(Level.INFO, "hello", "FAILURE"))).isEqualTo("✗ hello");
    }

    @Test
    void aScreenShowsTheAffixesOfSuccessWithinTheMessagesColumn() {
        Logs logs = Logs.inJava(null, encoder -> {
            encoder.setColor("never");
            encoder.setFit("always");
            encoder.setWidth("100");
            encoder.useTheme(KINDS);
        });

        String usual = logs.output(Events.info("hello"));

        assertThat(logs.output(event(Level.INFO, "hello", "SUCCESS")))
                .contains("INFO")
                .isEqualTo(usual.replace("hello", "✓ hello"));
    }

    @Test
    void aRoleForSuccessReplacesTheStyleOrOneAffixAndKeepsTheRest() {
        LoggingEvent event = event(Level.INFO, "hello", "SUCCESS");

        assertThat(shown("%msg", KINDS.with("message.SUCCESS", "blue"), event)).isEqualTo("«blue»✓ hello«»");
        assertThat(shown("%msg", KINDS.withSuffix("message.SUCCESS", "!"), event))
                .isEqualTo("«green»✓ hello!«»");
    }

    @Test
    void htmlTakesItsOwnVariantAndEscapesTheAffix() {
        Theme theme = KINDS.with("message.AUDIT@html", Dye.of("#0550ae").prefix("<a> "));
        DyeHtmlEncoder html = Encoders.html(Logs.newContext(), "%msg", encoder -> encoder.useTheme(theme));

        assertThat(Encoders.text(html, event(Level.INFO, "hello", "AUDIT")))
                .contains("#0550ae\">&lt;a&gt; hello</span>");
    }

    @Test
    void markersThatCannotBeReadCostOnlyTheStyle() {
        LoggingEvent event = new LoggingEvent() {
            @Override
            public List<Marker> getMarkerList() {
                throw new IllegalStateException("gone");
            }
        };
        event.setLevel(Level.INFO);
        event.setMessage("hello");
        event.setMDCPropertyMap(Map.of());
        Logs logs = Logs.themed("%msg", KINDS);

        assertThat(logs.output(event)).isEqualTo("hello");
        assertThat(Logs.allStatuses(logs.context)).contains("Reading the event's logger or markers");
    }
}
