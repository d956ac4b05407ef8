package io.github.logdye.cli.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the logs in a folder. */
public final class Folders {
    private Folders() {}

    /** Returns the files at any depth, in the order of their names, but for hidden ones and the command's own output. */
    public static List<Path> filesIn(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                if (String.valueOf(child.getFileName()).startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                    files.addAll(filesIn(child));
                } else if (Files.isRegularFile(child) && !LogInput.isOutput(child)) {
                    files.add(child);
                }
            }
        } catch (AccessDeniedException e) {
            throw new IOException("permission denied for " + e.getFile(), e);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return files;
    }

    /** Tells a heap dump, an index or the like, which a folder of logs may hold too. Text has no zeros at its start. */
    public static boolean isBinary(LogInput input, Charset charset) {
        try (InputStream in = Unpacked.of(input.open())) {
            ByteBuffer start = Chunks.of(in, charset).next();
            for (int i = 0; start != null && i < Math.min(start.limit(), 64); i++) {
                // A file that was truncated under its writer starts with nothing but zeros, and is a log all the same.
                if (start.get(i) == 0 && start.get(0) != 0) {
                    return true;
                }
            }
            return false;
        } catch (IOException reportedWhenItIsRead) {
            return false;
        }
    }
}
