package io.github.logdye.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class CodePageStreamTest {
    @Test
    void aCharacterMaySpanTwoWrites() throws IOException {
        Charset codePage = Charset.forName("IBM437");
        byte[] line = "\033[32m✓ café\033[m 😀\n".getBytes(StandardCharsets.UTF_8);
        for (int cut = 0; cut <= line.length; cut++) {
            ByteArrayOutputStream console = new ByteArrayOutputStream();
            OutputStream stream = new CodePageStream(console, codePage);

            stream.write(line, 0, cut);
            stream.write(line, cut, line.length - cut);

            assertThat(console.toString(codePage)).isEqualTo("\033[32m+ café\033[m ??\n");
        }
    }
}
