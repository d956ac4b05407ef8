package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompressedTest {
    private static final String LOG = "10:00:00 INFO a.Shop - Zoë\n" + ViewTextTest.ERROR;

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "zip", "xz", "bzip2", "zstd"})
    void everyCommandReadsItByItsContent(String format) throws IOException {
        byte[] packed = packed(format, LOG.getBytes(UTF_8));

        for (String command : List.of("view", "html", "strip")) {
            Run run = new Run(packed, 7, command);

            assertThat(run.text()).isEqualTo(Run.of(LOG, command).text());
            assertThat(run.stderr).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "zip", "xz", "bzip2", "zstd"})
    void oneThatIsCutShortIsReported(String format) throws IOException {
        byte[] packed = packed(format, LOG.getBytes(UTF_8));

        Run run = Run.of(Arrays.copyOf(packed, packed.length / 2), "view");

        assertThat(run.stderr).contains(format);
        assertThat(run.exitCode).isEqualTo(1);
    }

    @Test
    void theFilesOfAnArchiveAreUnpackedAndDoNotRunIntoEachOther() throws IOException {
        ByteArrayOutputStream tar = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(tar)) {
            for (byte[] file : List.of(packed("gzip", "one".getBytes(UTF_8)), "two\n".getBytes(UTF_8))) {
                TarArchiveEntry entry = new TarArchiveEntry("log" + file.length);
                entry.setSize(file.length);
                out.putArchiveEntry(entry);
                out.write(file);
                out.closeArchiveEntry();
            }
        }

        assertThat(Run.of(packed("gzip", tar.toByteArray()), "view").text()).isEqualTo("one\ntwo\n");
    }

    @Test
    void textThatStartsAsASignatureDoesStaysText() {
        assertThat(Run.of("BZh is a word\n", "view").text()).isEqualTo("BZh is a word\n");
    }

    private static byte[] packed(String format, byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = switch (format) {
            case "gzip" -> new GZIPOutputStream(packed);
            case "xz" -> new XZCompressorOutputStream(packed);
            case "bzip2" -> new BZip2CompressorOutputStream(packed);
            case "zstd" -> new ZstdOutputStream(packed);
            default -> new ZipOutputStream(packed);
        }) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("app.log"));
            }
            out.write(content);
        }
        return packed.toByteArray();
    }
}
