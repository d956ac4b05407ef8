package io.github.logdye.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.runner.RunnerException;

/** Measures the rows over several rounds, and prints the table of docs/performance.md. */
public final class Report {
    private Report() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        String only = System.getProperty("only", ".*");
        List<Row> rows = Arrays.stream(Row.values())
                .filter(row -> row.name().matches(only))
                .toList();
        if (rows.isEmpty()) {
            System.err.println("No row matches " + only + ". Choose from " + Arrays.toString(Row.values()));
            System.exit(2);
        }
        // A bad file should fail here, and not in a forked JVM.
        Workload.LOG.lines(System.getProperty("events", ""));
        print(measure(rows, Integer.getInteger("rounds", 3)));
    }

    private static Map<Row, List<Turn>> measure(List<Row> rows, int rounds)
            throws RunnerException, IOException, InterruptedException {
        Map<Row, List<Turn>> turns = new EnumMap<>(Row.class);
        for (int round = 1; round <= rounds; round++) {
            System.err.println("Round " + round + " of " + rounds);
            for (Row row : rows) {
                turns.computeIfAbsent(row, first -> new ArrayList<>())
                        .addAll(row.measure == Row.Measure.LAUNCHING ? Launch.measure(row) : Turns.measure(row));
            }
        }
        return turns;
    }

    private static void print(Map<Row, List<Turn>> turnsByRow) {
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores\n");
        System.out.println("| Work | Times as fast | Logdye | Peer |\n|---|--:|--:|--:|");
        turnsByRow.forEach((row, turns) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %s | %s |%n",
                row.title,
                median(turns.stream().mapToDouble(Turn::timesAsFast)),
                cost(turns, Turn::ours),
                cost(turns, Turn::peer)));
    }

    private static String cost(List<Turn> turns, Function<Turn, Turn.Cost> side) {
        double nanos = median(turns.stream().map(side).mapToDouble(Turn.Cost::nanos));
        double bytes = median(turns.stream().map(side).mapToDouble(Turn.Cost::bytes));
        return Double.isNaN(bytes)
                ? String.format(Locale.ROOT, "%.0f ms", nanos / 1e6)
                : String.format(Locale.ROOT, "%,.0f ns, %,.0f B", nanos, bytes);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
