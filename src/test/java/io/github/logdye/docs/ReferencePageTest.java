package io.github.logdye.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.logback.internal.settings.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReferencePageTest {
    @ParameterizedTest
    @EnumSource
    void eachSettingHasARow(Setting setting) throws IOException {
        List<String> firstCells = Files.readAllLines(Path.of("docs/reference.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.substring(0, line.indexOf(" | ")))
                .toList();

        assertThat(firstCells).anyMatch(cell -> cell.contains("`" + setting.elementName() + "`"));
    }
}
