package io.github.logdye.logback;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.LoggingEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.helpers.BasicMarkerFactory;

class MarkerRolesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", textBlock = """
            %marker| ⇒ AUDIT ⇒ «red»[AUDIT]«»|
            %marker| ⇒ audit ⇒ «red»[audit]«»|
            %marker| ⇒ MAIL ⇒ «blue»MAIL«»|
            %marker| ⇒ MAIL SMS ⇒ «blue»MAIL SMS«»|
            %-14marker| ⇒ MAIL AUDIT ⇒ «blue»MAIL«» «red»[AUDIT]«»  |
            """)
    void aMarkerWithARoleOfItsOwnTakesItsStyleAndAffixes(String pattern, String markers, String expected) {
        Logs logs = Logs.styled(
                pattern,
                "<theme>none</theme>" + Logs.style("marker", "blue")
                        + "<style><name>marker.AUDIT</name><dye>red</dye><prefix>[</prefix><suffix>]</suffix></style>");
        LoggingEvent event = Events.info("hi");
        for (String name : markers.split(" ", -1)) {
            event.addMarker(new BasicMarkerFactory().getDetachedMarker(name));
        }
        assertThat(screen(logs.output(event))).isEqualTo(expected);
        assertThat(logs.warnings()).isEmpty();
    }
}
