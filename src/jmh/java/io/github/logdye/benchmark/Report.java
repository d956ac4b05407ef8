package io.github.logdye.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;

/** Measures the rows over several rounds, and prints the tables of docs/performance.md. */
public final class Report {
    private static final String HEAD = """
            | Work | Times as fast | 0.2.0 | 0.1.0 | Logdye | The peer |
            |---|--:|--:|--:|--:|--:|""";

    private Report() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        // A bad file should fail before anything is built.
        Workload.LOG.lines(System.getProperty("events", ""));
        for (Contender contender : Contender.values()) {
            if (contender.isRelease()) {
                Jars.build(contender);
            }
        }
        print(measure(Pattern.compile(System.getProperty("only", ".*")), Integer.getInteger("rounds", 3)));
    }

    private static Map<Row, List<Sample>> measure(Pattern only, int rounds)
            throws RunnerException, IOException, InterruptedException {
        Map<Row, List<Sample>> samples = new EnumMap<>(Row.class);
        for (int round = 1; round <= rounds; round++) {
            System.err.println("Round " + round + " of " + rounds);
            for (Row row : Row.values()) {
                if (only.matcher(row.name()).matches()) {
                    samples.computeIfAbsent(row, first -> new ArrayList<>())
                            .addAll(row.isLaunch() ? Launch.measure(row) : Turns.measure(row));
                }
            }
        }
        return samples;
    }

    private static void print(Map<Row, List<Sample>> samples) {
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        Table table = null;
        for (Map.Entry<Row, List<Sample>> entry : samples.entrySet()) {
            Row row = entry.getKey();
            if (row.table != table) {
                table = row.table;
                System.out.println("\n## " + table.heading + "\n\n" + HEAD);
            }
            List<Sample> all = entry.getValue();
            List<String> cells = List.of(
                    row.title,
                    "**" + timesAsFast(Contender.LOGDYE, all) + "**",
                    timesAsFast(Contender.RELEASE_0_2, all),
                    timesAsFast(Contender.RELEASE_0_1, all),
                    cost(of(Contender.LOGDYE, all)),
                    cost(of(Contender.PEER, all)));
            System.out.println("| " + String.join(" | ", cells) + " |");
        }
    }

    private static List<Sample> of(Contender contender, List<Sample> all) {
        return all.stream().filter(sample -> sample.contender() == contender).toList();
    }

    /** Each turn is compared with the peer's next to it, which the host has slowed alike. */
    private static String timesAsFast(Contender contender, List<Sample> all) {
        List<Sample> own = of(contender, all);
        List<Sample> peers = of(Contender.PEER, all);
        DoubleStream ratios = IntStream.range(0, own.size())
                .mapToDouble(turn -> peers.get(turn).nanos() / own.get(turn).nanos());
        return own.isEmpty() ? "none" : String.format(Locale.ROOT, "%.2f", median(ratios));
    }

    private static String cost(List<Sample> samples) {
        double nanos = median(samples.stream().mapToDouble(Sample::nanos));
        double bytes = median(samples.stream().mapToDouble(Sample::bytes));
        return Double.isNaN(bytes)
                ? String.format(Locale.ROOT, "%.0f ms", nanos / 1e6)
                : String.format(Locale.ROOT, "%,.0f ns, %,.0f B", nanos, bytes);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
