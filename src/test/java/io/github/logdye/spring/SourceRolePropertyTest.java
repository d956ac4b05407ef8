package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SourceRolePropertyTest {
    @Test
    void aSourcesLookComesFromPropertiesYamlOrVariables() {
        List<Configured> all = List.of(
                Configured.byProperties("logdye.style.from.shop=cyan\nlogdye.style.from.shop.prefix=>"),
                Configured.byYaml("logdye:\n  style:\n    from.shop: cyan\n    from.shop.prefix: '>'"),
                Configured.byVariables(Map.of("LOGDYE_STYLE_FROM_SHOP", "cyan", "LOGDYE_STYLE_FROM_SHOP_PREFIX", ">")));

        assertThat(all).allSatisfy(configured -> {
            assertThat(configured.show("took 5")).hasToString("«cyan»>took 5«»");
            assertThat(configured.warnings()).isEmpty();
        });
    }

    @Test
    void aFirstGuessIsToldTheName() {
        assertThat(Configured.byProperties("logdye.style.logger.org.hibernate=gray")
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"from.org.hibernate\"");
    }
}
