package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ParentStylePropertyTest {
    @Test
    void aStyleOnLevelIsLaidOverTheThemesLevels() {
        Configured configured = Configured.byProperties("logdye.pattern=%p\nlogdye.style.level=italic");

        assertThat(configured.show("")).hasToString("«italic xterm:16 bg-xterm:220»WARN«»");
        assertThat(configured.warnings()).isEmpty();
    }
}
