package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The input is a pipe whose writer pauses after each line. What is not shown before the next read would wait for good. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LiveLogTest {
    private static final String EVENT = "10:00:00 ERROR [main] depot.Import - Failed\n";
    private static final String HEADER = "java.io.IOException: closed\n";
    private static final String FRAME = "\tat depot.Import.run(Import.java:31)\n";

    @ParameterizedTest
    @ValueSource(strings = {"view --width=100", "view --level=error", "view --grep=Failed --width=100", "html"})
    void eachLineShowsThoughItsTraceMightGoOn(String command) {
        List<String> shown = outputBeforeEachRead(command, EVENT, HEADER, FRAME);
        assertThat(shown.get(1)).contains("Failed");
        assertThat(shown.get(2)).contains("closed");
        assertThat(shown.get(3)).contains("Import.java:31");
    }

    @Test
    void anEventWaitsForALateMatchWithoutHoldingUpOthers() {
        List<String> shown = outputBeforeEachRead(
                "view --grep=closed", "a-1 | " + EVENT, "b-1 | INFO closed too\n", "a-1 | " + HEADER);
        assertThat(shown.get(2)).isEqualTo("b-1 | INFO closed too\n");
        assertThat(shown.get(3)).endsWith("a-1 | " + EVENT + "a-1 | " + HEADER);
    }

    @Test
    void aPartShowsThoughItsRestNeverComes() {
        assertThat(outputBeforeEachRead("view", "2026-12-24T10:00:02.1Z stdout P last wor\n")
                        .get(1))
                .contains("last wor");
    }

    private static List<String> outputBeforeEachRead(String command, String... writes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> shown = new ArrayList<>();
        InputStream pipe = new InputStream() {
            private InputStream written = InputStream.nullInputStream();

            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int available() throws IOException {
                return written.available();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (available() == 0) {
                    shown.add(out.toString(UTF_8));
                    String next = shown.size() <= writes.length ? writes[shown.size() - 1] : "";
                    written = new ByteArrayInputStream(next.getBytes(UTF_8));
                }
                return written.read(into, offset, length);
            }
        };
        assertThat(new CommandLine(pipe, out, System.err).run(command.split(" ", -1)))
                .isZero();
        return shown;
    }
}
