package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;
import static io.github.logdye.cli.json.JsonTree.ROOT;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of one kind of JSON log. A key in a nested object is written with dots, as in {@code log.level}. */
final class JsonFormat {
    /** Spring Boot's, in its nested and its earlier flat form, and that of Elastic's own encoders. */
    private static final JsonFormat ECS = new JsonFormat("")
            .with(FieldUse.TIME, "@timestamp")
            .with(FieldUse.LEVEL, "log.level")
            .with(FieldUse.LOGGER, "log.logger")
            .with(FieldUse.THREAD, "process.thread.name")
            .with(FieldUse.MESSAGE, "message")
            .with(FieldUse.TRACE, "error.stack_trace")
            .with(FieldUse.PART_OF_TRACE, "error.type", "error.message")
            .with(FieldUse.ORIGIN, "process.pid", "service", "event.dataset")
            .with(FieldUse.ORIGIN_IN_PLACE, "service.name", "service.version", "service.environment")
            .with(FieldUse.ORIGIN_IN_PLACE, "service.node.name", "host.name", "host.hostname", "process.name")
            .with(FieldUse.MARKERS, "tags")
            .with(FieldUse.BOILERPLATE, "ecs.version");

    private static final JsonFormat GELF = new JsonFormat("_")
            .with(FieldUse.TIME, "timestamp")
            .with(FieldUse.LEVEL, "_level_name")
            .with(FieldUse.SYSLOG_LEVEL, "level")
            .with(FieldUse.LOGGER, "_log_logger", "_logger_name", "_logger")
            .with(FieldUse.THREAD, "_process_thread_name", "_thread_name", "_thread")
            .with(FieldUse.MESSAGE, "short_message")
            .with(FieldUse.FULL_MESSAGE, "full_message")
            .with(FieldUse.TRACE, "_error_stack_trace")
            .with(FieldUse.PART_OF_TRACE, "_error_type", "_error_message")
            .with(FieldUse.ORIGIN, "host", "_process_pid", "_service_version")
            .with(FieldUse.ORIGIN_IN_PLACE, "_service_name")
            .with(FieldUse.BOILERPLATE, "version");

    /** Logback's {@code JsonEncoder}. */
    private static final JsonFormat LOGBACK = new JsonFormat("")
            .with(FieldUse.TIME, "timestamp")
            .with(FieldUse.LEVEL, "level")
            .with(FieldUse.LOGGER, "loggerName")
            .with(FieldUse.THREAD, "threadName")
            .with(FieldUse.MESSAGE, "formattedMessage")
            .with(FieldUse.TEMPLATE, "message")
            .with(FieldUse.ARGUMENTS, "arguments")
            .withThrowable("throwable", TraceKeys.LOGBACK)
            .with(FieldUse.MARKERS, "markers")
            .with(FieldUse.ENTRIES, "mdc", "kvpList")
            .with(FieldUse.ORIGIN, "context.properties")
            .with(FieldUse.OPTIONAL, "sequenceNumber")
            .with(FieldUse.BOILERPLATE, "nanoseconds", "context.name", "context.birthdate");

    /** Spring Boot's, logstash-logback-encoder's and Log4j 2's, with the names that fields are most often changed to. */
    private static final JsonFormat LOGSTASH = new JsonFormat("")
            .with(FieldUse.TIME, "@timestamp", "timestamp", "time", "ts")
            .with(FieldUse.LEVEL, "level", "severity")
            .with(FieldUse.LOGGER, "logger_name", "logger")
            .with(FieldUse.THREAD, "thread_name", "thread")
            .with(FieldUse.MESSAGE, "message", "msg")
            .with(FieldUse.TRACE, "stack_trace", "stacktrace", "exception", "exception.stacktrace")
            .with(FieldUse.PART_OF_TRACE, "exception.exception_class", "exception.exception_message")
            .with(FieldUse.ORIGIN_IN_PLACE, "source_host")
            .with(FieldUse.MARKERS, "tags")
            .with(FieldUse.BOILERPLATE, "@version", "level_value");

    /** Log4j 2's {@code JsonLayout}, and the template of that name. */
    private static final JsonFormat LOG4J = new JsonFormat("")
            .with(FieldUse.TIME, "timeMillis")
            .with(FieldUse.SECONDS, "instant.epochSecond")
            .with(FieldUse.NANOS, "instant.nanoOfSecond")
            .with(FieldUse.LEVEL, "level")
            .with(FieldUse.LOGGER, "loggerName")
            .with(FieldUse.THREAD, "thread")
            .with(FieldUse.MESSAGE, "message")
            .withThrowable("thrown", TraceKeys.LOG4J)
            .with(FieldUse.OPTIONAL, "contextMap")
            .with(FieldUse.MARKERS, "marker.name")
            .with(FieldUse.BOILERPLATE, "endOfBatch", "loggerFqcn", "threadId", "threadPriority");

