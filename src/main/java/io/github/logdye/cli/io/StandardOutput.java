package io.github.logdye.cli.io;

import io.github.logdye.internal.terminal.Audience;
import io.github.logdye.internal.terminal.Destination;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Standard output, unbuffered. Its failure ends the run, so it is thrown past the handlers for one input's. */
public final class StandardOutput {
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
    private final Destination destination;
    private final Charset charset;

    public StandardOutput(OutputStream stream) {
        this(
                stream,
                stream instanceof FileOutputStream ? Destination.STDOUT : Destination.OTHER,
                StandardCharsets.UTF_8);
    }

    private StandardOutput(OutputStream stream, Destination destination, Charset charset) {
        this.stream = stream;
        this.destination = destination;
        this.charset = charset;
    }

    /** Returns this output for text that a person reads: on a Windows console it converts UTF-8 to the code page. */
    public StandardOutput forReading() {
        Charset codePage = Audience.of(destination).codePage();
        return codePage == null || codePage.equals(StandardCharsets.UTF_8)
                ? this
                : new StandardOutput(new CodePageStream(stream, codePage), destination, codePage);
    }

    /** Tells whether this is the process's own standard output, which may be a terminal. */
    public Destination destination() {
        return destination;
    }

    /** Returns the charset that a symbol must be in to appear as itself. */
    public Charset charset() {
        return charset;
    }

    public void write(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        write(bytes, bytes.length);
    }

    public void write(byte[] bytes, int length) {
        try {
            stream.write(bytes, 0, length);
        } catch (IOException e) {
            throw new WriteFailure(e);
        }
    }
}
