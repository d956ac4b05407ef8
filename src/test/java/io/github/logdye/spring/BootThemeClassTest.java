package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.spring.shop.LateShop;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.factory.aot.AotServices;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;

/** The masks of the class that {@code logdye.theme} names are not lost by accident. */
@Tag("slow")
class BootThemeClassTest extends BootRuns {
    private static final String THEME = BootMasksTest.MaskingTheme.class.getName();
    private static final String OWN_XML = """
            <appender name="OUT" class="ch.qos.logback.core.ConsoleAppender">
              <encoder class="io.github.logdye.logback.DyeEncoder"><pattern>%p %m %kvp%n</pattern></encoder>
            </appender>
            <appender name="LOG" class="ch.qos.logback.core.FileAppender">
              <file>${LOG_FILE}</file>
              <encoder><pattern>%p %m %kvp%n</pattern></encoder>
            </appender>
            <root level="INFO"><appender-ref ref="OUT"/><appender-ref ref="LOG"/></root>""";

    private ChildJvm late(boolean ownXml) throws IOException {
        ChildJvm shop = boot(LateShop.class, logFile("shop.log"))
                .args("--logging.pattern.console=%p %m %kvp%n", "--logging.pattern.file=%p %m %kvp%n");
        return ownXml ? shop.args(config(OWN_XML)) : shop;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneThatIsMissingWithholdsValuesAndPrintsAnErrorButTheApplicationStarts(boolean ownXml) throws IOException {
        Result result =
                late(ownXml).args("--logdye.theme=com.example.ShopTheme").run();

        assertThat(result.exitCode()).as(result.stderr()).isZero();
        assertThat(result.stdout())
                .isEqualTo("INFO Starting password=\"[withheld]\"\n")
                .isEqualTo(read("shop.log"));
        assertThat(result.stderr())
                .contains("ERROR", "com.example.ShopTheme", "[withheld]")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneThatComesLateAppliesBeforeAnyBeanIsMade(boolean ownXml) throws IOException {
        Result result = quiet(late(ownXml).options("-Dshop.late=logdye.theme=" + THEME));

        assertThat(result.stdout()).isEqualTo("> INFO Starting password=\"###\"\n");
        assertThat(read("shop.log")).isEqualTo("INFO Starting password=\"###\"\n");
    }

    @Test
    void oneThatComesWithARefreshAppliesFromThen() throws IOException {
        quiet(late(false).options("-Dshop.refreshes.to=" + THEME));

        assertThat(read("shop.log")).isEqualTo("INFO Starting password=\"hunter2\"\nINFO Refreshed password=\"###\"\n");
    }

    @Test
    void aPatternMayComeLateToo() throws IOException {
        assertThat(quiet(late(false).options("-Dshop.late=logdye.pattern=%m%n")).stdout())
                .isEqualTo("Starting\n");
    }

    @Test
    void debugOutputNamesItsMasksOnEachAppender() throws IOException {
        assertThat(late(false)
                        .args("--logdye.debug=true", "--logdye.theme=" + THEME, "--logdye.mask=iban")
                        .run()
                        .stderr())
                .containsSubsequence(
                        "CONSOLE", "not a terminal", THEME, "iban", "value.password", "FILE", "iban", "value.password")
                .hasLineCount(10);
    }

    @Test
    void aNativeImageKeepsIt() {
        RuntimeHints hints = hintsFor(THEME);

        assertThat(hints.reflection()
                        .getTypeHint(BootMasksTest.MaskingTheme.class)
                        .getMemberCategories())
                .contains(MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS, MemberCategory.INVOKE_PUBLIC_METHODS);
        assertThat(hintsFor("classpath:themes/shop.properties"))
                .matches(RuntimeHintsPredicates.resource().forResource("themes/shop.properties"));
    }

    private static RuntimeHints hintsFor(String theme) {
        RuntimeHints hints = new RuntimeHints();
        // The real one is built differently in each version of Spring, and only its hints matter.
        GenerationContext generation = (GenerationContext) Proxy.newProxyInstance(
                GenerationContext.class.getClassLoader(),
                new Class<?>[] {GenerationContext.class},
                (self, method, arguments) -> hints);
        try (GenericApplicationContext shop = new GenericApplicationContext()) {
            shop.getEnvironment()
                    .getPropertySources()
                    .addFirst(new MapPropertySource("shop", Map.of("logdye.theme", theme)));
            ConfigurationPropertySources.attach(shop.getEnvironment());
            shop.refreshForAotProcessing(hints);
            AotServices.factories().load(BeanFactoryInitializationAotProcessor.class).stream()
                    .filter(NativeHints.class::isInstance)
                    .forEach(ours ->
                            ours.processAheadOfTime(shop.getBeanFactory()).applyTo(generation, null));
        }
        return hints;
    }
}
