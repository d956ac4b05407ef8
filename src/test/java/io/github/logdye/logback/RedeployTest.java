package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.ChildJvm.Sink;
import io.github.logdye.testing.Deployment;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.MarkerFactory;

/**
 * An application that has logged to a terminal leaves no class loader behind. Two things in JDK 17 can hold one: the
 * thread that waits for {@code stty} keeps the first, and a call of a record's generated {@code equals} keeps the last.
 * To find such a call, run with {@code -Djava.lang.invoke.MethodHandle.TRACE_METHOD_LINKAGE=true}.
 */
@Tag("slow")
class RedeployTest {
    /** Deploys the application three times, as a servlet container would. */
    public static final class Container {
        public static void main(String[] args) throws IOException, ReflectiveOperationException, InterruptedException {
            List<WeakReference<?>> loaders = List.of(deploy(), deploy(), deploy());
            for (int i = 0; i < 20 && loaders.stream().anyMatch(loader -> loader.get() != null); i++) {
                System.gc();
                Thread.sleep(50);
            }
            System.err.print(loaders.stream()
                    .map(loader -> loader.get() == null ? "gone" : "kept")
                    .toList());
        }

        private static WeakReference<?> deploy() throws IOException, ReflectiveOperationException {
            return Deployment.run(Application.class, "run");
        }
    }

    public static final class Application {
        public static void run() {
            Logger log = LoggerFactory.getLogger("shop.Orders");
            for (int i = 0; i < 4; i++) {
                if (i == 2) {
                    Logdye.restyle(Theme.of("icons").with("value.pin", Dye.of().format(pin -> "#")));
                }
                MDC.put("requestId", "request-" + i);
                log.atInfo()
                        .addKeyValue("pin", 7)
                        .addMarker(MarkerFactory.getMarker("SUCCESS"))
                        .log("Order {} {}", Dye.of("bold").text(i), "{\"items\":[" + "1,".repeat(80) + "1]}");
                log.error("Failed", new IllegalStateException("No receipt", new IOException("Out of paper")));
            }
            // Folding compares the rows of a long trace, to find a recursion.
            log.error("Failed", within(8));
            MDC.clear();
            ((LoggerContext) LoggerFactory.getILoggerFactory()).stop();
        }

        private static Throwable within(int depth) {
            return depth == 0
                    ? new IOException("Too deep")
                    : Optional.of(depth - 1).map(Application::within).orElseThrow();
        }
    }

    @Test
    void everyClassLoaderIsCollected() {
        // The terminal has no size, so stty runs and the switch then gives the width.
        Result result = ChildJvm.running(Container.class)
                .stdout(Sink.TERMINAL)
                .env("TERM", "xterm")
                .env("LOGDYE_SCREEN", "true")
                .run();

        assertThat(result.stdout()).contains("\033[", "Out of paper");
        assertThat(result.stderr()).isEqualTo("[gone, gone, gone]");
    }
}
