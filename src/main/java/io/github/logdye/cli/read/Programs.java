package io.github.logdye.cli.read;

import java.util.HashMap;
import java.util.Map;

/** Tells which program wrote a line, by the prefix that a collector gave it. */
final class Programs {
    private static final int MOST = 1024;

    private final Map<String, ProgramLog> named = new HashMap<>();
    private final Redaction redaction;
    private final ProgramLog unnamed;

    /** Stern's names in the line before, or "". They may also be the first fields of a pattern. */
    private String lastNames = "";

    Programs(Redaction redaction) {
        this.redaction = redaction;
        unnamed = new ProgramLog("", redaction);
    }

    /** Returns a cleaned line's prefix, whose source names its program. Takes the stream that Docker's JSON named. */
    LinePrefix prefixOf(String line, String stream) {
        LinePrefix prefix = LinePrefix.of(line);
        if (prefix.end() > 0 && (prefix.isCertain() || isBorneOut(prefix, line, false))) {
            lastNames = "";
            return prefix;
        }
        for (LinePrefix names : LinePrefix.sterns(line)) {
            if (names.end() > 0 && isBorneOut(names, line, true)) {
                lastNames = names.source();
                return names;
            }
        }
        if (!lastNames.isEmpty() && (line.startsWith("{") || LineHead.of(line, 0) != null)) {
            lastNames = "";
        }
        return new LinePrefix(0, lastNames.isEmpty() ? stream : lastNames, "", true);
    }

    /** A prefix that could as well be text counts only once an event has followed it. */
    private boolean isBorneOut(LinePrefix prefix, String line, boolean needsField) {
        if (named.containsKey(prefix.source()) || line.startsWith("{\"", prefix.end())) {
            return true;
        }
        LineHead head = LineHead.of(line, prefix.end());
        int firstField = head != null && needsField ? head.fields().get(0).start() : prefix.end();
        return head != null && line.substring(prefix.end(), firstField).isBlank();
    }

    ProgramLog named(String name) {
        if (named.size() == MOST && !named.containsKey(name)) {
            named.clear();
        }
        return name.isEmpty() ? unnamed : named.computeIfAbsent(name, key -> new ProgramLog(key, redaction));
    }
}
