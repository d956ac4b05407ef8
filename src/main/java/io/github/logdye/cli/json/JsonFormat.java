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
            .with(FieldUse.BOILERPLATE, "ecs.version");

    private static final JsonFormat GELF = new JsonFormat("_")
            .with(FieldUse.TIME, "timestamp")
            .with(FieldUse.LEVEL, "_level_name")
            .with(FieldUse.SYSLOG_LEVEL, "level")
            .with(FieldUse.LOGGER, "_log_logger", "_logger_name")
            .with(FieldUse.THREAD, "_process_thread_name", "_thread_name")
            .with(FieldUse.MESSAGE, "short_message")
            .with(FieldUse.FULL_MESSAGE, "full_message")
            .with(FieldUse.TRACE, "_error_stack_trace")
            .with(FieldUse.PART_OF_TRACE, "_error_type", "_error_message")
            .with(FieldUse.ORIGIN, "host", "_process_pid", "_service_version")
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
            .with(FieldUse.THROWABLE, "throwable")
            .with(FieldUse.ENTRIES, "mdc", "kvpList")
            .with(FieldUse.ORIGIN, "context.properties")
            .with(FieldUse.SEQUENCE_NUMBER, "sequenceNumber")
            .with(FieldUse.BOILERPLATE, "nanoseconds", "context.name", "context.birthdate");

    /** Spring Boot's and logstash-logback-encoder's, with the names that their fields are most often changed to. */
    private static final JsonFormat LOGSTASH = new JsonFormat("")
            .with(FieldUse.TIME, "@timestamp", "timestamp", "time", "ts")
            .with(FieldUse.LEVEL, "level", "severity")
            .with(FieldUse.LOGGER, "logger_name", "logger")
            .with(FieldUse.THREAD, "thread_name", "thread")
            .with(FieldUse.MESSAGE, "message", "msg")
            .with(FieldUse.TRACE, "stack_trace", "stacktrace", "exception")
            .with(FieldUse.BOILERPLATE, "@version", "level_value");

    private final Map<String, FieldUse> uses = new HashMap<>();
    private final String keyMark;

    private JsonFormat(String keyMark) {
        this.keyMark = keyMark;
    }

    private JsonFormat with(FieldUse use, String... keys) {
        for (String key : keys) {
            uses.put(key, use);
        }
        return this;
    }

    /** Tells the format by the keys of the object that was just read. */
    static JsonFormat of(JsonTree tree) {
        if (tree.member(ROOT, "@version") != NONE) {
            return LOGSTASH;
        }
        if (tree.member(tree.member(ROOT, "log"), "level") != NONE || tree.member(ROOT, "log.level") != NONE) {
            return ECS;
        }
        if (tree.member(ROOT, "short_message") != NONE) {
            return GELF;
        }
        return tree.member(ROOT, "loggerName") != NONE || tree.member(ROOT, "threadName") != NONE ? LOGBACK : LOGSTASH;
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
