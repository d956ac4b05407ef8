package io.github.logdye.cli.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of a file that is still written to. When it is rotated or truncated, the rest is read, and then the new one. */
final class FollowedFile implements Chunks {
    private final Path path;
    private final Charset charset;
    private final Set<Object> keysRead;
    private FileStream file;
    private @Nullable Chunks text;

    /**
     * Starts at the first whole line of the file's last bytes.
     *
     * @param keysRead takes the key of each file that is read under this name
     */
    FollowedFile(Path path, Charset charset, long lastBytes, Set<Object> keysRead) throws IOException {
        this.path = path;
        this.charset = charset;
        this.keysRead = keysRead;
        file = open();
        long skipped = Files.size(path) - lastBytes;
        // A line feed cannot be found by its byte in UTF-16, which is read from its mark on.
        if (skipped > 0 && "\n".getBytes(charset).length == 1 && file.read() < 0xfe) {
            file.position = skipped;
            byte[] tail = file.readNBytes((int) lastBytes);
            file.position = skipped + new String(tail, StandardCharsets.ISO_8859_1).indexOf('\n') + 1;
        } else {
            file.position = 0;
        }
    }

    private FileStream open() throws IOException {
        FileStream opened = new FileStream(path);
        keysRead.add(opened.key);
        return opened;
    }

    @Override
    public ByteBuffer next() throws IOException {
        // Asked first, so that what was written just before the rotation is still read.
        boolean isReplaced = isReplaced();
        if (text == null && file.read() >= 0) {
            file.position--;
            text = Chunks.of(file, charset);
        }
        ByteBuffer chunk = text == null ? null : text.next();
        if (chunk == null && isReplaced) {
            file.close();
            file = open();
            text = null;
        }
        return chunk == null ? ByteBuffer.allocate(0) : chunk;
    }

    private boolean isReplaced() throws IOException {
        try {
            return !file.key.equals(FileStream.keyOf(path)) || Files.size(path) < file.position;
        } catch (NoSuchFileException notYetMadeAgain) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
