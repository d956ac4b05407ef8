package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.github.logdye.fuzz.Alphabet;
import io.github.logdye.fuzz.RegexStrip;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The strip command agrees with a regex on any bytes and on UTF-16, however its input is cut into reads. */
public final class StreamFuzzer {
    private StreamFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        int readSize = data.consumeInt(1, 40);
        int encoding = data.consumeInt(0, 2);
        byte[] bytes = data.consumeRemainingAsBytes();
        if (encoding == 0) {
            // The first two bytes rule out UTF-16 and UTF-32.
            Alphabet.check(
                    "> " + new String(bytes, ISO_8859_1),
                    text -> check(
                            text.getBytes(ISO_8859_1), RegexStrip.ofBytes(text).getBytes(ISO_8859_1), readSize));
        } else {
            ByteOrder order = encoding == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            Alphabet.check(
                    "\ufeff>" + Alphabet.ESCAPES.text(bytes),
                    text -> check(utf16(text, order), utf16(RegexStrip.ofText(text), order), readSize));
        }
    }

    private static void check(byte[] input, byte[] expected, int readSize) {
        Run run = new Run(input, readSize, "strip");
        assertArrayEquals(expected, run.bytes());
        assertEquals("", run.stderr);
        assertEquals(0, run.exitCode);
    }

    // A charset would replace a lone surrogate.
    private static byte[] utf16(String text, ByteOrder order) {
        byte[] bytes = new byte[2 * text.length()];
        ByteBuffer.wrap(bytes).order(order).asCharBuffer().put(text);
        return bytes;
    }
}
