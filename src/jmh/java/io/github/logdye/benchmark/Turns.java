package io.github.logdye.benchmark;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs a row's two sides in one JVM, each for one short iteration in turn, so that both meet the same spells of a busy
 * host. Each has a class loader of its own, for Logback too, so that neither shapes how the other is compiled.
 */
@State(Scope.Thread)
public class Turns {
    private static final int WARM_UP_TURNS = 10;
    private static final int WARM_UP_MILLIS = 100;
    private static final int TURNS = 10;
    private static final int TURN_MILLIS = 30;

    @Param
    public Row row;

    private final List<Supplier<?>> works = new ArrayList<>();
    private Supplier<?> current;
    private int turn;

    /** Measures in a new JVM. */
    static List<Turn> measure(Row row) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(Turns.class.getName())
                        .param("row", row.name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupIterations(WARM_UP_TURNS * 2)
                        .warmupTime(TimeValue.milliseconds(WARM_UP_MILLIS))
                        .measurementIterations(TURNS * 2)
                        .measurementTime(TimeValue.milliseconds(TURN_MILLIS))
                        .forks(1)
                        .jvmArgsAppend("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        List<Turn.Cost> costs = result.getAggregatedResult().getIterationResults().stream()
                .map(Turns::costOf)
                .toList();
        return IntStream.range(0, TURNS)
                .mapToObj(turn -> new Turn(costs.get(2 * turn), costs.get(2 * turn + 1)))
                .toList();
    }

    private static Turn.Cost costOf(IterationResult iteration) {
        return new Turn.Cost(
                iteration.getPrimaryResult().getScore(),
                iteration.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }

    @Setup
    public void load() throws ReflectiveOperationException, MalformedURLException {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        for (boolean isPeer : List.of(false, true)) {
            ClassLoader loader =
                    new URLClassLoader(classPath.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
            Thread.currentThread().setContextClassLoader(loader);
            works.add((Supplier<?>) loader.loadClass(Work.class.getName())
                    .getConstructor(String.class, boolean.class, String.class)
                    .newInstance(row.name(), isPeer, System.getProperty("events", "")));
        }
    }

    @Setup(Level.Iteration)
    public void nextTurn() {
        current = works.get(turn++ % works.size());
    }

    @Benchmark
    public Object call() {
        return current.get();
    }
}
