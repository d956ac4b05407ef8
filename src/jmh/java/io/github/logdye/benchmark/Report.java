package io.github.logdye.benchmark;

import static io.github.logdye.benchmark.Configuration.COLOR_WORDS;
import static io.github.logdye.benchmark.Configuration.DEFAULT_THEME;
import static io.github.logdye.benchmark.Configuration.FITTED;
import static io.github.logdye.benchmark.Configuration.PLAIN;

import io.github.logdye.benchmark.Subject.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** Runs Logdye and its peers in turns, over several rounds, and prints the fastest sample of each. */
public final class Report {
    private static final String ENCODE = "EncoderBenchmark.encode";

    private record Row(String work, String peerName, Subject logdye, Subject peer) {
        String title() {
            return work + " | " + Path.of(logdye.workload()).getFileName() + " | " + peerName;
        }
    }

    private final List<Row> rows = new ArrayList<>();

    private Report() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        String files = System.getProperty("events", "");
        Report report = new Report();
        for (String workload : files.isEmpty() ? List.of(Workload.SEEDED) : List.of(files.split(",", -1))) {
            Workload.named(workload);
            report.addRowsFor(workload);
        }
        report.addOtherRows();
        Pattern only = Pattern.compile(System.getProperty("only", "."));
        report.rows.removeIf(row -> !only.matcher(row.title()).find());
        report.print(report.measure(Integer.getInteger("rounds", 4)));
    }

    private void addRowsFor(String workload) {
        for (Configuration configuration : Configuration.values()) {
            add(configuration.title, ENCODE, configuration, workload);
        }
        rows.add(new Row(
                COLOR_WORDS.title,
                "Log4j 2",
                new Subject(ENCODE, COLOR_WORDS, true, workload),
                new Subject("Log4jBenchmark.encode", COLOR_WORDS, false, workload)));
        add("logger.info to a file", "FileBenchmark.oneThread", PLAIN, workload);
        add("logger.info to a file, 2 threads", "FileBenchmark.twoThreads", PLAIN, workload);
        if (Runtime.version().feature() >= 21) {
            add("logger.info to a file, virtual threads", "FileBenchmark.virtualThreads", PLAIN, workload);
        }
        rows.add(new Row("Dye.strip", "A regex", dye("strip", workload), dye("regex", workload)));
        rows.add(new Row("Dye.strip, clean text", "A regex", dye("stripClean", workload), dye("regexClean", workload)));
    }

    private void addOtherRows() {
        for (Configuration configuration : List.of(DEFAULT_THEME, PLAIN, FITTED)) {
            add(configuration.title, "EncoderBenchmark.createAndEncode", configuration, Workload.TRACES);
        }
        add(DEFAULT_THEME.title, ENCODE, DEFAULT_THEME, Workload.NON_ASCII);
        add(DEFAULT_THEME.title, ENCODE, DEFAULT_THEME, Workload.OBJECTS);
        add(PLAIN.title, ENCODE, PLAIN, Workload.NON_ASCII);
        rows.add(new Row("Dye.apply", "Jansi's builder", dye("apply", Workload.SEEDED), dye("jansi", Workload.SEEDED)));
        add("JVM start to first line", Subject.STARTUP, PLAIN, Workload.SEEDED);
    }

    private void add(String work, String benchmark, Configuration configuration, String workload) {
        rows.add(new Row(
                work,
                configuration.peerName(),
                new Subject(benchmark, configuration, true, workload),
                new Subject(benchmark, configuration.sameForLogback(), false, workload)));
    }

    private static Subject dye(String method, String workload) {
        return new Subject("DyeBenchmark." + method, PLAIN, true, workload);
    }

    private Map<Subject, List<Sample>> measure(int rounds) throws RunnerException, IOException, InterruptedException {
        Map<Subject, List<Sample>> samples = new LinkedHashMap<>();
        for (Row row : rows) {
            samples.putIfAbsent(row.logdye(), new ArrayList<>());
            samples.putIfAbsent(row.peer(), new ArrayList<>());
        }
        for (int round = 1; round <= rounds; round++) {
            System.err.println("Round " + round + " of " + rounds + ", about " + 5 * samples.size() + " s");
            for (Map.Entry<Subject, List<Sample>> entry : samples.entrySet()) {
                entry.getValue().addAll(entry.getKey().measure());
            }
        }
        return samples;
    }

    private void print(Map<Subject, List<Sample>> samples) {
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores\n");
        System.out.println("| Work | Events | Peer | Logdye | Peer | Times as fast |\n|---|---|---|--:|--:|--:|");
        for (Row row : rows) {
            Sample ours = fastest(samples.get(row.logdye()));
            Sample theirs = fastest(samples.get(row.peer()));
            double ratio = theirs.nanos() / ours.nanos();
            System.out.printf(Locale.ROOT, "| %s | %s | %s | %.2f |%n", row.title(), cost(ours), cost(theirs), ratio);
        }
    }

    private static String cost(Sample sample) {
        return Double.isNaN(sample.bytes())
                ? String.format(Locale.ROOT, "%.0f ms", sample.nanos() / 1e6)
                : String.format(Locale.ROOT, "%,.0f ns, %,.0f B", sample.nanos(), sample.bytes());
    }

    /** A shared machine only ever adds time, and for spells so long that a median would show them. */
    private static Sample fastest(List<Sample> samples) {
        return Collections.min(samples, Comparator.comparingDouble(Sample::nanos));
    }
}
