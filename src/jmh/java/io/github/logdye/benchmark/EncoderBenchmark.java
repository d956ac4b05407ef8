package io.github.logdye.benchmark;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import java.io.IOException;
import java.util.List;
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

    private final LoggerContext context = new LoggerContext();
    private Encoder<ILoggingEvent> encoder;
    private List<Line> lines;
    private ILoggingEvent[] events;
    private int next;

    @Setup
    public void start() throws IOException {
        encoder = configuration.start(logdye, context);
        lines = Workload.named(workload);
        events =
                lines.stream().map(line -> configuration.eventOf(line, context)).toArray(ILoggingEvent[]::new);
        configuration.check(encoder.encode(events[0]), events[0].getFormattedMessage());
    }

    @Benchmark
    public byte[] encode() {
        return encoder.encode(events[advance()]);
    }

    /** An event remembers the text of its frames, so a reused one would spare Logback most of its work on a trace. */
    @Benchmark
    public byte[] createAndEncode() {
        return encoder.encode(configuration.eventOf(lines.get(advance()), context));
    }

    private int advance() {
        next = next + 1 == events.length ? 0 : next + 1;
        return next;
    }
}
