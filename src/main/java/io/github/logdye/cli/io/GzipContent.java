package io.github.logdye.cli.io;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip, of one member or many, and says plainly what is wrong with it. */
final class GzipContent extends GZIPInputStream {
    private static final int TRAILER = 8;

    private GzipContent(InputStream packed) throws IOException {
        super(packed, CharSource.CHUNK);
    }

    static InputStream of(InputStream packed) throws IOException {
        try {
            // Before Java 23, a further member is looked for only if bytes are available, which in a pipe is chance.
            return new GzipContent(new FilterInputStream(packed) {
                @Override
                public int available() {
                    return 1;
                }
            });
        } catch (EOFException | ZipException e) {
            throw explained(e);
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count;
        try {
            count = super.read(into, offset, length);
        } catch (EOFException | ZipException e) {
            throw explained(e);
        }
        if (count < 0 && inf.getRemaining() > TRAILER) {
            throw new IOException("has other data after its gzip data, which is not shown");
        }
        return count;
    }

    private static IOException explained(IOException e) {
        return new IOException(
                e instanceof EOFException ? "is gzip that was cut short" : "is damaged gzip: " + e.getMessage(), e);
    }
}
