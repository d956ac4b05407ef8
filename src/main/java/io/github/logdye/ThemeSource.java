package io.github.logdye;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.logdye.internal.NamedClass;
import io.github.logdye.internal.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringJoiner;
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
            URL url = path.toAbsolutePath().normalize().toUri().toURL();
            return Files.isRegularFile(path) ? new ThemeSource(path.toString(), url, false) : null;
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

    /** Files that earlier releases read may be in UTF-16, or have lines in Windows-1252. */
    private static String decode(byte[] bytes) {
        // Without a byte order mark, the zero half of the first ASCII character gives UTF-16 away.
        String raw = new String(bytes, ISO_8859_1);
        if (raw.startsWith("\u00fe\u00ff") || raw.startsWith("\0")) {
            return new String(bytes, UTF_16BE);
        }
        if (raw.startsWith("\u00ff\u00fe") || raw.startsWith("\0", 1)) {
            return new String(bytes, UTF_16LE);
        }
        StringJoiner text = new StringJoiner("\n");
        for (String line : raw.replace("\u00ef\u00bb\u00bf", "").split("\n", -1)) {
            byte[] own = line.getBytes(ISO_8859_1);
            String utf8 = new String(own, UTF_8);
            text.add(
                    Arrays.equals(utf8.getBytes(UTF_8), own) ? utf8 : new String(own, Charset.forName("windows-1252")));
        }
        return text.toString();
    }
}
