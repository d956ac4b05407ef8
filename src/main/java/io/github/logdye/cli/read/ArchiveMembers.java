package io.github.logdye.cli.read;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/** The files of a zip or a tar, unpacked, one after another. A line feed keeps one from running into the next. */
final class ArchiveMembers extends InputStream {
    private final ArchiveInputStream<?> archive;
    private final int depth;
    private InputStream member = InputStream.nullInputStream();
    private boolean isInLine;

    ArchiveMembers(ArchiveInputStream<?> archive, int depth) {
        this.archive = archive;
        this.depth = depth;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = member.read(into, offset, length);
        while (count < 0 && archive.getNextEntry() != null) {
            member = Unpacked.of(CloseShieldInputStream.wrap(archive), depth);
            if (isInLine) {
                into[offset] = '\n';
            }
            count = isInLine ? 1 : member.read(into, offset, length);
        }
        isInLine = count > 0 && into[offset + count - 1] != '\n';
        return count;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
