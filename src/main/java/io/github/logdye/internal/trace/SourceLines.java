package io.github.logdye.internal.trace;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.EscapeMode;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.text.Cells;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the statement that a frame points to, in the Maven or Gradle project that its class was built in. A frame
 * is logged text, so it is trusted with nothing: only a source file inside that project's source roots is ever opened.
 */
final class SourceLines {
    private static final int LARGEST_FILE = 1 << 20;
    private static final int LONGEST_LINE = 300;
    private static final int LONGEST_FRAME = 1000;
    private static final int REMEMBERED_FRAMES = 256;
    private static final Pattern PLACE = Pattern.compile("([\\p{L}\\p{Nd}_$-]+\\.(?:java|kt)):(\\d+)");
    private static final List<String> LANGUAGES = List.of("java", "kotlin");
    private static final LoggedText SPELLED = new LoggedText(Newlines.ESCAPE, EscapeMode.SHOW).forReader();

    private final Ownership ownership;
    private final String ellipsis;
    private final BoundedCache<String, Statement> remembered = new BoundedCache<>(REMEMBERED_FRAMES);

    SourceLines(Ownership ownership, String ellipsis) {
        this.ellipsis = ellipsis;
        this.ownership = ownership;
    }

    /** Returns no lines if it finds none. */
    Statement of(TraceEntry frame) {
        if (frame.text().length() > LONGEST_FRAME) {
            return Statement.NONE;
        }
        Statement code = remembered.get(frame.text());
        if (code == null) {
            try {
                code = find(frame.className(), frame.place());
            } catch (IOException | RuntimeException unavailable) {
                // Such as from Tomcat's loader once its application has stopped.
                code = Statement.NONE;
            }
            remembered.put(frame.text(), code);
        }
        return code;
    }

    private Statement find(String className, String place) throws IOException {
        Matcher fileAndLine = PLACE.matcher(place);
        File folder = fileAndLine.matches() ? ownership.folderOf(className) : null;
        Path sourceSet = folder == null ? null : sourceSetOf(folder.toPath().normalize());
        if (folder == null || sourceSet == null) {
            return Statement.NONE;
        }

        long built = new File(folder, className.replace('.', '/') + ".class").lastModified();
        String packageName = PackageNames.packageOf(className);
        Pattern declaration = Pattern.compile("package " + Pattern.quote(packageName) + "(?![^;\\s])");
        for (String language : LANGUAGES) {
            Path root = sourceSet.resolve(language);
            Path file = locate(root, packageName, fileAndLine.group(1));
            String source = file == null ? null : read(file, root, Math.min(built, ownership.startMillis()));
            if (source != null
                    && (packageName.isEmpty() || declaration.matcher(source).find())) {
                List<String> lines =
                        SourceLiterals.hiddenIn(source, ellipsis).lines().toList();
                Statement found = Statement.around(lines, Integer.parseInt(fileAndLine.group(2)));
                return new Statement(
                        found.lineNumber(),
                        found.lines().stream().map(SourceLines::shown).toList());
            }
        }
        return Statement.NONE;
    }

    /** Returns {@code src/main} or the like for a build folder, and null for any other. */
    private static @Nullable Path sourceSetOf(Path folder) {
        if (folder.endsWith("target/classes") || folder.endsWith("target/test-classes")) {
            return folder.resolve(folder.endsWith("classes") ? "../../src/main" : "../../src/test")
                    .normalize();
        }
        // Gradle's is build/classes/java/main.
        Path classes = folder.resolve("../..").normalize();
        return classes.endsWith("build/classes")
                ? classes.resolve("../../src/" + folder.getFileName()).normalize()
                : null;
    }

    /** A Kotlin project may leave the folders of its root package out. */
    private static @Nullable Path locate(Path root, String packageName, String fileName) {
        String folders = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
        while (!Files.exists(root.resolve(folders + fileName))) {
            if (folders.isEmpty() || !fileName.endsWith(".kt")) {
                return null;
            }
            folders = folders.substring(folders.indexOf('/') + 1);
        }
        return root.resolve(folders + fileName);
    }

    private static @Nullable String read(Path file, Path root, long latestMillis) throws IOException {
        Path real = file.toRealPath();
        BasicFileAttributes attributes = Files.readAttributes(real, BasicFileAttributes.class);
        if (!real.startsWith(root.toRealPath())
                || !attributes.isRegularFile()
                || attributes.size() > LARGEST_FILE
                || attributes.lastModifiedTime().toMillis() > latestMillis) {
            return null;
        }
        // Unlike a channel, this stream also works on a thread that has been interrupted.
        try (InputStream in = new FileInputStream(real.toFile())) {
            return new String(in.readNBytes(LARGEST_FILE), StandardCharsets.UTF_8);
        }
    }

    private static String shown(String code) {
        String line = Mask.SECRETS.apply(code);
        int end = Cells.headEnd(line, 0, Math.min(line.length(), 2 * LONGEST_LINE), LONGEST_LINE);
        return SPELLED.clean(line.substring(0, end).replace("\t", " ")).toString();
    }
}
