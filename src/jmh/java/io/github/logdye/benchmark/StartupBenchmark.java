package io.github.logdye.benchmark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/** From launching a JVM to reading its first line, with logback.xml, the jar and colour on. */
final class StartupBenchmark {
    private StartupBenchmark() {}

    /** The application that is launched. */
    public static final class App {
        private App() {}

        public static void main(String[] args) {
            LoggerFactory.getLogger(App.class).info("Listening on port {} after {} ms", 8080, 412);
        }
    }

    /** Returns nanoseconds. */
    static double launch(boolean logdye) throws IOException, InterruptedException {
        Path xml = Files.createTempFile("logdye-benchmark", ".xml");
        Files.writeString(
                xml,
                "<configuration><appender name='C' class='ch.qos.logback.core.ConsoleAppender'><encoder"
                        + (logdye ? " class='io.github.logdye.logback.DyeEncoder'" : "") + "><pattern>"
                        + Configuration.PLAIN_HEAD
                        + "%msg%n</pattern></encoder></appender><root><appender-ref ref='C'/></root></configuration>");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dlogback.configurationFile=" + xml,
                "-cp",
                classPath(logdye),
                App.class.getName());
        java.environment().remove("NO_COLOR");
        java.environment().put("FORCE_COLOR", "1");
        long start = System.nanoTime();
        Process process = java.redirectErrorStream(true).start();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            String line = String.valueOf(output.readLine());
            long elapsed = System.nanoTime() - start;
            (logdye ? Configuration.DEFAULT_THEME : Configuration.PLAIN)
                    .check(line.getBytes(StandardCharsets.UTF_8), "Listening");
            return (double) elapsed;
        } finally {
            process.waitFor();
            Files.delete(xml);
        }
    }

    private static String classPath(boolean logdye) {
        List<String> entries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            String name = new File(entry).getName();
            if (name.matches("test-classes|logback-c.*|slf4j-api.*") || (logdye && name.startsWith("jansi"))) {
                entries.add(entry);
            }
        }
        if (logdye) {
            entries.add(System.getProperty("jar"));
        }
        return String.join(File.pathSeparator, entries);
    }
}
