package io.github.logdye.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecoderTest {
    /** Letters, line ends, a byte-order mark and U+FFFD itself. */
    private static final List<String> VALID =
            List.of("61", "6162636465666768", "0a", "0a", "0d0a", "c3a9", "e697a5", "f09f9a80", "efbbbf", "efbfbd");

    private static final List<String> INVALID = List.of("c3", "80", "e697", "f09f9a", "ff", "eda080", "c08a");

    private final Random random = new Random(2);
    private final char[] chars = new char[CharSource.CHUNK];
    private int linesTaken;

    private record Decoded(String text, List<String> warnings) {}

    @Test
    void takingWholeLinesGivesWhatTakingCharsDoes() throws IOException {
        for (int round = 0; round < 2_000; round++) {
            ByteArrayOutputStream input = new ByteArrayOutputStream();
            for (int i = random.nextInt(60); i > 0; i--) {
                List<String> choices = random.nextInt(40) == 0 ? INVALID : VALID;
                input.writeBytes(HexFormat.of().parseHex(choices.get(random.nextInt(choices.size()))));
            }

            assertThat(decode(input.toByteArray(), true)).isEqualTo(decode(input.toByteArray(), false));
        }
        assertThat(linesTaken).isGreaterThan(2_000);
    }

    private Decoded decode(byte[] bytes, boolean takesLines) throws IOException {
        ByteArrayInputStream stream = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(50)));
            }
        };
        Decoder decoder = new Decoder(new LogInput(stream, null, false), UTF_8);
        StringBuilder text = new StringBuilder();
        while (decoder.receive()) {
            for (String line; takesLines && (line = decoder.takeLine()) != null; linesTaken++) {
                text.append(line).append('\n');
            }
            text.append(chars, 0, decoder.takeChars(chars, 0, chars.length));
        }
        List<String> warnings = new ArrayList<>();
        decoder.warn("input", warnings::add);
        return new Decoded(text.toString(), warnings);
    }
}
