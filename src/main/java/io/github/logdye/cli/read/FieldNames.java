package io.github.logdye.cli.read;

import java.util.HashMap;
import java.util.Map;

/** The usual names of each part of an event in JSON and logfmt. A nested key is written with dots, as in {@code log.level}. */
public final class FieldNames {
    /** What a field is for. */
    public enum Use {
        /** Is shown as a key and a value, like any other that is left over. */
        NONE,
        /** Has become a part of the event. */
        TAKEN,
        TIME,
        LEVEL,
        LOGGER,
        THREAD,
        MESSAGE,
        /** As text, as an array of lines or frames, or as nested objects. */
        TRACE,
        /** The fraction of a time that is given in seconds. */
        NANOS,
        /** What fills the <code>{}</code> of the message. */
        ARGUMENTS,
        /** GELF's message and trace in one, or the trace alone. */
        FULL_MESSAGE,
        ERROR_TYPE,
        ERROR_MESSAGE,
        MARKERS,
        /** Says which process wrote the log. */
        ORIGIN,
        /** Is left out if it is 0, "" or {}, which it is unless the application set it up. */
        OPTIONAL,
        /** Is left out if an earlier field has the same value. */
        COPY,
        BOILERPLATE
    }

    /**
     * What a key means.
     *
     * @param rank the lowest wins where an event has several keys for one use
     * @param beside a key that the event must have too, since an application might use this one itself; or ""
     */
    record KeyMeaning(Use use, int rank, String beside) {}

    static final KeyMeaning UNKNOWN = new KeyMeaning(Use.NONE, 0, "");

    private final Map<String, KeyMeaning> meanings = new HashMap<>();

    /** Takes the user's own names, which come before the usual ones. */
    public FieldNames(Map<Use, String> own) {
        own.forEach((use, key) -> meanings.put(key, new KeyMeaning(use, 0, "")));
        // "a+b" is the key a, in an event that has the key b too.
        add(Use.TIME, "@timestamp timestamp time ts @t timeMillis asctime __REALTIME_TIMESTAMP");
        add(Use.TIME, "instant.epochSecond timestampSeconds timestamp.seconds");
        add(Use.NANOS, "instant.nanoOfSecond timestampNanos timestamp.nanos");
        add(Use.LEVEL, "log.level _level_name level levelname severity lvl @l PRIORITY+MESSAGE");
        add(Use.LOGGER, "log.logger logger_name loggerName logger.name _log_logger _logger_name logger _logger");
        add(Use.LOGGER, "component name SYSLOG_IDENTIFIER");
        add(Use.THREAD, "process.thread.name thread_name threadName thread.name _process_thread_name _thread_name");
        add(Use.THREAD, "thread _thread");
        add(Use.MESSAGE, "short_message formattedMessage message msg @m MESSAGE");
        add(Use.ARGUMENTS, "arguments+loggerName");
        add(Use.FULL_MESSAGE, "full_message+short_message");
        add(Use.TRACE, "throwable thrown error.stack_trace _error_stack_trace stack_trace exception");
        add(Use.TRACE, "exception.stacktrace stacktrace stackTrace _exception.stackTrace error.stack err.stack");
        add(Use.TRACE, "exc_info @x");
        add(Use.ERROR_TYPE, "error.type _error_type errorType error.class error.kind err.type err.name");
        add(Use.ERROR_TYPE, "_exception.class");
        add(Use.ERROR_MESSAGE, "error.message _error_message errorMessage err.message _exception.message");
        add(Use.MARKERS, "markers tags marker.name");
        add(Use.ORIGIN, "process.pid process.name host.name host.hostname event.dataset source_host hostname");
        add(Use.ORIGIN, "pid+hostname service.name service.version service.environment service.node.name");
        add(Use.ORIGIN, "dd.service dd.env dd.version");
        add(Use.ORIGIN, "host+short_message _process_pid _service_name _service_version cluster.name node.name");
        add(Use.ORIGIN, "hostName+loggerName processName+loggerName processId+loggerName _PID _HOSTNAME");
        add(Use.OPTIONAL, "sequenceNumber contextMap mdc ndc context.properties service service.node");
        add(Use.OPTIONAL, "logging.googleapis.com/sourceLocation.function");
        add(Use.COPY, "logging.googleapis.com/trace logging.googleapis.com/spanId");
        add(Use.BOILERPLATE, "@version level_value ecs.version version+short_message v+hostname endOfBatch loggerFqcn");
        add(Use.BOILERPLATE, "threadId+loggerName threadPriority+loggerName sequence+loggerClassName loggerClassName");
        add(Use.BOILERPLATE, "nanoseconds+loggerName context.name+context.birthdate context.birthdate");
        add(Use.BOILERPLATE, "logging.googleapis.com/trace_sampled logging.googleapis.com/insertId");
    }

    private void add(Use use, String names) {
        for (String name : names.split(" ", -1)) {
            String[] keys = name.split("\\+", -1);
            meanings.putIfAbsent(keys[0], new KeyMeaning(use, meanings.size() + 1, keys.length > 1 ? keys[1] : ""));
        }
    }

    KeyMeaning of(String key) {
        return meanings.getOrDefault(key, UNKNOWN);
    }

    /** Tells whether a nested object's members are fields, and the object is not a message or a trace as a whole. */
    boolean isOpened(String key) {
        Use use = of(key).use;
        return use != Use.MESSAGE && use != Use.TRACE;
    }
}
