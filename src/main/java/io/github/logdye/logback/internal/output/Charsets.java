package io.github.logdye.logback.internal.output;

import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.terminal.internal.Destination;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The charsets of an output.
 *
 * @param written that of the bytes: the one set, or else the JVM's default, as in Logback
 * @param shown the one that a symbol must be in to appear as itself
 */
record Charsets(Charset written, Charset shown) {
    static Charsets of(@Nullable Charset own, @Nullable Object appender, Destination destination) {
        Charset set = own == null
                        && appender instanceof OutputStreamAppender<?> stream
                        && stream.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                ? encoder.getCharset()
                : own;
        if (set != null) {
            return new Charsets(set, set);
        }
        // From Java 18 the default is UTF-8, whatever the console expects.
        Charset written = Charset.defaultCharset();
        String property = destination == Destination.STDERR ? "stderr.encoding" : "stdout.encoding";
        // Java 17 has it under another name.
        String console = destination == Destination.OTHER
                ? null
                : System.getProperty(property, System.getProperty("sun." + property));
        boolean differs = console != null
                && !written.name().equalsIgnoreCase(console)
                && !written.aliases().contains(console);
        return new Charsets(written, differs ? StandardCharsets.US_ASCII : written);
    }
}
