package io.github.logdye.benchmark;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a Logback event to its bytes. */
@State(Scope.Thread)
public class EncoderBenchmark {
    @Param
    public Configuration configuration;

    @Param({"true", "false"})
    public boolean logdye;

    @Param(Workload.SEEDED)
    public String workload;

    private Encoder<ILoggingEvent> encoder;
    private ILoggingEvent[] events;
    private int next;

    @Setup
    public void start() throws IOException {
        LoggerContext context = new LoggerContext();
        encoder = configuration.start(logdye, context);
        events = Workload.named(workload).stream()
                .map(line -> configuration.eventOf(line, context))
                .toArray(ILoggingEvent[]::new);
        configuration.check(encoder.encode(events[0]), events[0].getFormattedMessage());
    }

    @Benchmark
    public byte[] encode() {
        next = next + 1 == events.length ? 0 : next + 1;
        return encoder.encode(events[next]);
    }
}
