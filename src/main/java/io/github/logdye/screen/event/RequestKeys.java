package io.github.logdye.screen.event;

import java.util.List;

/** The keys that hold a request's id, in any letter case. Where an event has several, the earliest listed wins. */
public record RequestKeys(List<String> keys) {
    public static final RequestKeys USUAL = new RequestKeys(List.of(
            "traceId",
            "trace_id",
            "trace.id",
            "requestId",
            "request_id",
            "correlationId",
            "correlation_id",
            "X-Request-Id"));

    public RequestKeys {
        keys = List.copyOf(keys);
    }

    /** Returns a key's place in the list, or -1. */
    public int rankOf(String key) {
        for (int i = 0; i < keys.size(); i++) {
            if (keys.get(i).equalsIgnoreCase(key)) {
                return i;
            }
        }
        return -1;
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
