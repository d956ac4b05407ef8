package io.github.logdye.cli.io;

import io.github.logdye.internal.text.StandIns;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Takes UTF-8, and writes it in the code page of a Windows console. */
final class CodePageStream extends OutputStream {
    private final OutputStream console;
    private final Charset codePage;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** The start of a character that the next write will finish. */
    private ByteBuffer unfinished = ByteBuffer.allocate(0);

    CodePageStream(OutputStream console, Charset codePage) {
        this.console = console;
        this.codePage = codePage;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        unfinished = ByteBuffer.allocate(unfinished.remaining() + length)
                .put(unfinished)
                .put(bytes, offset, length)
                .flip();
        CharBuffer text = CharBuffer.allocate(unfinished.remaining());
        utf8.decode(unfinished, text, false);
        console.write(StandIns.within(codePage, text.flip().toString()).getBytes(codePage));
    }
}
