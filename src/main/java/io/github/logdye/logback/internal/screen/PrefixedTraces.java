package io.github.logdye.logback.internal.screen;

import io.github.logdye.internal.read.TraceReader;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;

/** Reads a trace that may be in Dropwizard's form: "! " in place of each line's first tab, and "Causing: " before a wrapper. */
final class PrefixedTraces {
    static final String PREFIX = "! ";

    private static final String CAUSING = "Causing: ";

    private PrefixedTraces() {}

    static Trace read(String text, Trace original) {
        return TraceReader.read(text.startsWith(PREFIX) ? withoutPrefixes(text) : text, original);
    }

    private static String withoutPrefixes(String text) {
        StringBuilder plain = new StringBuilder();
        for (String prefixed : text.lines().toList()) {
            String line = prefixed.startsWith(PREFIX) ? prefixed.substring(PREFIX.length()) : prefixed;
            if (line.startsWith(CAUSING)) {
                line = Thrown.WRAPPED_BY + line.substring(CAUSING.length());
            }
            plain.append(line.startsWith(Thrown.SUPPRESSED) || line.startsWith("\t") ? "\t" : "")
                    .append(line)
                    .append('\n');
        }
        return plain.toString();
    }
}
