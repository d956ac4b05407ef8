package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** One run of the command line in this JVM. */
final class Run {
    final ByteArrayOutputStream stdout = new ByteArrayOutputStream();
    final String stderr;
    final int exitCode;

    /** Standard input gives no more than a number of bytes at each read. */
    Run(byte[] input, int readSize, String... args) {
        ByteArrayInputStream stdin = new ByteArrayInputStream(input) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, readSize));
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        exitCode = Main.run(new Streams(stdin, stdout, new PrintStream(errors, true, UTF_8)), args);
        stderr = errors.toString(UTF_8);
    }

    static Run of(byte[] input, String... args) {
        return new Run(input, Integer.MAX_VALUE, args);
    }

    static Run of(String input, String... args) {
        return of(input.getBytes(UTF_8), args);
    }

    byte[] bytes() {
        return stdout.toByteArray();
    }

    String text() {
        return stdout.toString(UTF_8);
    }
}
