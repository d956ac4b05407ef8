package io.github.logdye.spring;

import static io.github.logdye.spring.Configured.byProperties;
import static io.github.logdye.spring.Configured.byVariables;
import static io.github.logdye.spring.Configured.byYaml;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogdyePropertiesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "color=never | paid 37 | paid 37",
                "color=16; style.number=#ff0000 | 37 | «red-bright»37«»",
                "theme=none; style.number=cyan | 37 true | «cyan»37«» true",
                "theme=none; style.number=rgb(1,2,3) bold | 37 | «bold #010203»37«»",
                "theme=none; style.number.dye=cyan | 37 | «cyan»37«»",
                "theme=none; style.Level.WARN.prefix=\"! \"; style.level.warn.suffix=:; pattern=%p | x | ! WARN:",
                "theme=none; style.good=green; style.number=good | 37 | «green»37«»",
                "style.number=red; highlight=number,url | 37 true | «red»37«» true",
                "rules[0].match=A-\\\\d+; rules[0].dye=red; rules[1].word=no; rules[1].dye=blue"
                        + " | A-7 no | «red»A-7«» «blue»no«»",
                "theme=none; escapes=show | a\033[31mb | a\\x1b[31mb",
                "theme=none; pattern=%logger ${NO_SUCH_VARIABLE}%m | x | shop NO_SUCH_VARIABLE_IS_UNDEFINEDx"
            })
    void eachSettingHasAProperty(String settings, String message, String shown) {
        Configured configured = byProperties(lines(settings));

        assertThat(configured.show(message)).hasToString(shown);
        assertThat(configured.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "app-packages=java.util; stack-traces=compact",
                "appPackages[0]=shop; appPackages[1]=java.util; stackTraces=COMPACT",
                "app_packages=shop, java.util; stack_traces=compact"
            })
    void namesAreRelaxed(String settings) {
        assertCompactWithUtilAsTheApp(byProperties(lines(settings)));
    }

    @Test
    void variablesWorkInBothSpellings() {
        assertCompactWithUtilAsTheApp(
                byVariables(Map.of("LOGDYE_APPPACKAGES", "java.util", "LOGDYE_STACKTRACES", "compact")));
        assertCompactWithUtilAsTheApp(
                byVariables(Map.of("LOGDYE_APP_PACKAGES", "java.util", "LOGDYE_STACK_TRACES", "compact")));
    }

    @Test
    void variablesSetStylesAndRules() {
        Configured configured = byVariables(Map.of(
                "LOGDYE_THEME", "none",
                "LOGDYE_PATTERN", "%p %m",
                "LOGDYE_STYLE_LEVEL_WARN", "red",
                "LOGDYE_STYLE_LEVEL_WARN_PREFIX", "!",
                "LOGDYE_RULES_0_WORD", "no",
                "LOGDYE_RULES_0_DYE", "blue"));

        assertThat(configured.show("no")).hasToString("«red»!WARN«» «blue»no«»");
        assertThat(configured.warnings()).isEmpty();
    }

    @Test
    void yamlMayNestAndList() {
        Configured configured = byYaml("""
                logdye:
                  enabled: yes
                  theme: none
                  pattern: "%p %m"
                  highlight: [number]
                  style:
                    number: [bold, "#ff8800"]
                    constant: red
                    level:
                      warn: {dye: yellow, prefix: "! "}
                """);

        assertThat(configured.show("37 true")).hasToString("«yellow»! WARN«» «bold #ff8800»37«» true");
        assertThat(configured.warnings()).isEmpty();
    }

    @Test
    void aKeyKeepsItsUnderscoreAndIgnoresCase() {
        Configured configured = byProperties(lines("theme=none; pattern=%X{user_Id:-ada}; style.value.user_Id=green"));

        assertThat(configured.show("")).hasToString("«green»ada«»");
    }

    @Test
    void aColourThatYamlTookForACommentIsReported() {
        assertThat(byYaml("logdye.style.number: #ff8800").warnings())
                .singleElement()
                .asString()
                .contains("logdye.style.number", "quote");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "colour=never | did you mean logdye.color?",
                "styles.number=red | write logdye.style.ROLE",
                "style=red | write logdye.style.ROLE",
                "rule[0].word=x | write logdye.rules[0].dye",
                "rules[0].word=x; rules[0].dye=red; rules[0].color=red | write logdye.rules[0].dye",
                "rules[0].word=x | needs a dye",
                "rules[0].word=x; rules[0].match=x; rules[0].dye=red | either a match or a word",
                "rules[1].word=x; rules[1].dye=red | logdye.rules",
                "rules=x | logdye.rules",
                "sparkle=on | logdye takes enabled, pattern",
                "enabled=maybe | true or false",
                "color=lots | auto",
                "newlines=fold | keep, indent, escape",
                "style.numbr=red | \"number\"",
                "theme=${logdye.theme} | Circular",
                "pattern=%m ${open | Close each"
            })
    void aMistakeIsOneWarningThatGivesTheRemedy(String settings, String remedy) {
        Configured configured = byProperties(lines(settings));

        assertThat(configured.warnings()).singleElement().asString().contains(remedy);
        assertThat(configured.show("paid").text()).isEqualTo("paid");
    }

    @Test
    void aStrangeVariableIsReportedOnlyIfItLooksMisspelt() {
        assertThat(byVariables(Map.of("LOGDYE_VERSION", "1", "LOGDYE_COLOUR", "never"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("logdye.color?");
    }

    @Test
    void theManualsBlocksLoadWithNoWarning() throws IOException {
        List<MatchResult> blocks = Pattern.compile("(?s)```(properties|yaml)\\R(.*?)```")
                .matcher(Files.readString(Path.of("docs/frameworks.md")))
                .results()
                .toList();

        assertThat(blocks).extracting(block -> block.group(1)).contains("properties", "yaml");
        for (MatchResult block : blocks) {
            Configured configured =
                    block.group(1).equals("yaml") ? byYaml(block.group(2)) : byProperties(block.group(2));
            assertThat(configured.warnings()).as(block.group()).isEmpty();
        }
    }

    private static void assertCompactWithUtilAsTheApp(Configured configured) {
        Throwable failure = new IllegalStateException();
        failure.setStackTrace(new StackTraceElement[] {
            new StackTraceElement("java.util.Own", "run", "Own.java", 1),
            new StackTraceElement("other.First", "run", "First.java", 1),
            new StackTraceElement("other.Second", "run", "Second.java", 1),
            new StackTraceElement("other.Third", "run", "Third.java", 1)
        });

        assertThat(configured.show("", failure).text()).contains("Own.java").doesNotContain("Second.java");
        assertThat(configured.warnings()).isEmpty();
    }

    private static String lines(String settings) {
        return "logdye." + settings.replace("; ", "\nlogdye.");
    }
}
