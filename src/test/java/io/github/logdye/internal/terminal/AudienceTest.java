package io.github.logdye.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.terminal.Audience.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AudienceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                                    | TRUE  | PIPE     | DECLARED | the screen setting is true
                                                    | FALSE | TERMINAL | NONE     | the screen setting is false
            LOGDYE_SCREEN=True                      | FALSE | PIPE     | DECLARED | LOGDYE_SCREEN is true
            -Dlogdye.screen=false LOGDYE_SCREEN=true | AUTO | TERMINAL | NONE     | -Dlogdye.screen is false
            LOGDYE_SCREEN=auto                      | TRUE  | PIPE     | NONE     | stdout is not a terminal
            LOGDYE_SCREEN=true                      | AUTO  | TERMINAL | TERMINAL | stdout is a terminal
            LOGDYE_SCREEN=true TERM=dumb            | AUTO  | PIPE     | DECLARED | LOGDYE_SCREEN is true
            CI=true                                 | AUTO  | TERMINAL | NONE     | CI is set
            TF_BUILD=True                           | AUTO  | TERMINAL | NONE     | TF_BUILD is set
            CI=false                                | AUTO  | TERMINAL | TERMINAL | stdout is a terminal
            CI=true LOGDYE_SCREEN=true              | AUTO  | PIPE     | DECLARED | LOGDYE_SCREEN is true
            LOGDYE_SCREEN=local                     | AUTO  | PIPE     | DECLARED | LOGDYE_SCREEN is local
            CI=true LOGDYE_SCREEN=local             | AUTO  | PIPE     | NONE     | CI is set
            -Dsurefire.test.class.path=a            | AUTO  | TERMINAL | NONE     | Surefire copies the output into test reports
            -Dsurefire.test.class.path=a            | TRUE  | PIPE     | DECLARED | the screen setting is true
            """)
    void theSwitchComesBeforeTheStream(
            String environment, ScreenMode setting, StreamKind stream, Screen screen, String reason) {
        FakeHost host = new FakeHost(environment);
        host.streams = stream;

        assertThat(new Audience(host, Destination.STDOUT, setting).finding()).isEqualTo(new Finding<>(screen, reason));
    }

    @ParameterizedTest
    @CsvSource({", true", "-Dorg.gradle.test.worker=1, false", "LOGDYE_SCREEN=false, false"})
    void intelliJsAgentDoesNotSpeakForATestReport(String environment, boolean person) {
        FakeHost host = new FakeHost(environment);
        host.intelliJ = true;

        assertThat(host.audience(Destination.STDOUT).isPerson()).isEqualTo(person);
    }

    @Test
    void nobodyLooksAtAFileAppender() {
        Audience audience = new Audience(new FakeHost("LOGDYE_SCREEN=true"), Destination.OTHER, ScreenMode.TRUE);

        assertThat(audience.isPerson()).isFalse();
    }

    @Test
    void aBadOverrideIsNamedAndIgnoredWhateverDecidesTheColour() {
        Audience audience = new Audience(new FakeHost("LOGDYE_SCREEN=1"), Destination.STDOUT, ScreenMode.TRUE);

        assertThat(audience.isPerson()).isTrue();
        assertThat(ColorDetector.detect(audience, ColorMode.NEVER, null).warning())
                .isEqualTo("Ignoring LOGDYE_SCREEN=\"1\": use one of auto, true, false, local.");
    }
}
