package io.github.logdye.internal.theme;

import io.github.logdye.internal.NamedClass;
import io.github.logdye.internal.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a theme file's text comes from: the file system or the class path.
 *
 * @param name the path or resource name, for messages and for finding neighbours
 */
record ThemeSource(String name, URL url, boolean isResource) {
    private static final int LARGEST_FILE = 256 * 1024;
    private static final String CLASS_PATH = "classpath:";
    private static final String FILE = "file:";

    /** Looks beside the file that names it, then in the working directory, then on the class path. */
    static @Nullable ThemeSource find(String name, @Nullable ThemeSource namedIn) {
        if (name.startsWith(CLASS_PATH)) {
            return resource(name.substring(CLASS_PATH.length()));
        }
        if (name.startsWith(FILE)) {
            return file(pathOfUrl(name));
        }
        ThemeSource source = namedIn == null ? null : namedIn.neighbour(name);
        source = source != null ? source : file(Path.of(name));
        return source != null ? source : resource(name);
    }

    private static Path pathOfUrl(String url) {
        try {
            return Path.of(URI.create(url));
        } catch (IllegalArgumentException relativeOrWithSpaces) {
            return Path.of(url.substring(FILE.length()));
        }
    }

    private @Nullable ThemeSource neighbour(String other) {
        Path path = Path.of(name).resolveSibling(other).normalize();
        return isResource ? resource(path.toString().replace('\\', '/')) : file(path);
    }

    private static @Nullable ThemeSource file(Path path) {
        try {
            return Files.isRegularFile(path)
                    ? new ThemeSource(
                            path.toString(),
                            path.toAbsolutePath().normalize().toUri().toURL(),
                            false)
                    : null;
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException("Theme file " + Spelling.quote(path.toString()) + " has no URL", e);
        }
    }

    private static @Nullable ThemeSource resource(String given) {
        String name = given.startsWith("/") ? given.substring(1) : given;
        for (ClassLoader loader : NamedClass.loaders()) {
            // A package is a resource too, but has no dot in its last part.
            URL url = name.lastIndexOf('.') > name.lastIndexOf('/') ? loader.getResource(name) : null;
            if (url != null) {
                return new ThemeSource(name, url, true);
            }
        }
        return null;
    }

    String identity() {
        return url.toString();
    }

    String text() {
        String file = "Theme file " + Spelling.quote(name);
        try {
            URLConnection connection = url.openConnection();
            // A cached connection would hold its jar open after a redeploy.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
                if (bytes.length > LARGEST_FILE) {
                    throw new IllegalArgumentException(
                            file + " is larger than " + LARGEST_FILE / 1024 + " KiB: check that it is the right file");
                }
                return decode(bytes).replace("\uFEFF", "");
            }
        } catch (IOException e) {
            throw new IllegalArgumentException(file + " cannot be read: " + e, e);
        }
    }

    private static String decode(byte[] bytes) {
        Charset wide = utf16(bytes);
        if (wide != null) {
            return new String(bytes, wide);
        }
        // Line by line, so that one line added in another editor does not garble the others.
        StringBuilder text = new StringBuilder();
        int start = bytes.length > 2 && bytes[0] == (byte) 0xef && bytes[1] == (byte) 0xbb ? 3 : 0;
        for (int end = start + 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end - 1] == '\n') {
                text.append(decodeLine(bytes, start, end - start));
                start = end;
            }
        }
        return text.toString();
    }

    private static String decodeLine(byte[] bytes, int start, int length) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, start, length, Charset.forName("windows-1252"));
        }
    }

    // Without a byte order mark, the zero half of the first ASCII character gives UTF-16 away.
    private static @Nullable Charset utf16(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
    }
}
