package io.github.logdye.scaling;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.status.Status;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.DyeHtmlEncoder;
import io.github.logdye.logback.Encoders;
import io.github.logdye.logback.Logs;
import io.github.logdye.logback.StripEncoder;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Prints how much longer an event takes at ten times the size: near 10 is linear, and near 100 quadratic. */
public final class Scaling {
    /** Ten times the first is still under the length at which highlighting stops. */
    private static final int[] SIZES = {3_000, 1_000_000};

    private static final double SUSPECT = 15;
    private static final double NOT_LINEAR = 30;
    private static final String PATTERN = "%d %-5level %msg %kvp %mdc%n%ex";
    private static final String CUTTING_PATTERN = "%-9.9msg %9.-9X{user} %-9.9kvp %.9mdc %.9ex%n";
    // The thread's own time leaves out other processes and the collector.
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private Scaling() {}

    /** The argument, a regex, picks rows by name. */
    public static void main(String[] args) {
        Pattern wanted = Pattern.compile(args.length == 0 ? "" : args[0]);
        LoggerContext context = Logs.newContext();
        Map<String, Encoder<ILoggingEvent>> encoders = encoders(context);
        double worst = 0;
        String worstName = null;
        for (int size : SIZES) {
            for (Map.Entry<String, IntFunction<LoggingEvent>> event :
                    AwkwardEvents.byName().entrySet()) {
                for (Map.Entry<String, Encoder<ILoggingEvent>> encoder : encoders.entrySet()) {
                    String name = event.getKey() + ", " + encoder.getKey() + ", " + size;
                    double ratio =
                            wanted.matcher(name).find() ? ratio(name, encoder.getValue(), event.getValue(), size) : 0;
                    worstName = ratio > worst ? name : worstName;
                    worst = Math.max(worst, ratio);
                }
            }
        }
        // An encoder that gave up on an event would look fast.
        List<Status> failures = context.getStatusManager().getCopyOfStatusList().stream()
                .filter(status -> status.getLevel() > Status.INFO)
                .toList();
        failures.forEach(System.out::println);
        System.out.println(
                worstName == null ? "No row matches " + wanted : "Worst: %.1f for %s".formatted(worst, worstName));
        System.exit(worstName != null && worst < NOT_LINEAR && failures.isEmpty() ? 0 : 1);
    }

    private static double ratio(
            String name, Encoder<ILoggingEvent> encoder, IntFunction<LoggingEvent> events, int size) {
        LoggingEvent small = events.apply(size);
        LoggingEvent large = events.apply(10 * size);
        long smallTime = Long.MAX_VALUE;
        long largeTime = Long.MAX_VALUE;
        // Each keeps its best time, so further rounds remove only warm-up and noise.
        int rounds = size < 100_000 ? 10 : 1;
        for (int round = 0; round < rounds || (round < 4 * rounds && largeTime > SUSPECT * smallTime); round++) {
            smallTime = Math.min(smallTime, Math.min(nanos(encoder, small), nanos(encoder, small)));
            largeTime = Math.min(largeTime, nanos(encoder, large));
        }
        double ratio = (double) largeTime / smallTime;
        System.out.printf("%-58s %9.3f ms %9.3f ms %6.1f%n", name, smallTime / 1e6, largeTime / 1e6, ratio);
        return ratio;
    }

    private static long nanos(Encoder<ILoggingEvent> encoder, LoggingEvent event) {
        event.prepareForDeferredProcessing();
        long start = CLOCK.getCurrentThreadCpuTime();
        encoder.encode(event);
        return Math.max(1, CLOCK.getCurrentThreadCpuTime() - start);
    }

    private static Map<String, Encoder<ILoggingEvent>> encoders(LoggerContext context) {
        Map<String, Encoder<ILoggingEvent>> encoders = new LinkedHashMap<>();
        encoders.put("colour", Encoders.dye(context, PATTERN, "truecolor", encoder -> encoder.setNewlines("indent")));
        encoders.put("plain", Encoders.dye(context, PATTERN, "never", encoder -> {}));
        encoders.put("widths", Encoders.dye(context, CUTTING_PATTERN, "truecolor", encoder -> {}));
        encoders.put("fitted", Encoders.dye(context, new DyeEncoder().getPattern(), "truecolor", encoder -> {
            encoder.setFit("always");
            encoder.setWidth("120");
        }));
        DyeHtmlEncoder html = new DyeHtmlEncoder();
        html.setContext(context);
        html.setPattern(PATTERN);
        html.setCharset(UTF_8);
        html.start();
        encoders.put("HTML", html);
        encoders.put("strip", stripping(Encoders.stock(context, PATTERN), context));
        encoders.put("strip JSON", stripping(new JsonEncoder(), context));
        return encoders;
    }

    private static StripEncoder stripping(Encoder<ILoggingEvent> wrapped, LoggerContext context) {
        StripEncoder encoder = new StripEncoder();
        encoder.setContext(context);
        encoder.setEncoder(wrapped);
        encoder.start();
        return encoder;
    }
}
