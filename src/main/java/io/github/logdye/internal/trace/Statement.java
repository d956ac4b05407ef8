package io.github.logdye.internal.trace;

import java.util.List;

/** A statement of Java or Kotlin with no comments, known by how its lines begin and end. Lines count from 1. */
record Statement(int lineNumber, List<String> lines) {
    static final Statement NONE = new Statement(0, List.of());

    private static final int MOST_LINES = 3;
    private static final String OPEN_ENDINGS = ",(=+-*&|.?>";
    private static final String CONTINUING_STARTS = ".?:+-&|)";

    /** Returns up to three of its lines around one, without the indentation that they share. */
    static Statement around(List<String> source, int lineNumber) {
        int at = lineNumber - 1;
        if (at < 0 || at >= source.size() || source.get(at).isBlank()) {
            return NONE;
        }
        int first = at;
        while (first > Math.max(0, at - MOST_LINES + 1) && goesOn(source.get(first - 1), source.get(first))) {
            first--;
        }
        int last = at;
        while (last + 1 < Math.min(source.size(), first + MOST_LINES)
                && goesOn(source.get(last), source.get(last + 1))) {
            last++;
        }
        String code = String.join("\n", source.subList(first, last + 1));
        return new Statement(first + 1, code.stripIndent().lines().toList());
    }

    private static boolean goesOn(String line, String nextLine) {
        String code = line.strip();
        String next = nextLine.strip();
        if (code.isEmpty() || next.isEmpty() || ";{}".indexOf(code.charAt(code.length() - 1)) >= 0) {
            return false;
        }
        boolean endsOpen = OPEN_ENDINGS.indexOf(code.charAt(code.length() - 1)) >= 0
                && !code.endsWith("++")
                && !code.endsWith("--");
        return endsOpen || CONTINUING_STARTS.indexOf(next.charAt(0)) >= 0;
    }
}
