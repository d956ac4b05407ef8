package io.github.logdye.benchmark;

import ch.qos.logback.classic.LoggerContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.logging.log4j.message.SimpleMessage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a Log4j 2 event, its message formatted already, to its bytes. */
@State(Scope.Thread)
public class Log4jBenchmark {
    @Param(Workload.SEEDED)
    public String workload;

    private PatternLayout layout;
    private LogEvent[] events;
    private int next;

    @Setup
    public void start() throws IOException {
        layout = PatternLayout.newBuilder()
                .setPattern("%style{%d{HH:mm:ss.SSS}}{bright_black} %highlight{%-5level} %style{[%thread]}{magenta} "
                        + "%style{%logger{1.}}{cyan} - %msg%n")
                .setDisableAnsi(false)
                .setCharset(StandardCharsets.UTF_8)
                .build();
        LoggerContext context = new LoggerContext();
        events = Workload.named(workload).stream()
                .map(line -> Log4jLogEvent.newBuilder()
                        .setTimeMillis(line.time())
                        .setLevel(Level.toLevel(line.level()))
                        .setThreadName(line.thread())
                        .setLoggerName(line.logger())
                        .setMessage(new SimpleMessage(
                                Configuration.PLAIN.eventOf(line, context).getFormattedMessage()))
                        .build())
                .toArray(LogEvent[]::new);
        Configuration.COLOR_WORDS.check(
                layout.toByteArray(events[0]), events[0].getMessage().getFormattedMessage());
    }

    @Benchmark
    public byte[] encode() {
        next = next + 1 == events.length ? 0 : next + 1;
        return layout.toByteArray(events[next]);
    }
}
