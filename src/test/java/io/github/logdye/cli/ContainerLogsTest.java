package io.github.logdye.cli;

import static io.github.logdye.cli.ViewJsonTest.view;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainerLogsTest {
    private static final String NODE = "2026-12-24T10:00:02.000000001Z ";

    @Test
    void dockersLinesAreUnwrappedAndTheRuntimesPartsJoined() {
        assertThat(view(LogFiles.read("cases/view/wrapped.log"), "--level=error")
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Exception in thread \"main\""),
                        line -> assertThat(line).isEqualTo("\tat depot.Import.run(Import.java:31)"),
                        line -> assertThat(line)
                                .startsWith(NODE + "stdout F ")
                                .endsWith("ERROR depot.Import A line that the runtime cut in two"));
    }

    @Test
    void aLastPartWithNoLineEndIsJoinedToo() {
        String log = LogFiles.read("cases/view/wrapped.log");
        assertThat(view(log.strip())).isEqualTo(view(log));
    }

    @Test
    void dockersPartsAreJoinedWithinEachStream() {
        String log = docker("stdout", "{\\\"level\\\":\\\"WARN\\\",")
                + docker("stderr", "Killed\\r\\n")
                + docker("stdout", "\\\"message\\\":\\\"whole\\\"}\\n")
                + docker("stdout", "cut off");
        assertThat(view(log)).isEqualToNormalizingNewlines("Killed\nWARN  whole\ncut off\n");
    }

    @Test
    void whatIsOnStandardErrorIsNoPartOfAnEventOnStandardOutput() {
        assertThat(view(docker("stdout", "INFO up\\n") + docker("stderr", "  aborted\\n"), "--level=error"))
                .isEqualTo("  aborted\n");
        assertThat(view(NODE + "stdout F INFO up\n" + NODE + "stderr F   aborted\n", "--level=error"))
                .isEqualTo(NODE + "stderr F   aborted\n");
    }

    @Test
    void jsonWithMoreThanDockersKeysIsLeftAsItIs() {
        String line = docker("stdout", "up\\n").replace("}", ",\"pod\":\"shop\"}");
        assertThat(view(line)).isEqualTo(line);
    }

    @Test
    void whatPassesTheBoundIsShownInParts() {
        String part = "INFO " + "x".repeat(16_000);
        String log =
                NODE + "stdout P ERROR \n" + (NODE + "stdout P " + part + "\n").repeat(40) + NODE + "stdout F end\n";
        String shown = view(log, "--level=error", "--grep=end$");
        assertThat(shown).hasLineCount(3);
        assertThat(shown.replaceAll(NODE + "stdout [PF] |\n", "")).isEqualTo("ERROR " + part.repeat(40) + "end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "prod "})
    void sternsPodsAreFollowedApart(String namespace) {
        String log = LogFiles.read("cases/view/stern.log").replaceAll("(?m)^", namespace);
        assertThat(view(log, "--level=error")).isEqualTo(log.replaceAll(".* INFO .*\n", ""));
        assertThat(view(log, "--grep=no shelves")).isEqualTo(log.replaceAll(".* INFO .*\n", ""));
        assertThat(view(log, "--width=120"))
                .containsSubsequence("Restock failed", "no shelves", "Import.java", "Reading");
    }

    @Test
    void aPatternThatStartsAsSternsNamesDoKeepsItsTrace() {
        String event = "node-1 shop " + ViewTextTest.ERROR;
        assertThat(view(event + "node-1 shop 09:57:10 INFO up\n", "--grep=1042"))
                .isEqualTo(event);
    }

    private static String docker(String stream, String text) {
        return "{\"log\":\"" + text + "\",\"stream\":\"" + stream + "\",\"time\":\"2026-12-24T10:00:00.124Z\"}\n";
    }
}
