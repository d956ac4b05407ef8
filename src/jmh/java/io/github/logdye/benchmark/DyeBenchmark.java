package io.github.logdye.benchmark;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import io.github.logdye.Dye;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.fusesource.jansi.Ansi;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Styling a short string, and stripping a line that Logback's colour words wrote. */
@State(Scope.Thread)
public class DyeBenchmark {
    private static final Dye DYE = Dye.of("bold", "red");
    private static final Pattern SGR = Pattern.compile("\033\\[[;\\d]*m");

    @Param(Workload.SEEDED)
    public String workload;

    public String word = "payment failed";

    private String[] colored;
    private String[] clean;
    private int next;

    @Setup
    public void start() throws IOException {
        LoggerContext context = new LoggerContext();
        Encoder<ILoggingEvent> encoder = Configuration.COLOR_WORDS.start(false, context);
        colored = Workload.named(workload).stream()
                .map(line ->
                        new String(encoder.encode(Configuration.PLAIN.eventOf(line, context)), StandardCharsets.UTF_8))
                .toArray(String[]::new);
        clean = new String[colored.length];
        for (int i = 0; i < clean.length; i++) {
            clean[i] = SGR.matcher(colored[i]).replaceAll("");
        }
    }

    private int next() {
        next = next + 1 == colored.length ? 0 : next + 1;
        return next;
    }

    @Benchmark
    public String apply() {
        return DYE.apply(word);
    }

    @Benchmark
    public String jansi() {
        return Ansi.ansi().bold().fgRed().a(word).reset().toString();
    }

    @Benchmark
    public String strip() {
        return Dye.strip(colored[next()]);
    }

    @Benchmark
    public String regex() {
        return SGR.matcher(colored[next()]).replaceAll("");
    }

    @Benchmark
    public String stripClean() {
        return Dye.strip(clean[next()]);
    }

    @Benchmark
    public String regexClean() {
        return SGR.matcher(clean[next()]).replaceAll("");
    }
}
