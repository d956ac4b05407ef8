package io.github.logdye.cli.read;

import io.github.logdye.internal.text.Chars;

/** Tells the name of a logger from the first word of a message, which may stand in the same place. */
final class LoggerNames {
    private LoggerNames() {}

    private static boolean isInName(char c) {
        return (c >= 'a' && c <= 'z') || isUpperCase(c) || (c >= '0' && c <= '9') || c == '.' || c == '$' || c == '_';
    }

    /** Returns the end of the name that starts at an index. Tomcat's end in parts such as {@code .[localhost].[/]}. */
    static int end(String text, int start, int limit) {
        int end = start;
        while (end < limit && isInName(text.charAt(end))) {
            boolean opensPart = text.charAt(end++) == '.' && text.startsWith("[", end);
            end = opensPart ? Math.max(end, Chars.indexOf(text, ']', end, limit) + 1) : end;
        }
        return end;
    }

    /** Tells whether a name needs no separator after it to count as a logger's, as a host or a file name would. */
    static boolean isQualified(String text, int start, int end) {
        int lastDot = Chars.lastIndexOf(text, '.', start, end);
        if (lastDot <= start || lastDot == end - 1 || (text.charAt(start) < 'a' && text.charAt(start) != '.')) {
            return false;
        }
        if (isUpperCase(text.charAt(lastDot + 1)) || text.startsWith("org.", start) || text.startsWith("com.", start)) {
            return true;
        }
        boolean isAbbreviated = text.charAt(start + 1) == '.' && lastDot > start + 1;
        return isAbbreviated || text.startsWith("io.", start) || text.startsWith("net.", start);
    }

    /** Tells whether a name is that of a class without its package, such as {@code SparkContext}. */
    static boolean isCamelCase(String text, int start, int end) {
        for (int i = start + 2; i < end && isUpperCase(text.charAt(start)); i++) {
            if (isUpperCase(text.charAt(i)) && text.charAt(i - 1) >= 'a') {
                return true;
            }
        }
        return false;
    }

    static boolean isException(String text, int start, int end) {
        return (end - start >= 9 && text.startsWith("Exception", end - 9))
                || (end - start >= 5 && text.startsWith("Error", end - 5));
    }

    static int capitalsEnd(String text, int start, int limit) {
        int end = start;
        while (end < limit && isUpperCase(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static boolean isUpperCase(char c) {
        return c >= 'A' && c <= 'Z';
    }
}