    /** Google Cloud's, as Log4j 2's template {@code GcpLayout} writes it. */
    private static final JsonFormat GOOGLE_CLOUD = new JsonFormat("")
            .with(FieldUse.TIME, "timestamp", "time")
            .with(FieldUse.SECONDS, "timestampSeconds")
            .with(FieldUse.NANOS, "timestampNanos")
            .with(FieldUse.LEVEL, "severity")
            .with(FieldUse.LOGGER, "logger", "_logger")
            .with(FieldUse.THREAD, "thread", "_thread")
            .with(FieldUse.MESSAGE_AND_TRACE, "message")
            .with(FieldUse.TRACE, "exception", "_exception.stackTrace")
            .with(FieldUse.PART_OF_TRACE, "_exception.class", "_exception.message")
            .with(FieldUse.COPY, "logging.googleapis.com/trace", "logging.googleapis.com/spanId")
            .with(FieldUse.OPTIONAL, "logging.googleapis.com/sourceLocation.function")
            .with(FieldUse.BOILERPLATE, "logging.googleapis.com/trace_sampled", "logging.googleapis.com/insertId");

    /** JBoss LogManager's, which Quarkus, Keycloak and WildFly write. */
    private static final JsonFormat JBOSS = new JsonFormat("")
            .with(FieldUse.TIME, "timestamp")
            .with(FieldUse.LEVEL, "level")
            .with(FieldUse.LOGGER, "loggerName")
            .with(FieldUse.THREAD, "threadName")
            .with(FieldUse.MESSAGE, "message")
            .withThrowable("exception", TraceKeys.JBOSS)
            .with(FieldUse.TRACE, "stackTrace")
            .with(FieldUse.PART_OF_TRACE, "errorType", "errorMessage")
            .with(FieldUse.ENTRIES, "mdc")
            .with(FieldUse.ORIGIN, "hostName", "processName", "processId")
            .with(FieldUse.OPTIONAL, "ndc")
            .with(FieldUse.BOILERPLATE, "sequence", "loggerClassName", "threadId");

    /** That of pino and Bunyan, which a Java service's neighbours in a pod may write. */
    private static final JsonFormat PINO = new JsonFormat("")
            .with(FieldUse.TIME, "time", "timestamp", "@timestamp")
            .with(FieldUse.LEVEL_IN_TENS, "level")
            .with(FieldUse.LOGGER, "name")
            .with(FieldUse.MESSAGE, "msg", "message")
            .with(FieldUse.TRACE, "err.stack")
            .with(FieldUse.PART_OF_TRACE, "err.type", "err.name", "err.message")
            .with(FieldUse.ORIGIN, "pid", "hostname")
            .with(FieldUse.BOILERPLATE, "v");

    private final Map<String, FieldUse> uses = new HashMap<>();
    private final String keyMark;
    private TraceKeys traceKeys = TraceKeys.LOGBACK;

    private JsonFormat(String keyMark) {
        this.keyMark = keyMark;
    }

    private JsonFormat with(FieldUse use, String... keys) {
        for (String key : keys) {
            uses.put(key, use);
        }
        return this;
    }

    private JsonFormat withThrowable(String key, TraceKeys keys) {
        traceKeys = keys;
        return with(FieldUse.THROWABLE, key);
    }

    /** Tells the format by the keys of the object that was just read. */
    static JsonFormat of(JsonTree tree) {
        if (has(tree, "@version")) {
            return LOGSTASH;
        }
        if (tree.member(tree.member(ROOT, "log"), "level") != NONE || has(tree, "log.level")) {
            return ECS;
        }
        if (has(tree, "short_message")) {
            return GELF;
        }
        if (has(tree, "timestampSeconds") || has(tree, "logging.googleapis.com/insertId")) {
            return GOOGLE_CLOUD;
        }
        if (has(tree, "endOfBatch")) {
            return LOG4J;
        }
        if (has(tree, "loggerName") || has(tree, "threadName")) {
            return has(tree, "loggerClassName") || has(tree, "sequence") || has(tree, "stackTrace") ? JBOSS : LOGBACK;
        }
        return tree.is(tree.member(ROOT, "level"), JsonTree.JsonType.NUMBER) ? PINO : LOGSTASH;
    }

    private static boolean has(JsonTree tree, String key) {
        return tree.member(ROOT, key) != NONE;
    }

    TraceKeys traceKeys() {
        return traceKeys;
    }

    @Nullable
    FieldUse useOf(String key) {
        return uses.get(key);
    }

    /** Returns a key as the application gave it. */
    String shown(String key) {
        return key.length() > keyMark.length() && key.startsWith(keyMark) ? key.substring(keyMark.length()) : key;
    }
}
