package depot;

import co.elastic.logging.log4j2.EcsLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.core.StringLayout;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.DefaultConfiguration;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.core.layout.JsonLayout;
import org.apache.logging.log4j.layout.template.json.JsonTemplateLayout;
import org.apache.logging.log4j.message.SimpleMessage;
import org.apache.logging.log4j.util.SortedArrayStringMap;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.JsonFormatter;
import org.jboss.logmanager.formatters.StructuredFormatter.ExceptionOutputType;

/** Writes the same two events in each JSON format, one file a format. */
public final class Stock {
    private static final Configuration CONFIGURATION = new DefaultConfiguration();
    private static final Map<String, String> MDC = Map.of("shelf", "4");

    private record Event(String time, String level, String thread, String message, Throwable thrown) {}

    private static final List<Event> EVENTS = List.of(
            new Event("2026-12-24T10:00:00.123Z", "INFO", "main", "Loaded 12 shelves", null),
            new Event("2026-12-24T10:00:01.623Z", "ERROR", "worker-2", "Restock failed", failure()));

    private Stock() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        for (boolean asString : new boolean[] {false, true}) {
            StringLayout layout = JsonLayout.newBuilder()
                    .setConfiguration(CONFIGURATION)
                    .setCompact(true)
                    .setEventEol(true)
                    .setProperties(true)
                    .setStacktraceAsString(asString)
                    .setIncludeTimeMillis(asString)
                    .build();
            write(folder.resolve(asString ? "log4j-layout-strings.json" : "log4j-layout.json"), layout);
        }
        write(
                folder.resolve("log4j-layout-pretty.json"),
                JsonLayout.newBuilder()
                        .setConfiguration(CONFIGURATION)
                        .setProperties(true)
                        .build());
        write(folder.resolve("log4j-gcp.json"), template("GcpLayout"));
        write(folder.resolve("log4j-gelf.json"), template("GelfLayout"));
        write(folder.resolve("log4j-logstash.json"), template("LogstashJsonEventLayoutV1"));
        write(folder.resolve("log4j-ecs.json"), template("EcsLayout"));
        write(
                folder.resolve("ecs-array.json"),
                EcsLayout.newBuilder()
                        .setConfiguration(CONFIGURATION)
                        .setServiceName("depot")
                        .setStackTraceAsArray(true)
                        .build());
        write(folder.resolve("jboss.json"), ExceptionOutputType.DETAILED);
        write(folder.resolve("jboss-formatted.json"), ExceptionOutputType.FORMATTED);
        write(folder.resolve("jboss-both.json"), ExceptionOutputType.DETAILED_AND_FORMATTED);
    }

    private static StringLayout template(String name) {
        return JsonTemplateLayout.newBuilder()
                .setConfiguration(CONFIGURATION)
                .setEventTemplateUri("classpath:" + name + ".json")
                .build();
    }

    private static void write(Path file, StringLayout layout) throws IOException {
        StringBuilder log = new StringBuilder();
        for (Event event : EVENTS) {
            log.append(layout.toSerializable(Log4jLogEvent.newBuilder()
                    .setTimeMillis(Instant.parse(event.time).toEpochMilli())
                    .setLevel(Level.valueOf(event.level))
                    .setLoggerName(Stock.class.getName())
                    .setThreadName(event.thread)
                    .setMarker(event.thrown == null ? MarkerManager.getMarker("SUCCESS") : null)
                    .setMessage(new SimpleMessage(event.message))
                    .setContextData(new SortedArrayStringMap(MDC))
                    .setThrown(event.thrown)
                    .build()));
        }
        Files.writeString(file, log.toString().replaceAll("(host\":\")[^\"]*", "$1app-1"));
    }

    private static void write(Path file, ExceptionOutputType exceptions) throws IOException {
        JsonFormatter formatter = new JsonFormatter();
        formatter.setExceptionOutputType(exceptions);
        StringBuilder log = new StringBuilder();
        for (Event event : EVENTS) {
            java.util.logging.Level level =
                    event.thrown == null ? org.jboss.logmanager.Level.INFO : org.jboss.logmanager.Level.ERROR;
            ExtLogRecord record = new ExtLogRecord(level, event.message, "org.jboss.logging.Logger");
            record.setInstant(Instant.parse(event.time));
            record.setLoggerName(Stock.class.getName());
            record.setThreadName(event.thread);
            record.setMdc(MDC);
            record.setThrown(event.thrown);
            record.setHostName("app-1");
            record.setProcessName("depot");
            record.setProcessId(7);
            log.append(formatter.format(record));
        }
        Files.writeString(file, log);
    }

    private static Exception failure() {
        StackTraceElement main = frame("depot.Stock", "main", 9);
        Exception cause = new IOException("shelf file is empty");
        cause.setStackTrace(new StackTraceElement[] {
            frame("org.h2.Table", "add", 4),
            frame("org.hibernate.Session", "flush", 5),
            frame("org.hibernate.Session", "persist", 6),
            frame("depot.Stock", "load", 6),
            main
        });
        Exception closing = new IllegalArgumentException("not open");
        closing.setStackTrace(new StackTraceElement[] {frame("depot.Stock", "close", 8), main});
        Exception failure = new IllegalStateException("cannot restock", cause);
        failure.setStackTrace(new StackTraceElement[] {frame("depot.Stock", "restock", 7), main});
        failure.addSuppressed(closing);
        return failure;
    }

    private static StackTraceElement frame(String type, String method, int line) {
        return new StackTraceElement(type, method, type.substring(type.lastIndexOf('.') + 1) + ".java", line);
    }
}
