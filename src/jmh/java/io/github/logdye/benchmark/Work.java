package io.github.logdye.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.status.Status;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** What one side of a row does. Each {@link #get} is one call, on the next of the row's lines. */
public final class Work implements Supplier<Object> {
    private final LoggerContext context = new LoggerContext();
    private final Path file = Files.createTempFile("logdye-benchmark", ".log");
    private final Configuration configuration;
    private final List<Line> lines;
    private final int count;
    private final IntFunction<Object> call;
    private int next;

    /** Takes the row's name, since the caller's enums are those of another class loader. */
    public Work(String rowName, boolean isPeer, String logFile) throws IOException, JoranException {
        Row row = Row.valueOf(rowName);
        file.toFile().deleteOnExit();
        configuration = isPeer ? row.peer : row.ours;
        lines = row.workload.lines(logFile);
        count = lines.size();
        configure();
        call = switch (row.measure) {
            case ENCODING -> row == Row.LOG4J && isPeer ? Log4jEncoding.of(lines, context) : encoding(row.workload);
            case CALLING -> calling();
            case CALLING_BELOW_LEVEL -> callingBelowLevel();
            case LAUNCHING -> throw new IllegalArgumentException(row + " needs a JVM for each call");
        };
    }

    @Override
    public Object get() {
        next = next + 1 == count ? 0 : next + 1;
        return call.apply(next);
    }

    private void configure() throws JoranException, IOException {
        context.setMDCAdapter(new LogbackMDCAdapter());
        JoranConfigurator joran = new JoranConfigurator();
        joran.setContext(context);
        String xml = configuration.xml("FileAppender", "<file>" + file + "</file>");
        joran.doConfigure(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        context.start();
        context.getLogger("check").info("Connected with password={}", "hunter2");

        for (Status status : context.getStatusManager().getCopyOfStatusList()) {
            if (status.getLevel() >= Status.WARN) {
                throw new IllegalStateException(status.toString());
            }
        }
        String output = Files.readString(file);
        configuration.check(output, "Connected");
        if (output.contains("hunter2") == configuration.hidesSecrets()) {
            throw new IllegalStateException("Masked wrongly: " + output);
        }
    }

    private IntFunction<Object> encoding(Workload workload) {
        Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        Encoder<ILoggingEvent> encoder = ((FileAppender<ILoggingEvent>) root.getAppender("OUT")).getEncoder();
        ILoggingEvent[] events =
                lines.stream().map(line -> line.toEvent(context)).toArray(ILoggingEvent[]::new);
        configuration.check(new String(encoder.encode(events[0]), UTF_8), events[0].getFormattedMessage());
        // An event remembers the text of its frames, so a reused one would spare Logback most of its work on a trace.
        return workload == Workload.TRACES
                ? line -> encoder.encode(lines.get(line).toEvent(context))
                : line -> encoder.encode(events[line]);
    }

    /** The file is flushed after each event, as Logback does by default. */
    private IntFunction<Object> calling() {
        Logger[] loggers =
                lines.stream().map(line -> context.getLogger(line.logger())).toArray(Logger[]::new);
        Object[][] arguments =
                lines.stream().map(line -> line.arguments().toArray()).toArray(Object[][]::new);
        return line -> {
            if (line == 0) {
                emptyFile();
            }
            loggers[line].info(lines.get(line).template(), arguments[line]);
            return file;
        };
    }

    private IntFunction<Object> callingBelowLevel() {
        Logger logger = context.getLogger("shop.Orders");
        String[] threads = lines.stream().map(Line::thread).toArray(String[]::new);
        return line -> {
            logger.debug("Waiting for {}", threads[line]);
            return logger;
        };
    }

    /** A file that only grew would have the system write it to disk during the other side's turn. */
    private void emptyFile() {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            // Not to zero, which some file systems take as a cue to flush.
            channel.truncate(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
