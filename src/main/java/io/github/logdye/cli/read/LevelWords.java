package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the levels that a line names, wherever they stand. A pattern or a wrapper may put the real one anywhere. */
public final class LevelWords {
    private static final List<String> KEYS = List.of("[", "level=", "level=\"", "level\":\"");

    private LevelWords() {}

    /** Returns the most severe of them, or null. */
    public static @Nullable Severity highestIn(String line) {
        List<Severity> levels = in(line);
        return levels.isEmpty() ? null : Collections.max(levels);
    }

    /** A word counts in capitals, even if a pattern has cut it short, and in any case after a bracket or {@code level=}. */
    public static List<Severity> in(String line) {
        List<Severity> levels = new ArrayList<>(2);
        for (int start = 0, end; start < line.length(); start = end + 1) {
            end = LoggerNames.capitalsEnd(line, start, line.length());
            Severity level = end > start ? inCapitals(line, start, end) : null;
            if (level == null && start > 0 && "[=:\"".indexOf(line.charAt(start - 1)) >= 0) {
                level = keyed(line, start);
            }
            if (level != null) {
                levels.add(level);
            }
        }
        return levels;
    }

    private static @Nullable Severity inCapitals(String line, int start, int end) {
        Severity named = Severity.named(line, start, end);
        if (named != null) {
            return named;
        }
        boolean isWord = (start == 0 || !Character.isLetterOrDigit(line.charAt(start - 1)))
                && (end == line.length() || !Character.isLetterOrDigit(line.charAt(end)));
        for (Severity level : Severity.values()) {
            if (isWord && level.name().regionMatches(0, line, start, end - start)) {
                return level;
            }
        }
        return null;
    }

    private static @Nullable Severity keyed(String line, int start) {
        int end = start;
        while (end < line.length() && Character.isLetter(line.charAt(end))) {
            end++;
        }
        Severity named = Severity.named(line, start, end);
        return named != null && KEYS.stream().anyMatch(key -> line.startsWith(key, start - key.length()))
                ? named
                : null;
    }
}
