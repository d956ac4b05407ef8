package io.github.logdye.internal.terminal;

import static io.github.logdye.internal.terminal.ColorMode.AUTO;
import static io.github.logdye.internal.terminal.Destination.OTHER;
import static io.github.logdye.internal.terminal.Destination.STDERR;
import static io.github.logdye.internal.terminal.Destination.STDOUT;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.style.ColorDepth;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorDetectorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -Dlogdye.color=256 LOGDYE_COLOR=never | NEVER  | PIPE     | ANSI_256   | -Dlogdye.color is 256
            LOGDYE_COLOR=Never FORCE_COLOR=1      | ALWAYS | TERMINAL | NONE       | LOGDYE_COLOR is never
            LOGDYE_COLOR=always COLORTERM=24bit   | NEVER  | PIPE     | TRUE_COLOR | LOGDYE_COLOR is always
            LOGDYE_COLOR=auto                     | ALWAYS | PIPE     | NONE       | stdout is not a terminal
            LOGDYE_COLOR= -Dlogdye.color=         | ALWAYS | PIPE     | ANSI_16    | the color setting is always
            NO_COLOR=1 TERM=xterm-256color        | ALWAYS | PIPE     | ANSI_256   | the color setting is always
            FORCE_COLOR=3                         | NEVER  | TERMINAL | NONE       | the color setting is never
            NO_COLOR=0 FORCE_COLOR=1              | AUTO   | TERMINAL | NONE       | NO_COLOR is set
            NO_COLOR= FORCE_COLOR=                | AUTO   | TERMINAL | ANSI_16    | stdout is a terminal
            FORCE_COLOR=0 CLICOLOR_FORCE=1        | AUTO   | TERMINAL | NONE       | FORCE_COLOR is 0
            FORCE_COLOR=False                     | AUTO   | TERMINAL | NONE       | FORCE_COLOR is False
            FORCE_COLOR=1 COLORTERM=truecolor     | AUTO   | PIPE     | ANSI_16    | FORCE_COLOR is 1
            FORCE_COLOR=2 TERM=dumb               | AUTO   | PIPE     | ANSI_256   | FORCE_COLOR is 2
            FORCE_COLOR=3                         | AUTO   | PIPE     | TRUE_COLOR | FORCE_COLOR is 3
            FORCE_COLOR=yes TERM=xterm-256color   | AUTO   | PIPE     | ANSI_256   | FORCE_COLOR is set
            CLICOLOR_FORCE=1 CLICOLOR=0           | AUTO   | PIPE     | ANSI_16    | CLICOLOR_FORCE is set
            FORCE_COLOR=1 SPRING_OUTPUT_ANSI_ENABLED=never | AUTO | PIPE | NONE    | spring.output.ansi.enabled is never
            NO_COLOR=1 SPRING_OUTPUT_ANSI_ENABLED=always | AUTO | PIPE | ANSI_16   | spring.output.ansi.enabled is always
            CLICOLOR_FORCE=0                      | AUTO   | PIPE     | NONE       | stdout is not a terminal
            SPRING_OUTPUT_ANSI_ENABLED=ALWAYS CLICOLOR=0 | AUTO | PIPE | ANSI_16   | spring.output.ansi.enabled is always
            -Dspring.output.ansi.enabled=never    | AUTO   | TERMINAL | NONE       | spring.output.ansi.enabled is never
            -Dspring.output.ansi.enabled=detect   | AUTO   | TERMINAL | ANSI_16    | stdout is a terminal
            CLICOLOR=0                            | AUTO   | TERMINAL | NONE       | CLICOLOR is 0
            TERM=dumb                             | AUTO   | TERMINAL | NONE       | TERM is dumb
            CLICOLOR=1 CI=true GITHUB_ACTIONS=true | AUTO  | TERMINAL | NONE       | CI is set
            CI=true FORCE_COLOR=1                 | AUTO   | TERMINAL | ANSI_16    | FORCE_COLOR is 1
            LOGDYE_SCREEN=true TERM=xterm-256color | AUTO  | PIPE     | ANSI_256   | LOGDYE_SCREEN is true
            LOGDYE_SCREEN=true NO_COLOR=1         | AUTO   | PIPE     | NONE       | NO_COLOR is set
            LOGDYE_SCREEN=true                    | NEVER  | PIPE     | NONE       | the color setting is never
            LOGDYE_SCREEN=false                   | AUTO   | TERMINAL | NONE       | LOGDYE_SCREEN is false
            LOGDYE_SCREEN=false FORCE_COLOR=1     | AUTO   | TERMINAL | ANSI_16    | FORCE_COLOR is 1
            COLORTERM=truecolor                   | AUTO   | FILE     | NONE       | stdout is not a terminal
            """)
    void onAConsoleTheFirstRuleThatAppliesWins(
            String environment, ColorMode setting, StreamKind stream, ColorDepth depth, String reason) {
        FakeHost host = new FakeHost(environment);
        host.streams = stream;

        assertThat(ColorDetector.detect(host.audience(STDOUT), setting, null))
                .isEqualTo(new Detection(depth, reason, null));
        assertThat(host.nativeCalls).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "AUTO, NONE, not a console appender",
        "ALWAYS, TRUE_COLOR, the color setting is always",
        "ANSI_16, ANSI_16, the color setting is 16",
        "NEVER, NONE, the color setting is never"
    })
    void outsideAConsoleOnlyTheSettingCounts(ColorMode setting, ColorDepth depth, String reason) {
        FakeHost host = new FakeHost("-Dlogdye.color=256 FORCE_COLOR=2 TERM=xterm-256color -Dos.name=Windows");
        host.streams = StreamKind.TERMINAL;

        assertThat(ColorDetector.detect(host.audience(OTHER), setting, "always"))
                .isEqualTo(new Detection(depth, reason, null));
        assertThat(host.nativeCalls).isEmpty();
    }

    @Test
    void springsOwnValueBeatsThePropertyAndThatBeatsTheVariable() {
        FakeHost host = new FakeHost("-Dspring.output.ansi.enabled=always SPRING_OUTPUT_ANSI_ENABLED=never");

        assertThat(ColorDetector.detect(host.audience(STDOUT), AUTO, null).depth())
                .isEqualTo(ColorDepth.ANSI_16);
        assertThat(ColorDetector.detect(host.audience(STDOUT), AUTO, "DETECT").depth())
                .isEqualTo(ColorDepth.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "-Dlogdye.color=yes LOGDYE_COLOR=256, -Dlogdye.color, LOGDYE_COLOR is 256",
        "LOGDYE_COLOR=yes, LOGDYE_COLOR, stderr is not a terminal"
    })
    void anInvalidOverrideIsNamedAndPassedOver(String environment, String source, String reason) {
        Detection found = ColorDetector.detect(new FakeHost(environment).audience(STDERR), AUTO, null);

        assertThat(found.reason()).isEqualTo(reason);
        assertThat(found.warning()).contains(source + "=\"yes\"", "auto, always, never, 16, 256, truecolor");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ,                                                ANSI_16
            TERM=xterm,                                      ANSI_16
            COLORTERM=yes TERM_PROGRAM=unheard-of,           ANSI_16
            TERM=xterm-256color,                             ANSI_256
            TERM_PROGRAM=Apple_Terminal,                     ANSI_256
            TERM=screen-256color TERM_PROGRAM=iTerm.app,     ANSI_256
            COLORTERM=TrueColor TERM_PROGRAM=Apple_Terminal, TRUE_COLOR
            TERM=xterm-direct,                               TRUE_COLOR
            TERM=xterm-kitty,                                TRUE_COLOR
            TERM=xterm-256color TERM_PROGRAM=iTerm.app,      TRUE_COLOR
            WT_SESSION=0b1c,                                 TRUE_COLOR
            """)
    void depthComesFromTheTerminalsVariables(String environment, ColorDepth depth) {
        assertThat(TerminalDepth.of(new FakeHost(environment))).isEqualTo(depth);
    }

    @ParameterizedTest
    @CsvSource({"-Dlogdye.theme=a LOGDYE_THEME=b, a", "-Dlogdye.theme= LOGDYE_THEME=b, b", "'LOGDYE_THEME=\t',", ","})
    void theThemePropertyBeatsTheVariableAndBlankMeansUnset(String environment, String theme) {
        assertThat(ColorDetector.themeOverride(new FakeHost(environment))).isEqualTo(theme);
    }

    @Test
    void theListedChoicesAreExactlyTheModes() {
        assertThat(Arrays.stream("auto, always, never, 16, 256, truecolor".split(","))
                        .map(text -> Choices.parse(ColorMode.values(), text)))
                .containsExactly(ColorMode.values());
        assertThat(Choices.parse(ColorMode.values(), " TrueColor\n")).isEqualTo(ColorMode.TRUE_COLOR);
        assertThat(Choices.parse(ColorMode.values(), "ANSI_16")).isNull();
        assertThat(Choices.parse(ColorMode.values(), "")).isNull();
    }
}
