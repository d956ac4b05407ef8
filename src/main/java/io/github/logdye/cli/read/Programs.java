package io.github.logdye.cli.read;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which program wrote a line, by the prefix that a collector gave it. */
final class Programs {
    private static final int MOST = 1024;

    /** A line's program, and the prefix that showed it. */
    record Attribution(ProgramLog program, LinePrefix prefix) {}

    private final Map<String, ProgramLog> named = new HashMap<>();
    private final Redaction redaction;
    private final ProgramLog unnamed;

    /** The program of the line before, if that had stern's names. They may also be the first fields of a pattern. */
    private @Nullable ProgramLog behindNames;

    Programs(Redaction redaction) {
        this.redaction = redaction;
        unnamed = new ProgramLog("", redaction);
    }

    /**
     * Finds the program of a cleaned line.
     *
     * @param stream the stream that Docker's JSON named, or ""
     */
    Attribution find(String line, String stream) {
        LinePrefix prefix = LinePrefix.of(line);
        if (prefix.end() > 0 && (prefix.isCertain() || isBorneOut(prefix, line, false))) {
            behindNames = null;
            return new Attribution(named(prefix.source()), prefix);
        }
        for (LinePrefix names : LinePrefix.sterns(line)) {
            if (isBorneOut(names, line, true)) {
                behindNames = named(names.source());
                return new Attribution(behindNames, names);
            }
        }
        if (behindNames != null && (line.startsWith("{") || LineHead.of(line, 0, line.length(), null) != null)) {
            behindNames = null;
        }
        return new Attribution(behindNames != null ? behindNames : named(stream), LinePrefix.NONE);
    }

    /** A prefix that could as well be text counts only once an event has followed it. */
    private boolean isBorneOut(LinePrefix prefix, String line, boolean needsField) {
        if (named.containsKey(prefix.source()) || line.startsWith("{\"", prefix.end())) {
            return true;
        }
        LineHead head = LineHead.of(line, prefix.end(), line.length(), null);
        return head != null
                && (!needsField
                        || line.substring(prefix.end(), head.fields().get(0).start())
                                .isBlank());
    }

    ProgramLog named(String name) {
        if (name.isEmpty()) {
            return unnamed;
        }
        if (named.size() == MOST && !named.containsKey(name)) {
            named.clear();
        }
        return named.computeIfAbsent(name, key -> new ProgramLog(key, redaction));
    }
}
