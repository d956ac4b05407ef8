package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The writer of the input goes on only once it has seen what it expects, so a line that is held for good times out. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LiveLogTest {
    private static final String EVENT = "10:00:00 ERROR [main] depot.Import - Failed\n";
    private static final String HEADER = "java.io.IOException: closed\n";
    private static final String FRAME = "\tat depot.Import.run(Import.java:31)\n";

    @ParameterizedTest
    @ValueSource(strings = {"view --width=100", "view --level=error", "view --grep=Failed --width=100", "html"})
    void eachLineShowsThoughItsTraceMightGoOn(String command) {
        follow(command, new Step(EVENT, "Failed"), new Step(HEADER, "closed"), new Step(FRAME, "Import.java:31"));
    }

    @Test
    void anEventWaitsForALateMatchWithoutHoldingUpOthers() {
        String shown = follow(
                "view --grep=closed",
                new Step("a-1 | " + EVENT + "b-1 | INFO closed too\n", "closed too"),
                new Step("a-1 | " + HEADER, "IOException"));
        assertThat(shown).isEqualTo("b-1 | INFO closed too\na-1 | " + EVENT + "a-1 | " + HEADER);
    }

    @Test
    void aPageOfALiveLogThatStartsWithABannerHasTheFilter() {
        assertThat(follow("html", new Step("banner\n", "banner"), new Step(EVENT, "Failed")))
                .contains("id=\"show-info\"", "<div class=\"event error\">");
    }

    @Test
    void aPartShowsThoughItsRestNeverComes() {
        follow("view", new Step("2026-12-24T10:00:02.1Z stdout P last wor\n", "last wor"));
    }

    private record Step(String written, String awaited) {}

    private static String follow(String command, Step... steps) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream pipe = new InputStream() {
            private InputStream written = InputStream.nullInputStream();
            private int done;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0];
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (available() == 0) {
                    while (done > 0 && !out.toString(UTF_8).contains(steps[done - 1].awaited)) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    String next = done < steps.length ? steps[done++].written : "";
                    written = new ByteArrayInputStream(next.getBytes(UTF_8));
                }
                return written.read(into, offset, length);
            }

            @Override
            public int available() throws IOException {
                return written.available();
            }
        };
        assertThat(Main.run(new Streams(pipe, out, System.err), command.split(" ", -1)))
                .isZero();
        return out.toString(UTF_8);
    }
}
