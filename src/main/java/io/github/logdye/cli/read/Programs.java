package io.github.logdye.cli.read;

import io.github.logdye.internal.read.LinePrefix;
import io.github.logdye.internal.read.LogCursor;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which program wrote a line, by the prefix that a collector gave it. */
final class Programs {
    private static final int MOST = 1024;

    private final LinePrefix prefix = new LinePrefix();
    private final LogCursor probe = new LogCursor();
    private final Map<String, ProgramLog> named = new HashMap<>();
    private final ProgramLog unnamed = new ProgramLog("");
    private int prefixEnd;

    /** The program of the line before, if that had stern's names. They may also be the first fields of a pattern. */
    private @Nullable ProgramLog behindNames;

    /**
     * Finds the program of a cleaned line.
     *
     * @param stream the stream that Docker's JSON named, or ""
     * @param isBeforeJson whether the text is only what stood before a JSON event
     */
    ProgramLog find(String text, String stream, boolean isBeforeJson) {
        prefix.read(text, 0, text.length());
        ProgramLog program = prefix.end() == 0 ? null : byPrefix(text, isBeforeJson, false);
        boolean hasOtherPrefix = program != null;
        for (int names = 2; program == null && names <= 3; names++) {
            program = prefix.readAsSterns(text, 0, text.length(), names) ? byPrefix(text, isBeforeJson, true) : null;
        }
        prefixEnd = program == null ? 0 : prefix.end();
        if (program == null && behindNames != null && !isBeforeJson && !startsEvent(text, 0)) {
            return behindNames;
        }
        behindNames = hasOtherPrefix ? null : program;
        return program != null ? program : withNoPrefix(stream);
    }

    ProgramLog withNoPrefix(String stream) {
        behindNames = null;
        return stream.isEmpty() ? unnamed : named(stream);
    }

    /** Returns where the program's own text starts in the latest line. */
    int prefixEnd() {
        return prefixEnd;
    }

    /** A prefix that could as well be text counts only once an event has followed it. */
    private @Nullable ProgramLog byPrefix(String text, boolean isBeforeJson, boolean isSterns) {
        String name = prefix.source(text);
        if (name.isEmpty()) {
            return unnamed;
        }
        boolean isProgram = named.containsKey(name)
                || prefix.isCertain()
                || (isBeforeJson && (!isSterns || prefix.end() == text.length()))
                || (startsEvent(text, prefix.end()) && (!isSterns || probe.startsWithField()));
        return isProgram ? named(name) : null;
    }

    private boolean startsEvent(String text, int start) {
        probe.startEvent(null);
        return probe.read(text, start, text.length());
    }

    private ProgramLog named(String name) {
        if (named.size() == MOST && !named.containsKey(name)) {
            named.clear();
        }
        return named.computeIfAbsent(name, ProgramLog::new);
    }
}
