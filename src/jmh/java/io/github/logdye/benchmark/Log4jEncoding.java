package io.github.logdye.benchmark;

import ch.qos.logback.classic.LoggerContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.logging.log4j.message.SimpleMessage;

/** From a Log4j 2 event, its message formatted already, to its bytes. */
final class Log4jEncoding {
    private Log4jEncoding() {}

    static IntFunction<Object> of(List<Line> lines, LoggerContext context) {
        PatternLayout layout = PatternLayout.newBuilder()
                .setPattern("%style{%d{HH:mm:ss.SSS}}{bright_black} %highlight{%-5level} %style{[%thread]}{magenta} "
                        + "%style{%logger{1.}}{cyan} - %msg%n")
                .setDisableAnsi(false)
                .setCharset(StandardCharsets.UTF_8)
                .build();
        LogEvent[] events = lines.stream()
                .map(line -> Log4jLogEvent.newBuilder()
                        .setTimeMillis(line.time())
                        .setLevel(Level.toLevel(line.level()))
                        .setThreadName(line.thread())
                        .setLoggerName(line.logger())
                        .setMessage(new SimpleMessage(line.toEvent(context).getFormattedMessage()))
                        .build())
                .toArray(LogEvent[]::new);
        Row.LOG4J.peer.check(
                layout.toSerializable(events[0]), events[0].getMessage().getFormattedMessage());
        return line -> layout.toByteArray(events[line]);
    }
}
