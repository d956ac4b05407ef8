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

/** From launching a JVM to reading its first line, with logback.xml and the jar. */
final class Launch {
    private static final int TURNS = 8;

    private Launch() {}

    /** The application that is launched. */
    public static final class App {
        private App() {}

        public static void main(String[] args) {
            LoggerFactory.getLogger(App.class).info("Listening on port {} after {} ms", 8080, 412);
        }
    }

    /** Returns the samples in the order of the turns. */
    static List<Sample> measure(Row row) throws IOException, InterruptedException {
        List<Sample> samples = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            for (Contender contender : row.contenders()) {
                samples.add(new Sample(contender, nanosToFirstLine(row.configuration, contender), Double.NaN));
            }
        }
        return samples;
    }

    private static double nanosToFirstLine(Configuration configuration, Contender contender)
            throws IOException, InterruptedException {
        boolean logdye = contender != Contender.PEER;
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
                classPath(contender),
                App.class.getName());
        // A variable of an IDE's or a CI's could switch colour on.
        java.environment().keySet().retainAll(List.of("PATH", "LANG", "SystemRoot"));
        if (configuration != Configuration.PLAIN) {
            java.environment().put("FORCE_COLOR", "1");
        }
        long start = System.nanoTime();
        Process process = java.redirectErrorStream(true).start();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            String line = String.valueOf(output.readLine());
            long elapsed = System.nanoTime() - start;
            (logdye ? configuration : Configuration.PLAIN).check(line.getBytes(StandardCharsets.UTF_8), "Listening");
            return (double) elapsed;
        } finally {
            process.waitFor();
            Files.delete(xml);
        }
    }

    private static String classPath(Contender contender) {
        boolean logdye = contender != Contender.PEER;
        List<String> entries = new ArrayList<>();
        for (Path entry : Jars.classPath(contender)) {
            String name = entry.getFileName().toString();
            if (name.matches("test-classes|logback-c.*|slf4j-api.*") || (logdye && name.matches("(logdye|jansi)-.*"))) {
                entries.add(entry.toString());
            }
        }
        return String.join(File.pathSeparator, entries);
    }
}
