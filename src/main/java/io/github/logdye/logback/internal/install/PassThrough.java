package io.github.logdye.logback.internal.install;

import ch.qos.logback.core.OutputStreamAppender;
import io.github.logdye.internal.terminal.TestCapture;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The appenders and streams that are known to pass text through. Any other may be a mask. */
public final class PassThrough {
    // By name, since most of these are not on our class path.
    private static final Set<String> APPENDERS = Set.of(
            "ch.qos.logback.core.ConsoleAppender",
            "ch.qos.logback.core.JansiConsoleAppender",
            "ch.qos.logback.core.FileAppender",
            "ch.qos.logback.core.rolling.RollingFileAppender");

    /** How the names of the stream classes start. */
    private static final List<String> STREAMS = List.of(
            "ch.qos.logback.core.joran.spi.ConsoleTarget$",
            "ch.qos.logback.core.recovery.ResilientFileOutputStream",
            "org.fusesource.jansi.",
            "org.jline.jansi.",
            "org.apache.maven.",
            "org.mvndaemon.mvnd.",
            "org.gradle.internal.io.",
            "sbt.internal.util.",
            "org.apache.tomcat.util.log.SystemLogHandler",
            "org.junit.platform.launcher.core.StreamInterceptor",
            "org.springframework.boot.test.system.OutputCapture$");

    private static @Nullable PrintStream firstOut;
    private static @Nullable PrintStream firstErr;

    private PassThrough() {}

    /**
     * Remembers the earliest {@code System.out} and {@code System.err} that we get to see. Java does not tell what a
     * plain {@code PrintStream} writes to, so only these two pass for the JVM's own.
     */
    public static synchronized void noteStandardStreams() {
        if (firstOut == null && !TestCapture.isActive()) {
            firstOut = System.out;
            firstErr = System.err;
        }
    }

    static boolean isKnown(OutputStreamAppender<?> appender) {
        return APPENDERS.contains(appender.getClass().getName());
    }

    @SuppressWarnings("ReferenceEquality") // It is that very stream, or it is not.
    static boolean isKnown(OutputStream stream) {
        if (stream.getClass() == PrintStream.class) {
            noteStandardStreams();
            return stream == firstOut || stream == firstErr;
        }
        for (String name : STREAMS) {
            if (stream.getClass().getName().startsWith(name)) {
                return true;
            }
        }
        return false;
    }
}
