package io.github.logdye.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Asks Windows about a console where this JVM cannot: Jansi is missing, or the JDK would warn of its native code. A
 * second JVM, started with the permission, does it instead.
 */
final class ConsoleProbe {
    private static final long PATIENCE_MILLIS = 10_000;

    /** A JVM is too dear to start each second. */
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(10);

    private static final List<String> SMALL_AND_SILENT = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-DisplayVMOutput",
            "-XX:-PrintWarnings",
            "-Xlog:disable",
            "-XX:-UsePerfData",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xmx32m");

    /** They may hold the application's agents, or its debugger's port. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private record Reply(String answer, long takenAt) {}

    private static final Map<Destination, Reply> REPLIES = new EnumMap<>(Destination.class);

    private static @Nullable Path copied;

    private ConsoleProbe() {}

    /** Tells what the stream is, and switches a console to VT mode. */
    static synchronized NativeAnswer connect(Destination stream) {
        Reply known = REPLIES.get(stream);
        String answer = (known != null ? known : read(stream)).answer();
        return switch (answer.substring(0, Math.max(0, answer.indexOf(' ')))) {
            case ProbeProgram.TERMINAL -> NativeAnswer.TERMINAL;
            case ProbeProgram.LEGACY_CONSOLE -> NativeAnswer.LEGACY_CONSOLE;
            case ProbeProgram.REDIRECTED -> NativeAnswer.REDIRECTED;
            default -> NativeAnswer.UNAVAILABLE;
        };
    }

    /** Returns the width of the stream's console, or 0. */
    static synchronized int columns(Destination stream) {
        Reply known = REPLIES.get(stream);
        // What has never worked is not tried again.
        if (known == null || (!known.answer().isEmpty() && System.nanoTime() - known.takenAt() > FRESH_NANOS)) {
            known = read(stream);
        }
        return Inquiry.columnsIn(known.answer());
    }

    private static Reply read(Destination stream) {
        String answer = ask(stream);
        Reply earlier = REPLIES.get(stream);
        // Ctrl-C reaches the second JVM too, and says nothing about the console.
        Reply reply = new Reply(answer.isEmpty() && earlier != null ? earlier.answer() : answer, System.nanoTime());
        REPLIES.put(stream, reply);
        return reply;
    }

    private static String ask(Destination stream) {
        try {
            Path programs = Path.of(System.getProperty("java.home", ""), "bin");
            if (!programs.isAbsolute()
                    || (ProbeProgram.needsLineEditor() && !Files.exists(programs.resolve("le.dll")))) {
                return "";
            }
            Path classes = copiedClasses();
            List<String> command = new ArrayList<>();
            command.add(programs.resolve("java.exe").toString());
            command.addAll(SMALL_AND_SILENT);
            command.addAll(ProbeProgram.permissions());
            // A relative path, since the launcher garbles a user's name that the system's code page lacks.
            command.addAll(
                    List.of("-cp", classes.toFile().getName(), ProbeProgram.class.getName(), stream.streamName()));
            ProcessBuilder java =
                    new ProcessBuilder(command).directory(classes.toFile().getParentFile());
            OPTION_VARIABLES.forEach(java.environment()::remove);
            return Inquiry.about(stream, java, PATIENCE_MILLIS);
        } catch (IOException | RuntimeException cannotRun) {
            return "";
        }
    }

    /** Returns a folder that holds the program until this JVM ends. Our own jar may lie within another. */
    private static Path copiedClasses() throws IOException {
        if (copied != null) {
            return copied;
        }
        // createTempDirectory would seed a SecureRandom, which on Windows lists every network adapter.
        String unique = "logdye-" + ProcessHandle.current().pid() + "-" + System.nanoTime();
        Path root = Files.createDirectory(temporary(Path.of(System.getProperty("java.io.tmpdir"), unique)));
        Path folder = root;
        for (String name : ProbeProgram.class.getPackageName().split("\\.", -1)) {
            folder = Files.createDirectory(temporary(folder.resolve(name)));
        }
        for (Class<?> type : ProbeProgram.classes()) {
            String name = type.getSimpleName() + ".class";
            try (InputStream bytes = type.getResourceAsStream(name)) {
                if (bytes == null) {
                    throw new IOException(name + " is not readable");
                }
                Files.copy(bytes, temporary(folder.resolve(name)));
            }
        }
        copied = root;
        return root;
    }

    private static Path temporary(Path path) {
        path.toFile().deleteOnExit();
        return path;
    }
}
