package io.github.logdye.cli.read;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** What a compressed stream holds. It gives all that can be unpacked, and then says plainly what is wrong. */
public final class Unpacked extends InputStream {
    /** Enough for a .gz in a .tar.gz. An archive may hold itself, so there must be an end. */
    private static final int DEEPEST = 3;

    private static final int TAR_HEADER = 512;

    private enum Format {
        GZIP("\u001f\u008b"),
        ZIP("PK\u0003\u0004"),
        XZ("\u00fd7zXZ\u0000"),
        BZIP2("BZh?1AY&SY"),
        ZSTD("(\u00b5/\u00fd");

        /** A question mark stands for a digit. */
        final String signature;

        Format(String signature) {
            this.signature = signature;
        }
    }

    private final InputStream packed;
    private final Format format;
    private final int depth;
    private @Nullable InputStream content;
    private @Nullable IOException failure;

    private Unpacked(InputStream packed, Format format, int depth) {
        this.packed = packed;
        this.format = format;
        this.depth = depth;
    }

    /** Returns a stream's content if its first bytes are those of a known format, and otherwise the same bytes. */
    public static InputStream of(InputStream stream) throws IOException {
        return of(stream, 0);
    }

    static InputStream of(InputStream stream, int depth) throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream);
        Format format = depth < DEEPEST ? formatOf(in) : null;
        if (format == null) {
            return in;
        }
        BufferedInputStream content = new BufferedInputStream(new Unpacked(in, format, depth));
        byte[] header = new byte[TAR_HEADER];
        content.mark(header.length);
        int count = content.read(header);
        content.reset();
        return TarArchiveInputStream.matches(header, count)
                ? new ArchiveMembers(new TarArchiveInputStream(content), depth + 1)
                : content;
    }

    static boolean isPacked(Path file) throws IOException {
        try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return formatOf(in) != null;
        }
    }

    /** A live input is waited for only while its bytes could be the start of a signature. */
    private static @Nullable Format formatOf(BufferedInputStream in) throws IOException {
        for (Format format : Format.values()) {
            in.mark(format.signature.length());
            int matched = 0;
            while (matched < format.signature.length() && fits(in.read(), format.signature.charAt(matched))) {
                matched++;
            }
            in.reset();
            if (matched == format.signature.length()) {
                return format;
            }
        }
        return null;
    }

    private static boolean fits(int read, char wanted) {
        return wanted == '?' ? read >= '1' && read <= '9' : read == wanted;
    }

    private InputStream content() throws IOException {
        if (content == null) {
            content = switch (format) {
                case GZIP ->
                    GzipCompressorInputStream.builder()
                            .setInputStream(packed)
                            .setDecompressConcatenated(true)
                            .get();
                case ZIP -> new ArchiveMembers(new ZipArchiveInputStream(packed, "UTF-8", true, true), depth + 1);
                case XZ ->
                    XZCompressorInputStream.builder()
                            .setInputStream(packed)
                            .setDecompressConcatenated(true)
                            .get();
                case BZIP2 -> new BZip2CompressorInputStream(packed, true);
                case ZSTD -> new ZstdInputStream(packed);
            };
        }
        return content;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        long before = unpackedCount();
        if (failure == null) {
            try {
                return content().read(into, offset, length);
            } catch (IOException | RuntimeException e) {
                String name = format.name().toLowerCase(Locale.ROOT);
                failure = new IOException(
                        e instanceof EOFException
                                ? "is " + name + " that was cut short"
                                : "is damaged " + name + ": " + e.getMessage(),
                        e);
            }
        }
        // A read that fails may have unpacked some bytes first.
        if (unpackedCount() > before) {
            return (int) (unpackedCount() - before);
        }
        throw failure;
    }

    private long unpackedCount() {
        return content instanceof CompressorInputStream counting ? counting.getBytesRead() : 0;
    }

    @Override
    public void close() throws IOException {
        Objects.requireNonNullElse(content, packed).close();
    }
}
