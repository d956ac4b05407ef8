package io.github.logdye.benchmark;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.FileAppender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;

/** A whole logger.info into a real file, flushed after each event as Logback does by default. */
@State(Scope.Benchmark)
public class FileBenchmark {
    private static final int VIRTUAL_THREADS = 2000;

    @Param({"true", "false"})
    public boolean logdye;

    @Param(Workload.SEEDED)
    public String workload;

    private List<Line> lines;
    private Logger[] loggers;
    private Object[][] arguments;
    private LoggerContext context;
    private Path file;

    /** Each thread's place in the lines. */
    @State(Scope.Thread)
    public static class Cursor {
        private int next;
    }

    @Setup
    public void read() throws IOException {
        lines = Workload.named(workload);
        context = new LoggerContext();
        context.setMDCAdapter(new LogbackMDCAdapter());
        loggers = lines.stream().map(line -> context.getLogger(line.logger())).toArray(Logger[]::new);
        arguments = lines.stream().map(line -> line.arguments().toArray()).toArray(Object[][]::new);
        file = Files.createTempFile("logdye-benchmark", ".log");
        FileAppender<ILoggingEvent> appender = new FileAppender<>();
        appender.setContext(context);
        appender.setFile(file.toString());
        appender.setEncoder(Configuration.PLAIN.start(logdye, context));
        appender.start();
        context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    }

    @TearDown(Level.Iteration)
    public void emptyFile() throws IOException {
        if (Files.size(file) == 0) {
            throw new IllegalStateException("Nothing was written to " + file);
        }
        Files.write(file, new byte[0]);
    }

    @TearDown
    public void deleteFile() throws IOException {
        context.stop();
        Files.delete(file);
    }

    private void log(int line) {
        loggers[line].info(lines.get(line).template(), arguments[line]);
    }

    @Benchmark
    public void oneThread(Cursor cursor) {
        cursor.next = cursor.next + 1 == loggers.length ? 0 : cursor.next + 1;
        log(cursor.next);
    }

    @Benchmark
    @Threads(2)
    public void twoThreads(Cursor cursor) {
        oneThread(cursor);
    }

    /** Each virtual thread logs once and ends. Needs Java 21. */
    @Benchmark
    @OperationsPerInvocation(VIRTUAL_THREADS)
    public boolean virtualThreads() throws ReflectiveOperationException, InterruptedException {
        ExecutorService threads = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        for (int i = 0; i < VIRTUAL_THREADS; i++) {
            int line = i % loggers.length;
            threads.execute(() -> log(line));
        }
        threads.shutdown();
        return threads.awaitTermination(1, TimeUnit.MINUTES);
    }
}
