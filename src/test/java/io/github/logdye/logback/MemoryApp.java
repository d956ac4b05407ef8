package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Deployment;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.event.KeyValuePair;

/** The scenarios of {@link MemoryTest}, each for a JVM with a small heap. */
@SuppressWarnings("ReachabilityFenceUsage") // After a failed assertion nothing is measured.
public final class MemoryApp {
    private static final int MEGABYTE = 1 << 20;

    private MemoryApp() {}

    public static void main(String[] args)
            throws IOException, ReflectiveOperationException, InterruptedException, ExecutionException {
        switch (args[0]) {
            case "large" -> large();
            case "controls" -> controls();
            case "distinct" -> distinct();
            case "reconfigure" -> reconfigure();
            default -> assertCollected(List.of(Deployment.run(MemoryApp.class, "useEverything")));
        }
        System.out.println("passed");
    }

    private static void large() {
        LoggerContext context = Logs.newContext();
        DyeHtmlEncoder html = new DyeHtmlEncoder();
        html.setContext(context);
        html.start();
        List<DyeEncoder> encoders = List.of(
                Encoders.dye(context, null, "16", encoder -> {}),
                Encoders.dye(context, "%-9(%replace(%msg){q, r}) %kvp%n", "never", encoder -> {}),
                html);
        List<Function<String, ILoggingEvent>> places =
                List.of(text -> Events.info("a {} b", text), text -> Events.failure(new Error(text)));
        encoders.forEach(encoder -> encoder.encode(Events.failure(new Error())));
        long before = used();

        for (String piece : List.of("z 1 \"<", "z日本", "z\n", "z\0\0\0", "z\033[31m")) {
            for (DyeEncoder encoder : encoders) {
                int count = 10 * MEGABYTE / piece.length();
                for (Function<String, ILoggingEvent> place : places) {
                    assertThat(countZ(encoder.encode(place.apply(piece.repeat(count)))))
                            .as("%s", piece)
                            .isEqualTo(count);
                }
            }
        }
        assertThat(used() - before).isLessThan(MEGABYTE);
        assertThat(context.getStatusManager().getCopyOfStatusList()).noneMatch(status -> status.getLevel() > 0);
        Reference.reachabilityFence(encoders);
    }

    /** Spelled out, they take four times the room. Logback has no need of that, and writes the event. */
    private static void controls() {
        LoggerContext context = Logs.newContext();
        List<Consumer<DyeEncoder>> setUps = List.of(encoder -> {}, encoder -> encoder.setFit("always"));
        for (Consumer<DyeEncoder> setUp : setUps) {
            DyeEncoder encoder = Encoders.dye(context, null, "16", setUp);
            byte[] output = encoder.encode(Events.info("z" + "\1".repeat(10 * MEGABYTE) + "\033[2Jz"));

            assertThat(output.length).isGreaterThan(10 * MEGABYTE);
            assertThat(countZ(output)).isEqualTo(2);
            assertThat(new String(output, output.length - 20, 20, StandardCharsets.UTF_8))
                    .doesNotContain("\033[2J");
        }
    }

    private static int countZ(byte[] output) {
        int found = 0;
        for (byte b : output) {
            found += b == 'z' ? 1 : 0;
        }
        return found;
    }

    private static void distinct() {
        Theme theme = Theme.of("default").with("thread", "hashed").with("value.id", "hashed");
        DyeEncoder encoder = Encoders.dye(
                Logs.newContext(), "%thread %logger %msg %kvp %mdc", "truecolor", settings -> settings.useTheme(theme));
        long before = 0;
        for (int i = 0; i < 2_000_000; i++) {
            before = i == 200_000 ? used() : before;
            String name = "n" + i;
            String color = "\033[38;2;" + (i & 255) + ";" + ((i >> 8) & 255) + ";" + (i >> 16) + "m";
            LoggingEvent event =
                    Events.of(Level.INFO, name, name, Map.of("id." + i, name), i % 8 == 0 ? color + name : name);
            event.addKeyValuePair(new KeyValuePair(name, name));
            if (i % 32 == 0) {
                event.setThrowableProxy(new ThrowableProxy(Events.thrownAt(new Error(), name + ".run")));
            }
            encoder.encode(event);
        }
        assertThat(used() - before).isLessThan(MEGABYTE / 2);
        Reference.reachabilityFence(encoder);
    }

    private static void reconfigure() throws InterruptedException, ExecutionException {
        String xml = Logs.appender(
                Logs.encoder("DyeEncoder", null, "<color>16</color>" + HighlightingTest.rule("a", "red")));
        Logs logs = Logs.configured(xml);
        AtomicBoolean logging = new AtomicBoolean(true);
        ExecutorService pool = Executors.newSingleThreadExecutor();
        Future<?> busy = pool.submit(() -> {
            while (logging.get()) {
                logs.log.atInfo().addKeyValue("k", List.of()).log("a {}", 1);
                LockSupport.parkNanos(50_000);
            }
        });
        List<WeakReference<?>> old = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            logs.log.info("a");
            old.add(new WeakReference<>(
                    ((MemoryAppender) logs.context.getLogger("ROOT").getAppender("OUT")).getEncoder()));
            logs.context.reset();
            logs.load(xml);
        }
        // The thread lives on, with whatever it holds, but is in the middle of no event.
        logging.set(false);
        try {
            busy.get();
            logs.context.reset();
            logs.load(xml).log.info("a");
            // Logback's statuses remember who gave them.
            logs.context.getStatusManager().clear();
            assertCollected(old);
        } finally {
            pool.shutdown();
        }
    }

    /** What a web application does between its deployment and its removal. */
    public static void useEverything() {
        Theme theme = Theme.of("dark").with("level", Dye.of("red").prefix(() -> ">"));
        Logs logs = Logs.inJava(
                "%d %level %replace(%msg){a, b} %kvp%n",
                encoder -> {
                    encoder.useTheme(theme);
                    encoder.addHighlighter((text, ranges) -> ranges.add(0, 1, "red"));
                });
        logs.log
                .atError()
                .addKeyValue("k", theme)
                .setCause(new Error())
                .log("a {}", Dye.of("bold").text(1));
        if (!logs.output().contains("\033[")) {
            throw new AssertionError("Nothing was styled");
        }
        logs.context.stop();
    }

    private static void assertCollected(List<WeakReference<?>> references) {
        for (int i = 0; i < 10 && references.stream().anyMatch(reference -> reference.get() != null); i++) {
            System.gc();
        }
        assertThat(references).allMatch(reference -> reference.get() == null);
    }

    private static long used() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
