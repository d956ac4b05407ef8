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

/** From launching a JVM to reading its first line. The property {@code jar} names Logdye's jar. */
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

    static List<Turn> measure(Row row) throws IOException, InterruptedException {
        List<Turn> turns = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            turns.add(new Turn(launch(row.ours), launch(row.peer)));
        }
        return turns;
    }

    private static Turn.Cost launch(Configuration configuration) throws IOException, InterruptedException {
        Path xml = Files.createTempFile("logdye-benchmark", ".xml");
        Files.writeString(xml, configuration.xml("ConsoleAppender", ""));
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dlogback.configurationFile=" + xml,
                "-cp",
                classPath(configuration.usesLogdye()),
                App.class.getName());
        // A variable of an IDE's or a CI's could switch colour on.
        java.environment().keySet().retainAll(List.of("PATH", "LANG", "SystemRoot"));
        long start = System.nanoTime();
        Process process = java.redirectErrorStream(true).start();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            String line = String.valueOf(output.readLine());
            long elapsed = System.nanoTime() - start;
            configuration.check(line, "Listening");
            return new Turn.Cost((double) elapsed, Double.NaN);
        } finally {
            process.waitFor();
            Files.delete(xml);
        }
    }

    /** Only the libraries that a user would have. */
    private static String classPath(boolean withLogdye) {
        List<String> entries = new ArrayList<>();
        if (withLogdye) {
            entries.add(System.getProperty("jar"));
        }
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            String name = Path.of(entry).getFileName().toString();
            if (name.matches("test-classes|logback-c.*|slf4j-api.*") || (withLogdye && name.startsWith("jansi-"))) {
                entries.add(entry);
            }
        }
        return String.join(File.pathSeparator, entries);
    }
}
