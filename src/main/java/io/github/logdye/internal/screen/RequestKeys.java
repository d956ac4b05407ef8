package io.github.logdye.internal.screen;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys that hold a request's id, in any letter case. Where an event has several, the earliest listed wins. */
public record RequestKeys(List<String> keys) {
    public static final RequestKeys USUAL = new RequestKeys(List.of(
            "traceId",
            "trace_id",
            "trace.id",
            "dd.trace_id",
            "X-B3-TraceId",
            "logging.googleapis.com/trace",
            "requestId",
            "request_id",
            "correlationId",
            "correlation_id",
            "X-Request-Id",
            "X-Correlation-Id",
            "AWSRequestId"));

    private static final List<String> SPAN_KEYS = List.of(
            "spanid",
            "span_id",
            "span.id",
            "trace_flags",
            "dd.span_id",
            "x-b3-spanid",
            "x-b3-parentspanid",
            "x-b3-sampled",
            "logging.googleapis.com/spanid",
            "logging.googleapis.com/trace_sampled");

    public RequestKeys {
        keys = List.copyOf(keys);
    }

    /** Returns the entry with the earliest listed key, of those that may serve; or null. */
    public <T> @Nullable T firstOf(Collection<T> entries, Function<T, String> keyOf, Predicate<T> mayServe) {
        T best = null;
        int bestRank = keys.size();
        for (T entry : entries) {
            String key = keyOf.apply(entry);
            for (int rank = 0; rank < bestRank; rank++) {
                if (keys.get(rank).equalsIgnoreCase(key) && mayServe.test(entry)) {
                    best = entry;
                    bestRank = rank;
                }
            }
        }
        return best;
    }

    /** Tells the keys that tracing libraries add to the id. Beside a request's tag, they tell a reader nothing. */
    public static boolean isSpanKey(String key) {
        return SPAN_KEYS.contains(key.toLowerCase(Locale.ROOT));
    }

    /** Tells an id from what tracing libraries put there between requests: nothing, zeros or a dash. */
    public static boolean isId(String value) {
        for (int i = 0; i < value.length(); i++) {
            if ("0- ".indexOf(value.charAt(i)) < 0) {
                return !value.equals("null");
            }
        }
        return false;
    }
}
