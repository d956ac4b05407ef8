package io.github.logdye.logback;

import static io.github.logdye.logback.Logs.style;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import org.junit.jupiter.api.Test;

class ParentStyleSettingTest {
    @Test
    void stylesOnLevelExceptionAndFrameAreLaidOverTheirChildren() {
        Logs logs = Logs.styled(
                "%level%n%ex{1}", style("level", "italic") + style("exception", "#010000") + style("frame", "#020000"));

        Screen screen = Screen.of(logs.info("", new IllegalStateException("full")));

        assertThat(screen.styleOf("INFO")).isEqualTo("italic green");
        assertThat(screen.styleOf("IllegalStateException")).contains("bold", "#010000");
        assertThat(screen.styleOf("full")).contains("#010000");
        assertThat(screen.styleOf("ParentStyleSettingTest.java")).contains("#020000");
        assertThat(logs.warnings()).isEmpty();
    }

    @Test
    void aChildAmongTheStylesKeepsItsOwn() {
        Logs logs = Logs.styled("%level", style("level.info", "blue") + style("level", "italic red"));

        assertThat(logs.screen("")).isEqualTo("«blue»INFO«»");
    }

    @Test
    void aThemeGivenInJavaLiesUnderTheStyles() {
        StyleSetting italic = new StyleSetting();
        italic.setName("level");
        italic.setDye("italic");

        Logs logs = Logs.inJava(
                "%level",
                encoder -> {
                    encoder.useTheme(Theme.none().with("level.info", "blue"));
                    encoder.addStyle(italic);
                });

        assertThat(logs.screen("")).isEqualTo("«italic blue»INFO«»");
    }
}
