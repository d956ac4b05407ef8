import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Times {@code view} and pino-pretty as whole processes, from a file on standard input to a file on standard output. */
public final class ViewBenchmark {
    private static final Path INPUT = Path.of("target/view-benchmark.json");
    private static final Path OUTPUT = Path.of("target/view-benchmark.out");

    /** pino-pretty is told the keys, and to show what {@code view} shows: local times, and fields on the event's line. */
    private static final List<String> PINO_PRETTY = List.of(
            "node",
            "src/view-benchmark/node_modules/pino-pretty/bin.js",
            "--messageKey=message",
            "--levelKey=level",
            "--timestampKey=@timestamp",
            "--translateTime=SYS:yyyy-mm-dd HH:MM:ss.l",
            "--ignore=@version,level_value",
            "--singleLine");

    private static final List<String> LOGGERS = List.of(
            "com.example.shop.orders.OrderService",
            "com.example.shop.payments.PaymentClient",
            "org.springframework.web.servlet.DispatcherServlet",
            "org.apache.catalina.core.StandardHostValve",
            "org.hibernate.engine.jdbc.spi.SqlExceptionHelper");
    private static final List<String> MESSAGES = List.of(
            "Completed GET /api/orders/%d with status 200 in %d ms",
            "Connection from 10.0.3.17:%d accepted, %d now open",
            "Retrying payment for order %d after a timeout, attempt %d",
            "Wrote %d bytes to /var/lib/shop/export-%d.csv",
            "User \\\"Zoë\\\" changed the delivery address of order %d",
            "Pool statistics: active=%d idle=%d waiting=0",
            "Scheduler is waiting for the previous run to finish before it starts the next one");
    private static final int EVENTS_PER_TRACE = 200;
    private static final int FRAMES = 60;

    private ViewBenchmark() {}

    /** Takes the jar, the size of the input in megabytes, and the number of rounds. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 3 || !args[1].matches("[1-9]\\d{0,4}") || !args[2].matches("[1-9]\\d?")) {
            System.err.println("Usage: src/view-benchmark/run [MEGABYTES [ROUNDS]]");
            System.exit(2);
        }
        long events = generate(Long.parseLong(args[1]) * 1_000_000);
        int rounds = Integer.parseInt(args[2]);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> view = List.of(java, "-jar", args[0], "view");

        System.out.printf(Locale.ROOT, "%s MB, %,d events; the median of %d runs%n%n", args[1], events, rounds);
        System.out.println("| Output | `view` | pino-pretty | Times as fast |\n|---|---|---|---|");
        List<List<String>> commands = List.of(
                with(view, "--color=never"),
                with(PINO_PRETTY, "--no-colorize"),
                with(view, "--color=16"),
                with(view, "--color=16", "--width=120"),
                with(PINO_PRETTY, "--colorize"));
        double[][] seconds = new double[commands.size()][rounds];
        // The programs take turns, so that a slow spell of the machine hits both.
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < commands.size(); i++) {
                seconds[i][round] = time(commands.get(i), events);
            }
        }
        printRow("Plain", seconds[0], seconds[1]);
        printRow("Coloured", seconds[2], seconds[4]);
        printRow("Coloured, and `view` fitted to 120 cells", seconds[3], seconds[4]);
        Files.delete(INPUT);
        Files.delete(OUTPUT);
    }

    private static void printRow(String name, double[] ours, double[] theirs) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %.2f s | %.1f |%n",
                name,
                median(ours),
                median(theirs),
                median(theirs) / median(ours));
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private static List<String> with(List<String> command, String... options) {
        List<String> all = new ArrayList<>(command);
        all.addAll(List.of(options));
        return all;
    }

    /** Fails unless the program showed every event, and passed none through as JSON. */
    private static double time(List<String> command, long events) throws IOException, InterruptedException {
        Files.deleteIfExists(OUTPUT);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(INPUT.toFile())
                .redirectOutput(OUTPUT.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        int exitCode = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        try (Stream<String> lines = Files.lines(OUTPUT)) {
            long shown = lines.filter(line -> line.contains("requestId") && !line.contains("@version"))
                    .count();
            if (exitCode != 0 || shown != events) {
                throw new IOException(
                        command + " showed " + shown + " of " + events + " events, and ended with " + exitCode);
            }
        }
        return seconds;
    }

    /** Writes seeded events in the Logstash format, and returns their number. */
    private static long generate(long size) throws IOException {
        Random random = new Random(1);
        Instant time = Instant.parse("2026-03-01T12:00:00Z");
        long events = 0;
        try (Writer out = Files.newBufferedWriter(INPUT)) {
            for (long written = 0; written < size; events++) {
                time = time.plusNanos(random.nextInt(20_000_000));
                String line = event(time, random);
                out.write(line);
                written += line.length();
            }
        }
        return events;
    }

    private static String event(Instant time, Random random) {
        boolean failed = random.nextInt(EVENTS_PER_TRACE) == 0;
        String level = failed
                ? "\"ERROR\",\"level_value\":40000"
                : random.nextInt(4) == 0 ? "\"DEBUG\",\"level_value\":10000" : "\"INFO\",\"level_value\":20000";
        String message =
                String.format(Locale.ROOT, pick(MESSAGES, random), random.nextInt(65_536), random.nextInt(900));
        return "{\"@timestamp\":\"" + time + "\",\"@version\":\"1\",\"message\":\"" + message
                + "\",\"logger_name\":\"" + pick(LOGGERS, random)
                + "\",\"thread_name\":\"http-nio-8080-exec-" + random.nextInt(10)
                + "\",\"level\":" + level
                + (failed ? ",\"stack_trace\":\"" + trace(random) + "\"" : "")
                + ",\"requestId\":\"" + new UUID(random.nextLong(), random.nextLong())
                + "\",\"tenant\":\"acme\"}\n";
    }

    private static String trace(Random random) {
        StringBuilder trace = new StringBuilder("java.lang.IllegalStateException: The order has no payment\\n");
        for (int i = 0; i < FRAMES; i++) {
            String type = pick(i % 10 == 0 ? LOGGERS.subList(0, 2) : LOGGERS.subList(2, LOGGERS.size()), random);
            String file = type.substring(type.lastIndexOf('.') + 1) + ".java";
            trace.append("\\tat " + type + ".invoke(" + file + ":" + random.nextInt(900) + ")\\n");
        }
        return trace.toString();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
