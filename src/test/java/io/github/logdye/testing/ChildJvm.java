package io.github.logdye.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs a main class in a new JVM, on the tests' class path, with no colour variable inherited.
 *
 * <pre>{@code
 * Result result = ChildJvm.running(App.class).stdout(Sink.TERMINAL).env("TERM", "xterm-256color").run();
 * }</pre>
 *
 * <p>Each terminal is a pseudo-terminal of its own, made by util-linux {@code script}; without that the calling test
 * is skipped. Output comes back as the child wrote it: a terminal adds no carriage returns.
 */
public final class ChildJvm {
    /** What an output stream of the child is connected to. */
    public enum Sink {
        PIPE,
        FILE,
        TERMINAL
    }

    /** How the child ended, and its output decoded as UTF-8. */
    public record Result(int exitCode, String stdout, String stderr) {}

    private static final Pattern NOT_INHERITED = Pattern.compile("NO_COLOR|FORCE_COLOR|CLICOLOR.*|COLORTERM|TERM.*"
            + "|CI|TF_BUILD|TEAMCITY_VERSION|COLUMNS|WT_SESSION|LOGDYE_.*|SPRING_OUTPUT_ANSI_ENABLED"
            + "|JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS|_JAVA_OPTIONS");
    private static final int PATIENCE_SECONDS = 120;
    private static final boolean HAS_SCRIPT = hasScript();

    private final String mainClass;
    private final List<String> options = new ArrayList<>();
    private final List<String> arguments = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private final List<String> classPath =
            new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    private String input = "";
    private boolean stdinOnTerminal;
    private Sink stdout = Sink.PIPE;
    private Sink stderr = Sink.PIPE;

    private ChildJvm(String mainClass) {
        this.mainClass = mainClass;
    }

    public static ChildJvm running(Class<?> mainClass) {
        return running(mainClass.getName());
    }

    /** Takes a class name, or the path of a single-file program. */
    public static ChildJvm running(String mainClass) {
        return new ChildJvm(mainClass);
    }

    public ChildJvm options(String... jvmOptions) {
        options.addAll(List.of(jvmOptions));
        return this;
    }

    public ChildJvm args(String... programArguments) {
        arguments.addAll(List.of(programArguments));
        return this;
    }

    public ChildJvm env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Keeps only the class path entries that pass the test. */
    public ChildJvm filterClassPath(Predicate<String> keep) {
        classPath.removeIf(keep.negate());
        return this;
    }

    public ChildJvm addToClassPath(Path entry) {
        classPath.add(entry.toString());
        return this;
    }

    /** The text that the child reads; by default there is none. */
    public ChildJvm stdin(String text) {
        input = text;
        stdinOnTerminal = false;
        return this;
    }

    /** Connects stdin to stdout's terminal, or else stderr's, as {@code System.console()} needs. Nothing is typed. */
    public ChildJvm stdinOnTerminal() {
        stdinOnTerminal = true;
        return this;
    }

    public ChildJvm stdout(Sink sink) {
        stdout = sink;
        return this;
    }

    public ChildJvm stderr(Sink sink) {
        stderr = sink;
        return this;
    }

    /** Starts the child and waits for its end. */
    public Result run() {
        try {
            Path directory = Files.createTempDirectory("child-jvm");
            Path in = directory.resolve("stdin");
            Path out = directory.resolve("stdout");
            Path err = directory.resolve("stderr");
            try {
                return run(Files.writeString(in, input), out, err);
            } finally {
                for (Path path : List.of(in, out, err, directory)) {
                    Files.deleteIfExists(path);
                }
            }
        } catch (IOException | ExecutionException | TimeoutException e) {
            throw new AssertionError("Could not run " + mainClass + " to its end", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while running " + mainClass, e);
        }
    }

    private Result run(Path in, Path out, Path err)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        ProcessBuilder builder = new ProcessBuilder(command()).redirectInput(in.toFile());
        builder.environment().keySet().removeIf(NOT_INHERITED.asMatchPredicate());
        builder.environment().putAll(environment);
        if (stdout == Sink.FILE) {
            builder.redirectOutput(out.toFile());
        }
        if (stderr == Sink.FILE) {
            builder.redirectError(err.toFile());
        }
        Process process = builder.start();
        try {
            Future<byte[]> pipedOut = drain(process.getInputStream());
            Future<byte[]> pipedErr = drain(process.getErrorStream());
            int exitCode =
                    process.onExit().get(PATIENCE_SECONDS, TimeUnit.SECONDS).exitValue();
            return new Result(exitCode, text(stdout, out, pipedOut), text(stderr, err, pipedErr));
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }

    private List<String> command() {
        List<String> java = new ArrayList<>();
        java.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        java.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", String.join(File.pathSeparator, classPath)));
        java.addAll(options);
        java.add(mainClass);
        java.addAll(arguments);
        if (stdout == Sink.TERMINAL || stderr == Sink.TERMINAL) {
            assumeTrue(HAS_SCRIPT, "a pseudo-terminal needs util-linux script");
            return List.of("/bin/sh", "-c", shellCommand(java));
        }
        if (stdinOnTerminal) {
            throw new IllegalStateException("stdinOnTerminal() needs stdout or stderr on a terminal");
        }
        return java;
    }

    /** Descriptors 3, 4 and 5 carry the child's stdout, stderr and stdin past each {@code script}. */
    private String shellCommand(List<String> java) {
        String command = "exec " + java.stream().map(ChildJvm::quote).collect(Collectors.joining(" "))
                + (stdinOnTerminal ? "" : " <&5") + " >&3 2>&4 3>&- 4>&- 5<&-";
        if (stdout == Sink.TERMINAL) {
            command = onTerminal(command, 3);
        }
        if (stderr == Sink.TERMINAL) {
            command = onTerminal(command, 4);
        }
        return "export SHELL=/bin/sh; exec 3>&1 4>&2 5<&0; " + command;
    }

    /** Gives the command a new terminal as that descriptor, and copies what it shows to the old one. */
    private static String onTerminal(String command, int descriptor) {
        String inside = "stty -opost; exec " + descriptor + ">&1; " + command;
        return "exec script -qec " + quote(inside) + " /dev/null </dev/null >&" + descriptor;
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static Future<byte[]> drain(InputStream stream) {
        FutureTask<byte[]> bytes = new FutureTask<>(stream::readAllBytes);
        Thread reader = new Thread(bytes, "child-jvm-output");
        reader.setDaemon(true);
        reader.start();
        return bytes;
    }

    private static String text(Sink sink, Path file, Future<byte[]> piped)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        return new String(
                sink == Sink.FILE ? Files.readAllBytes(file) : piped.get(PATIENCE_SECONDS, TimeUnit.SECONDS), UTF_8);
    }

    private static boolean hasScript() {
        try (InputStream version =
                new ProcessBuilder("script", "--version").start().getInputStream()) {
            return new String(version.readAllBytes(), UTF_8).contains("util-linux");
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
