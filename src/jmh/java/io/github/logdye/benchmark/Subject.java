package io.github.logdye.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One thing to measure: a benchmark's method, such as "DyeBenchmark.strip", and its parameters. */
record Subject(String benchmark, Configuration configuration, boolean logdye, String workload) {
    static final String STARTUP = "StartupBenchmark";

    private static final int LAUNCHES = 15;

    record Sample(double nanos, double bytes) {}

    /** Measures in a new JVM. */
    List<Sample> measure() throws RunnerException, IOException, InterruptedException {
        List<Sample> samples = new ArrayList<>();
        if (benchmark.equals(STARTUP)) {
            for (int i = 0; i < LAUNCHES; i++) {
                samples.add(new Sample(StartupBenchmark.launch(logdye), Double.NaN));
            }
            return samples;
        }
        RunResult result = new Runner(new OptionsBuilder()
                        .include("\\." + benchmark + "$")
                        .param("configuration", configuration.name())
                        .param("logdye", String.valueOf(logdye))
                        .param("workload", workload)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupIterations(6)
                        .warmupTime(TimeValue.milliseconds(500))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(300))
                        .forks(1)
                        .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
            samples.add(new Sample(
                    iteration.getPrimaryResult().getScore(),
                    iteration.getSecondaryResults().get("gc.alloc.rate.norm").getScore()));
        }
        return samples;
    }
}
