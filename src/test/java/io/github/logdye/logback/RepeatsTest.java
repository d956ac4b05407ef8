package io.github.logdye.logback;

import static io.github.logdye.logback.Events.failure;
import static io.github.logdye.logback.Events.thrownAt;
import static io.github.logdye.logback.WatchedConsole.BOOTS_PATTERN;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.ConsoleAppender;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A trace that a screen has just shown. */
class RepeatsTest {
    private static final String POINTER = "the same frames";

    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    private static LoggingEvent refused(String order, long secondsLater) {
        Throwable cause = thrownAt(new IOException("refused " + order), "java.net.Socket.connect", "shop.Stock.ask");
        LoggingEvent event = failure(thrownAt(new Error("no " + order, cause), "shop.Orders.place", "shop.Web.post"));
        event.setTimeStamp(event.getTimeStamp() + 1000 * secondsLater);
        return event;
    }

    @Test
    void aRepeatKeepsItsMessagesAndPointsToTheFirstByItsTime() {
        String time = console.with(BOOTS_PATTERN, "").show(refused("1", 0)).substring(0, 12);
        console.show(refused("2", 1));

        assertThat(console.traceRows(refused("3", 2))).isEqualTo("""
                java.lang.Error: no 3
                Caused by: java.io.IOException: refused 3
                  … the same frames as at %s (3rd time)
                """.formatted(time));
    }

    @Test
    void aPatternOfOnesOwnIsPointedIntoByItsOwnTimeIfItHasOne() {
        console.with("%d{ss.SSS} %m%n", "").show(refused("1", 0));
        assertThat(console.show(refused("2", 1))).contains("as at 56.789 (2nd time)");

        console.with("%m%n", "").show(refused("1", 0));
        assertThat(console.show(refused("2", 1))).contains("as above (2nd time)");
    }

    @Test
    void aRepeatKeepsOnlyTheCheckpointsThatDiffer() {
        console.with(null, "");
        String last = "";
        for (int shelf = 1; shelf <= 2; shelf++) {
            String sites = "\n\t*__checkpoint ⇢ load shelf\n\t*__checkpoint ⇢ Request to GET /stock/" + shelf
                    + "\nOriginal Stack Trace:";
            Throwable thrown = thrownAt(new Error("refused"), "io.netty.Socket.connect");
            thrown.addSuppressed(thrownAt(new Error(sites), "io.netty.Socket.connect", "io.netty.Loop.run"));
            ThrowableProxy proxy = new ThrowableProxy(thrown) {
                @Override
                public IThrowableProxy[] getSuppressed() {
                    return new IThrowableProxy[] {
                        new ThrowableProxy(thrown.getSuppressed()[0]) {
                            @Override
                            public String getClassName() {
                                return "reactor.core.publisher.FluxOnAssembly$OnAssemblyException";
                            }
                        }
                    };
                }
            };
            LoggingEvent event = Events.info("failed");
            event.setThrowableProxy(proxy);
            last = console.traceRows(event);
        }

        assertThat(last)
                .startsWith("java.lang.Error: refused\n  checkpoint ⇢ Request to GET /stock/2\n  … the same frames");
    }

    @Test
    void otherFramesOrTypesAreNoRepeat() {
        console.with(null, "").show(failure(thrownAt(new Error("x"), "shop.A.a", "org.h2.B.b", "shop.C.c")));

        assertThat(console.show(failure(thrownAt(new Error("x"), "shop.A.a", "org.h2.B.other", "shop.C.c"))))
                .doesNotContain(POINTER);
        assertThat(console.show(failure(thrownAt(new Exception("x"), "shop.A.a", "org.h2.B.b", "shop.C.c"))))
                .doesNotContain(POINTER);
    }

    @Test
    void aTraceThatIsOldOrFarUpIsShownAgain() {
        console.with(null, "").show(refused("1", 0));
        assertThat(console.show(refused("2", 59))).contains(POINTER);
        assertThat(console.show(refused("3", 61))).doesNotContain(POINTER);

        console.show(Events.info("row\n".repeat(150)));
        assertThat(console.show(refused("4", 62))).contains(POINTER);
        console.show(Events.info("row\n".repeat(60)));
        assertThat(console.show(refused("5", 63))).doesNotContain(POINTER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<repeats>keep</repeats>",
                "<stackTraces>full</stackTraces>",
                "<screen>false</screen><fit>always</fit>"
            })
    void itCanBeSwitchedOffAndIsOffWhereNobodyLooks(String setting) {
        String first = console.with(null, setting).show(refused("1", 0));

        assertThat(console.show(refused("1", 0))).isEqualTo(first).contains("at shop.Orders.place");
    }

    /** Stops the first event between its encoding and its writing. */
    public static class StallingConsole extends ConsoleAppender<ILoggingEvent> {
        final CountDownLatch encoded = new CountDownLatch(1);
        final CountDownLatch mayWrite = new CountDownLatch(1);

        @Override
        protected void writeOut(ILoggingEvent event) throws IOException {
            byte[] bytes = getEncoder().encode(event);
            if (encoded.getCount() > 0) {
                encoded.countDown();
                try {
                    mayWrite.await();
                } catch (InterruptedException e) {
                    throw new IOException(e);
                }
            }
            getOutputStream().write(bytes);
        }
    }

    @Test
    void nothingPointsToATraceThatIsNotWrittenYet() throws InterruptedException {
        Logs logs = console.with(StallingConsole.class, "", null, "").logs();
        StallingConsole appender =
                (StallingConsole) logs.context.getLogger("ROOT").getAppender("OUT");
        Thread first = new Thread(() -> logs.log.callAppenders(refused("1", 0)));
        first.start();
        appender.encoded.await();

        assertThat(console.show(refused("2", 0))).doesNotContain(POINTER).contains("at shop.Orders.place");
        appender.mayWrite.countDown();
        first.join();
        assertThat(console.show(refused("3", 0))).contains(POINTER);
    }

    @Test
    void underTrafficNoEventIsLostAndEachPointerHasItsTraceAbove() throws Exception {
        Logs logs = console.with(null, "").logs();
        CyclicBarrier start = new CyclicBarrier(8);
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Future<?>> runs = new ArrayList<>();
        for (int thread = 0; thread < 8; thread++) {
            int first = thread * 100;
            runs.add(threads.submit(() -> {
                start.await();
                for (int order = first; order < first + 100; order++) {
                    LoggingEvent event = refused("#" + order, 0);
                    event.setTimeStamp(event.getTimeStamp() + order);
                    logs.log.callAppenders(event);
                }
                return null;
            }));
        }
        for (Future<?> run : runs) {
            run.get();
        }
        threads.shutdown();

        String[] events = console.output().split("\n(?=\\S)", -1);
        Set<String> wholeAt = new HashSet<>();
        for (String event : events) {
            Matcher pointer = Pattern.compile("as at (\\S+)").matcher(event);
            if (pointer.find()) {
                assertThat(wholeAt).contains(pointer.group(1));
            } else {
                wholeAt.add(event.substring(0, 12));
            }
        }
        assertThat(events).hasSize(800);
        assertThat(wholeAt).hasSizeLessThan(800);
    }
}
