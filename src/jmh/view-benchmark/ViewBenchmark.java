import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Times {@code view}, pino-pretty and tailspin as whole processes, from a file on standard input to a file on standard output. */
public final class ViewBenchmark {
    private static final Path JSON = Path.of("target/view-benchmark.json");
    private static final Path TEXT = Path.of("target/view-benchmark.log");
    private static final Path TEN_LINES = Path.of("target/view-benchmark-10.json");
    private static final Path OUTPUT = Path.of("target/view-benchmark.out");

    /** pino-pretty is told the keys, and to show what {@code view} shows: local times, and fields on the event's line. */
    private static final List<String> PINO_PRETTY = List.of(
            "node",
            "src/jmh/view-benchmark/node_modules/pino-pretty/bin.js",
            "--messageKey=message",
            "--levelKey=level",
            "--timestampKey=@timestamp",
            "--translateTime=SYS:yyyy-mm-dd HH:MM:ss.l",
            "--ignore=@version,level_value",
            "--singleLine");

    /** With standard input, tailspin prints and starts no pager. */
    private static final List<String> TAILSPIN = List.of("tspin");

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
    private static final Map<String, Integer> LEVEL_VALUES = Map.of("DEBUG", 10_000, "INFO", 20_000, "ERROR", 40_000);
    private static final int EVENTS_PER_TRACE = 200;
    private static final int FRAMES = 60;
    private static final int STARTS = 21;

    private record Timed(Path input, List<String> command) {}

    private record Row(String name, Timed ours, String peer, Timed theirs) {}

    private ViewBenchmark() {}

