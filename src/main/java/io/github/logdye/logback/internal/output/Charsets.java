package io.github.logdye.logback.internal.output;

import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.text.StandIns;
import io.github.logdye.logback.internal.output.Placement.Medium;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The charsets of an output.
 *
 * @param written that of the bytes: the one set, else a Windows console's, else the JVM's default, as in Logback
 * @param shown the one that a symbol must be in to appear as itself
 * @param needsStandIns whether all text is to be kept within {@code shown}, as only a Windows console's is
 */
record Charsets(Charset written, Charset shown, boolean needsStandIns) {
    /** The code page is null but for a Windows console. */
    static Charsets of(
            Placement placement, @Nullable Object appender, Destination destination, @Nullable Charset codePage) {
        Charset set = placement.charset == null
                        && appender instanceof OutputStreamAppender<?> stream
                        && stream.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                ? encoder.getCharset()
                : placement.charset;
        // A layout's strings become bytes in an encoder that is not ours.
        Charset written = set != null
                ? set
                : codePage != null && placement.medium == Medium.BYTES ? codePage : Charset.defaultCharset();
        boolean showsAll =
                set != null || (codePage != null ? codePage.equals(written) : isExpected(written, destination));
        Charset shown = showsAll ? written : StandardCharsets.US_ASCII;
        return new Charsets(written, shown, codePage != null && !shown.equals(StandardCharsets.UTF_8));
    }

    // From Java 18 the default is UTF-8, whatever the console expects.
    private static boolean isExpected(Charset written, Destination destination) {
        String property = destination == Destination.STDERR ? "stderr.encoding" : "stdout.encoding";
        // Java 17 has it under another name.
        String console = destination == Destination.OTHER
                ? null
                : System.getProperty(property, System.getProperty("sun." + property));
        return console == null
                || written.name().equalsIgnoreCase(console)
                || written.aliases().contains(console);
    }

    String fit(String text) {
        return needsStandIns ? StandIns.within(shown, text) : text;
    }
}
