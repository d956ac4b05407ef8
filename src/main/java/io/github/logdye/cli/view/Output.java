package io.github.logdye.cli.view;

import io.github.logdye.internal.text.StandIns;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Standard output. Its failure ends the run, so it is thrown past the handlers for one input's. */
public final class Output {
    /** The output cannot be written. */
    public static final class WriteFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private WriteFailure(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** Tells whether the reader has merely had enough, as {@code head} does. Java gives no error code for that. */
        public boolean isClosedPipe() {
            String message = String.valueOf(getMessage());
            return message.equals("Broken pipe")
                    || message.startsWith("The pipe is being closed")
                    || message.startsWith("The pipe has been ended")
                    || message.equals(localWordsForClosedPipe());
        }

        // The system translates its messages, so break a pipe of our own and see what it says.
        private static String localWordsForClosedPipe() {
            try {
                Pipe pipe = Pipe.open();
                pipe.source().close();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    sink.write(ByteBuffer.allocate(1));
                }
                return "";
            } catch (IOException e) {
                return String.valueOf(e.getMessage());
            }
        }
    }

    private final OutputStream stream;
    private final Charset charset;

    /** Takes UTF-8, or the code page of a Windows console. */
    public Output(OutputStream stream, Charset charset) {
        this.stream = new BufferedOutputStream(stream, 1 << 16);
        this.charset = charset;
    }

    public void write(String text) {
        byte[] bytes =
                (charset.equals(StandardCharsets.UTF_8) ? text : StandIns.within(charset, text)).getBytes(charset);
        write(bytes, bytes.length);
    }

    public void write(byte[] bytes, int length) {
        try {
            stream.write(bytes, 0, length);
        } catch (IOException e) {
            throw new WriteFailure(e);
        }
    }

    public void flush() {
        try {
            stream.flush();
        } catch (IOException e) {
            throw new WriteFailure(e);
        }
    }
}