    /** Takes the launcher, the size of the JSON input in megabytes, and the number of rounds. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 3 || !args[1].matches("[1-9]\\d{0,4}") || !args[2].matches("[1-9]\\d?")) {
            System.err.println("Usage: src/jmh/view-benchmark/run [MEGABYTES [ROUNDS]]");
            System.exit(2);
        }
        long events = generate(Long.parseLong(args[1]) * 1_000_000);
        int rounds = Integer.parseInt(args[2]);
        List<String> view = List.of(args[0], "view");
        double tenLines = timeTenLines(view);

        System.out.printf(Locale.ROOT, "%s MB, %,d events; the median of %d runs%n%n", args[1], events, rounds);
        System.out.println("| Input and output | Peer | `view` | The peer | Times as fast |\n|---|---|--:|--:|--:|");
        List<String> coloured = with(view, "--color=16");
        List<String> fitted = with(coloured, "--width=120");
        Timed plainPino = new Timed(JSON, with(PINO_PRETTY, "--no-colorize"));
        Timed pino = new Timed(JSON, with(PINO_PRETTY, "--colorize"));
        Timed tailspin = new Timed(TEXT, TAILSPIN);
        List<Row> rows = List.of(
                new Row("JSON, plain", new Timed(JSON, with(view, "--color=never")), "pino-pretty", plainPino),
                new Row("JSON, coloured", new Timed(JSON, coloured), "pino-pretty", pino),
                new Row("JSON, coloured and fitted to 120 cells", new Timed(JSON, fitted), "pino-pretty", pino),
                new Row("Text, coloured", new Timed(TEXT, coloured), "tailspin", tailspin),
                new Row("Text, coloured and fitted to 120 cells", new Timed(TEXT, fitted), "tailspin", tailspin));
        Map<Timed, double[]> seconds = new LinkedHashMap<>();
        for (Row row : rows) {
            seconds.put(row.ours, new double[rounds]);
            seconds.put(row.theirs, new double[rounds]);
        }
        // The programs take turns, so that a slow spell of the machine hits all.
        for (int round = 0; round < rounds; round++) {
            for (Timed timed : seconds.keySet()) {
                seconds.get(timed)[round] = time(timed, events);
            }
        }
        for (Row row : rows) {
            double ours = median(seconds.get(row.ours));
            double theirs = median(seconds.get(row.theirs));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.2f s | %.2f s | %.1f |%n",
                    row.name,
                    row.peer,
                    ours,
                    theirs,
                    theirs / ours);
        }
        System.out.printf(
                Locale.ROOT,
                "%nTen lines, coloured and fitted: %.0f ms, the median of %d runs%n",
                tenLines * 1000,
                STARTS);
        for (Path file : List.of(JSON, TEXT, TEN_LINES, OUTPUT)) {
            Files.delete(file);
        }
    }

    /** The first run has the launcher make its class archive, which the others must not race. */
    private static double timeTenLines(List<String> view) throws IOException, InterruptedException {
        try (Stream<String> lines = Files.lines(JSON)) {
            Files.write(TEN_LINES, lines.limit(10).toList());
        }
        Timed timed = new Timed(TEN_LINES, with(view, "--color=16", "--width=120"));
        time(timed, 10);
        Thread.sleep(5_000);
        double[] seconds = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            seconds[i] = time(timed, 10);
        }
        return median(seconds);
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
    private static double time(Timed timed, long events) throws IOException, InterruptedException {
        List<String> command = timed.command;
        Files.deleteIfExists(OUTPUT);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(timed.input.toFile())
                .redirectOutput(OUTPUT.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        int exitCode = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        try (Stream<String> lines = Files.lines(OUTPUT)) {
            // A fitted row that points to an earlier one has no message, and so a text event's has no tenant.
            long shown = lines.filter(line -> line.contains("tenant") || line.contains(" as at "))
                    .filter(line -> !line.contains("@version"))
                    .count();
            if (exitCode != 0 || shown != events) {
                throw new IOException(
                        command + " showed " + shown + " of " + events + " events, and ended with " + exitCode);
            }
        }
        return seconds;
    }

    /** Writes seeded events in the Logstash format, and the same ones in Spring Boot's pattern, and returns their number. */
    private static long generate(long size) throws IOException {
        Random random = new Random(1);
        Instant time = Instant.parse("2026-03-01T12:00:00Z");
        long events = 0;
        try (Writer json = Files.newBufferedWriter(JSON);
                Writer text = Files.newBufferedWriter(TEXT)) {
            for (long written = 0; written < size; events++) {
                time = time.plusNanos(random.nextInt(20_000_000));
                Event event = event(time, random);
                json.write(event.json());
                text.write(event.text());
                written += event.json().length();
            }
        }
        return events;
    }

    /** Its texts are escaped for JSON. */
    private record Event(
            Instant time, String level, String logger, String thread, String message, String trace, UUID request) {
        String json() {
            return "{\"@timestamp\":\"" + time + "\",\"@version\":\"1\",\"message\":\"" + message
                    + "\",\"logger_name\":\"" + logger
                    + "\",\"thread_name\":\"" + thread
                    + "\",\"level\":\"" + level + "\",\"level_value\":" + LEVEL_VALUES.get(level)
                    + (trace.isEmpty() ? "" : ",\"stack_trace\":\"" + trace + "\"")
                    + ",\"requestId\":\"" + request
                    + "\",\"tenant\":\"acme\"}\n";
        }

        String text() {
            String line = String.format(
                    Locale.ROOT,
                    "%s %5s 7 --- [shop] [%15s] [%s] %-40s : %s tenant=acme\n",
                    time.truncatedTo(ChronoUnit.MILLIS),
                    level,
                    thread.substring(thread.length() - 15),
                    request,
                    logger,
                    message);
            return (line + trace).translateEscapes();
        }
    }

    private static Event event(Instant time, Random random) {
        boolean failed = random.nextInt(EVENTS_PER_TRACE) == 0;
        String level = failed ? "ERROR" : random.nextInt(4) == 0 ? "DEBUG" : "INFO";
        String message =
                String.format(Locale.ROOT, pick(MESSAGES, random), random.nextInt(65_536), random.nextInt(900));
        return new Event(
                time,
                level,
                pick(LOGGERS, random),
                "http-nio-8080-exec-" + random.nextInt(10),
                message,
                failed ? trace(random) : "",
                new UUID(random.nextLong(), random.nextLong()));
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
