package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.logback.DyeEncoder;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps what IDEs offer in step with what the encoder takes. */
class ConfigurationMetadataTest {
    private static JsonNode metadata;

    @BeforeAll
    static void read() throws IOException {
        metadata =
                new ObjectMapper().readTree(new File("src/main/resources/META-INF/spring-configuration-metadata.json"));
    }

    @Test
    void eachPropertyIsDescribed() {
        assertThat(metadata.get("properties").findValuesAsText("name"))
                .containsExactlyInAnyOrderElementsOf(PropertyNames.KNOWN.stream()
                        .map(name -> "logdye." + name)
                        .toList());
        assertThat(metadata.get("properties"))
                .allMatch(property -> property.hasNonNull("description") && property.hasNonNull("type"));
    }

    @Test
    void eachSettingOfTheEncoderIsAProperty() {
        Stream<String> settings = Arrays.stream(DyeEncoder.class.getDeclaredMethods())
                .map(Method::getName)
                .filter(name -> name.matches("(set|add)[A-Z].*") && !name.matches("set(Parent|Layout|ImmediateFlush)"))
                // A highlighter's class is named in "highlight".
                .map(name ->
                        name.substring(3).replace("Highlighter", "Highlight").replace("Rule", "Rules"))
                .map(name -> name.replaceAll("(?<=.)[A-Z]", "-$0").toLowerCase(Locale.ROOT));

        assertThat(Stream.concat(settings, Stream.of("enabled", "pattern", "debug", "mask"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(PropertyNames.KNOWN);
    }

    @ParameterizedTest
    @CsvSource({
        "color, ''",
        "theme, ''",
        "stack-traces, ''",
        "newlines, ''",
        "escapes, ''",
        "fit, ''",
        "repeats, ''",
        "highlight, default none"
    })
    void hintsAreTheValuesThatAWarningOffers(String setting, String beside) {
        String warning = Configured.byProperties("logdye." + setting + "=zzzzzz")
                .warnings()
                .get(0);
        Matcher offered = Pattern.compile("(?:one|any) of (.+?)(?:, a \\.properties|\\.(?!\\w))")
                .matcher(warning);

        assertThat(offered.find()).as(warning).isTrue();
        assertThat(hints(setting))
                .containsExactlyInAnyOrder(
                        (beside + " " + offered.group(1)).strip().split("(,| or)? +"));
    }

    @Test
    void styleHintsAreTheStandardRolesAndValidTokens() {
        assertThat(hints("style.keys")).containsExactlyElementsOf(Roles.STANDARD);
        assertThat(hints("style.values"))
                .isNotEmpty()
                .allSatisfy(token -> assertThat(Configured.byProperties("logdye.style.thread=" + token)
                                .warnings())
                        .isEmpty());
    }

    private static List<String> hints(String name) {
        for (JsonNode hint : metadata.get("hints")) {
            if (hint.get("name").asText().equals("logdye." + name)) {
                return hint.get("values").findValuesAsText("value");
            }
        }
        throw new AssertionError("No hint for " + name);
    }
}
