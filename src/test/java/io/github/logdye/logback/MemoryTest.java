package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class MemoryTest {
    private static void assertPasses(String heap, String scenario) {
        ChildJvm.Result result = ChildJvm.running(MemoryApp.class)
                .options("-Xmx" + heap, "-XX:TieredStopAtLevel=4")
                .args(scenario)
                .run();
        assertThat(result.stdout()).as("%s", result.stderr()).isEqualToIgnoringNewLines("passed");
    }

    @Test
    void tenMegabytesAreWrittenWholeAndTheMemoryIsGivenBack() {
        assertPasses("256m", "large");
    }

    @Test
    void tenMegabytesOfControlCharactersAreWrittenInASmallHeap() {
        assertPasses("128m", "controls");
    }

    @Test
    void millionsOfDistinctNamesAndKeysLeaveMemoryFlat() {
        assertPasses("32m", "distinct");
    }

    @Test
    void reconfiguringWhileLoggingKeepsNoOldEncoder() {
        assertPasses("64m", "reconfigure");
    }

    @Test
    void aRedeployedClassLoaderIsCollectedWhileItsThreadLivesOn() {
        assertPasses("64m", "redeploy");
    }
}
