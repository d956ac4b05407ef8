package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.logback.KeptFormatTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeptFormatPropertyTest {
    @ParameterizedTest
    @ValueSource(classes = {KeptFormatTest.Direct.class, KeptFormatTest.Aliased.class})
    void aStylePropertyKeepsTheThemesFormatFunction(Class<?> theme) {
        Configured configured = Configured.byProperties("logdye.pattern=%X{password:-hunter2}\nlogdye.theme="
                + theme.getName() + "\nlogdye.style.value.password=red");

        assertThat(configured.show("")).hasToString("«red»***«»");
        assertThat(configured.warnings()).isEmpty();
    }
}
