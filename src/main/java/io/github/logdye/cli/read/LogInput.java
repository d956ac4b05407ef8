package io.github.logdye.cli.read;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** A file or standard input. It is the same object wherever it is meant, so it can be a key. */
public final class LogInput {
    /** Null for standard input. */
    public final @Nullable Path path;

    /** Its place among the inputs, from 1. */
    public final int number;

    /** What stands before each of its rows, which is empty unless it is merged with others that overlap it. */
    public volatile String label = "";

    private final InputStream stdin;

    public LogInput(@Nullable Path path, InputStream stdin, int number) {
        this.path = path;
        this.stdin = stdin;
        this.number = number;
    }

    public String name() {
        return path == null ? "standard input" : path.toString();
    }

    /** Tells whether it can be read again, and never keeps its reader waiting. */
    boolean isRegularFile() {
        return path != null && Files.isRegularFile(path);
    }

    /** Opens it, and says in plain words why it cannot be. */
    public InputStream open() throws IOException {
        if (path == null) {
            return new FilterInputStream(CloseShieldInputStream.wrap(stdin)) {
                // Some pipes on Windows can be read, but cannot tell how much is waiting.
                @Override
                public int available() {
                    try {
                        return super.available();
                    } catch (IOException cannotTell) {
                        return 0;
                    }
                }
            };
        }
        if (path.toString().isEmpty() || Files.notExists(path)) {
            throw new IOException("no such file");
        }
        if (Files.isDirectory(path)) {
            throw new IOException("is a directory; name the files in it");
        }
        if (!Files.isReadable(path)) {
            throw new IOException("permission denied");
        }
        if (isOutput(path)) {
            throw new IOException("is also the output; write to another file");
        }
        return isRegularFile() ? new FileStream(path) : new FileInputStream(path.toFile());
    }

    /** Reading what is being appended would never end. On Windows this path is relative, and means nothing. */
    static boolean isOutput(Path file) throws IOException {
        Path output = Path.of("/dev/stdout");
        return output.isAbsolute()
                && Files.isRegularFile(output)
                && Files.isRegularFile(file)
                && Files.isSameFile(file, output);
    }
}
