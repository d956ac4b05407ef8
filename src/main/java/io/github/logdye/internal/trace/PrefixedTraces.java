package io.github.logdye.internal.trace;

/** Dropwizard's form of a trace: "! " in place of each line's first tab, and "Causing: " before a wrapper. */
public final class PrefixedTraces {
    public static final String PREFIX = "! ";
    public static final String CAUSING = "Causing: ";

    private PrefixedTraces() {}

    /** Returns a trace in Logback's form. */
    static String withoutPrefixes(String text) {
        if (!text.startsWith(PREFIX)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        for (String prefixed : text.lines().toList()) {
            String line = prefixed.startsWith(PREFIX) ? prefixed.substring(PREFIX.length()) : prefixed;
            line = line.startsWith(CAUSING) ? TraceLine.WRAPPED_BY + line.substring(CAUSING.length()) : line;
            boolean isNested = line.startsWith(TraceLine.SUPPRESSED) || line.startsWith("\t");
            plain.append(isNested ? "\t" : "").append(line).append('\n');
        }
        return plain.toString();
    }
}
