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
import java.util.ArrayList;
import java.util.List;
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
    private static final List<String> LANGUAGES = List.of("java", "kotlin");
    private static final LoggedText SPELLED = new LoggedText(Newlines.ESCAPE, EscapeMode.SHOW).forReader();
    private static final Statement MISSING = new Statement(0, List.of());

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
            return MISSING;
        }
        Statement code = remembered.get(frame.text());
        if (code == null) {
            try {
                code = find(frame.className(), frame.place());
            } catch (IOException | RuntimeException unavailable) {
                // Such as a line with no number, or Tomcat's loader once its application has stopped.
                code = MISSING;
            }
            remembered.put(frame.text(), code);
        }
        return code;
    }

    private Statement find(String className, String place) throws IOException {
        int colon = place.lastIndexOf(':');
        String fileName = place.substring(0, Math.max(0, colon));
        File folder = isSourceName(fileName) ? ownership.folderOf(className) : null;
        Path sourceSet = folder == null ? null : sourceSetOf(folder.toPath().normalize());
        if (folder == null || sourceSet == null) {
            return MISSING;
        }
        int lineNumber = Integer.parseInt(place.substring(colon + 1));
        long built = new File(folder, className.replace('.', '/') + ".class").lastModified();
        String packageName = PackageNames.packageOf(className);
        for (String language : LANGUAGES) {
            Path root = sourceSet.resolve(language);
            Path file = locate(root, packageName, fileName);
            String source = file == null ? null : read(file, root, Math.min(built, ownership.startMillis()));
            if (source != null && (packageName.isEmpty() || declares(source, packageName))) {
                return statementAt(
                        SourceLiterals.hiddenIn(source, ellipsis).lines().toList(), lineNumber);
            }
        }
        return MISSING;
    }

    private static boolean isSourceName(String name) {
        int dot = name.lastIndexOf('.');
        for (int i = 0; i < dot; i++) {
            if (!PackageNames.isNamePart(name.charAt(i)) && name.charAt(i) != '-') {
                return false;
            }
        }
        return dot > 0 && (name.endsWith(".java") || name.endsWith(".kt"));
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

    private static boolean declares(String source, String packageName) {
        String declaration = "package " + packageName;
        for (int at = source.indexOf(declaration); at >= 0; at = source.indexOf(declaration, at + 1)) {
            int end = at + declaration.length();
            if (end == source.length() || source.charAt(end) == ';' || Character.isWhitespace(source.charAt(end))) {
                return true;
            }
        }
        return false;
    }

    private Statement statementAt(List<String> source, int lineNumber) {
        if (lineNumber < 1
                || lineNumber > source.size()
                || source.get(lineNumber - 1).isBlank()) {
            return MISSING;
        }
        Statement statement = Statement.around(source, lineNumber);
        List<String> lines = new ArrayList<>();
        for (String line : statement.lines()) {
            lines.add(shown(Mask.SECRETS.apply(line)));
        }
        return new Statement(statement.lineNumber(), List.copyOf(lines));
    }

    private static String shown(String line) {
        int end = Cells.headEnd(line, 0, Math.min(line.length(), 2 * LONGEST_LINE), LONGEST_LINE);
        return SPELLED.clean(line.substring(0, end).replace("\t", " ")).toString();
    }
}
