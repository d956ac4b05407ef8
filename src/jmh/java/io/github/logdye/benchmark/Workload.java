package io.github.logdye.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;

/** The lines that a benchmark logs. */
enum Workload {
    /** Those of the file that the user gives, or else generated ones. */
    LOG,
    PAIRS,
    /** The log, with a password in every hundredth line. */
    SECRETS,
    NON_ASCII,
    TRACES;

    private static final int EVENTS_PER_MILLISECOND = 8;
    private static final int FRAMES = 146;
    /** The application's frames lie this far from the top of a trace, between those of libraries. */
    private static final List<Integer> APP_FRAMES = List.of(12, 13, 31, 32, 90);

    private static final List<String> LEVELS =
            List.of("INFO", "INFO", "INFO", "INFO", "DEBUG", "DEBUG", "WARN", "ERROR");
    private static final List<String> PACKAGES =
            List.of("com.example.shop.orders", "org.springframework.web.servlet", "org.apache.catalina.core");
    private static final List<String> CLASSES =
            List.of("OrderService", "RequestDispatcher", "ConnectionPool", "PaymentClient", "Cache", "SessionStore");

    // The letter after each placeholder says what goes there.
    private static final List<String> ENGLISH = List.of(
            "Completed GET /api/orders/{}n with status {}n in {}n ms",
            "Connection from {}i accepted, {}n now open",
            "Session {}u expired and was removed from the store",
            "Retrying payment for order {}n after a timeout, attempt {}n of {}n",
            "Cache refresh finished with no changes",
            "Wrote {}n bytes to {}p",
            "User {}w changed the delivery address of order {}n",
            "Pool statistics: active={}n idle={}n waiting={}n",
            "Scheduler is waiting for the previous run to finish before it starts the next one");
    private static final List<String> OTHER_LANGUAGES = List.of(
            "Commande {}n expédiée à {}w en {}n ms",
            "Größe der Datei {}p überschreitet {}n Bytes",
            "Заказ {}n отправлен пользователю {}w",
            "注文 {}n を処理しました。所要時間は {}n ミリ秒です",
            "连接 {}i 已关闭，剩余 {}n 个",
            "🚀 Deployed release {}n to {}i");

    /** The file's name may be empty. */
    List<Line> lines(String logFile) throws IOException {
        return switch (this) {
            case LOG -> logFile.isEmpty() ? seeded(ENGLISH, 2000, false) : read(Path.of(logFile));
            case PAIRS -> LOG.lines(logFile).stream().map(Line::withPairs).toList();
            case SECRETS -> withSecrets(LOG.lines(logFile));
            case NON_ASCII -> seeded(OTHER_LANGUAGES, 2000, false);
            case TRACES -> seeded(ENGLISH, 64, true);
        };
    }

    private static List<Line> withSecrets(List<Line> log) {
        List<Line> lines = new ArrayList<>(log);
        for (int i = 0; i < lines.size(); i += 100) {
            lines.set(i, lines.get(i).withSecret());
        }
        return lines;
    }

    private static List<Line> read(Path file) throws IOException {
        List<String> rows = Files.readAllLines(file);
        List<Line> lines = new ArrayList<>();
        for (String row : rows.subList(Math.min(1, rows.size()), rows.size())) {
            String[] cells = row.split("\t", -1);
            if (cells.length < 5 || !cells[0].matches("\\d+")) {
                throw new IOException(file + ", line " + (lines.size() + 2)
                        + ": expected epoch milliseconds, level, thread, logger, template and arguments, between tabs");
            }
            List<Object> arguments = List.of(Arrays.copyOfRange(cells, 5, cells.length, Object[].class));
            // In a running program, these are the same few objects again and again.
            lines.add(new Line(
                    timeOf(lines.size()),
                    cells[1],
                    cells[2].intern(),
                    cells[3].intern(),
                    cells[4].intern(),
                    arguments,
                    null,
                    false));
        }
        if (lines.isEmpty()) {
            throw new IOException(file + " has no event after its header row");
        }
        return lines;
    }

    private static List<Line> seeded(List<String> templates, int count, boolean traces) {
        Random random = new Random(1);
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String template = pick(templates, random);
            List<Object> arguments = new ArrayList<>();
            for (int at = template.indexOf("{}"); at >= 0; at = template.indexOf("{}", at + 2)) {
                arguments.add(argument(template.charAt(at + 2), random));
            }
            lines.add(new Line(
                    timeOf(i),
                    pick(LEVELS, random),
                    ("http-nio-8080-exec-" + random.nextInt(10)).intern(),
                    className(random),
                    template.replaceAll("\\{}.", "{}").intern(),
                    arguments,
                    traces ? throwable(random) : null,
                    false));
        }
        return lines;
    }

    /** A busy application's times. Ones that jump would defeat the peers' date caches. */
    private static long timeOf(int index) {
        return 1_772_368_496_789L + index / EVENTS_PER_MILLISECOND;
    }

    private static Object argument(char kind, Random random) {
        return switch (kind) {
            case 'n' -> random.nextInt(1 << (1 + random.nextInt(16)));
            case 'i' -> "10.0." + random.nextInt(256) + "." + random.nextInt(256) + ":" + random.nextInt(65536);
            case 'u' -> new UUID(random.nextLong(), random.nextLong());
            case 'p' -> "/var/lib/shop/export-" + random.nextInt(1000) + ".csv";
            default -> pick(List.of("ada", "grace", "edsger", "barbara"), random);
        };
    }

    private static Throwable throwable(Random random) {
        StackTraceElement[] frames = new StackTraceElement[FRAMES];
        Random stack = new Random(random.nextInt(8));
        for (int i = 0; i < FRAMES; i++) {
            String folder = PACKAGES.get(APP_FRAMES.contains(i) ? 0 : 1 + stack.nextInt(2));
            String type = (folder + "." + pick(CLASSES, stack)).intern();
            String file = (type.substring(type.lastIndexOf('.') + 1) + ".java").intern();
            frames[i] = new StackTraceElement(
                    type, pick(List.of("invoke", "doFilter", "handle"), stack), file, stack.nextInt(900));
        }
        Throwable throwable = new IllegalStateException("Order " + random.nextInt(100_000) + " has no payment");
        throwable.setStackTrace(frames);
        return throwable;
    }

    private static String className(Random random) {
        return (pick(PACKAGES, random) + "." + pick(CLASSES, random)).intern();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
