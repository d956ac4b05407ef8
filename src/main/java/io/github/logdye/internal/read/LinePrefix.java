package io.github.logdye.internal.read;

import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.Chars;

/**
 * Finds what a log collector put before each line of a program's output: the name of its source, a time stamp, or both.
 * Reusable, and not thread-safe.
 *
 * <pre>
 * shop-1  | …                                  docker compose logs
 * [pod/shop-7d9c/shop] …                       kubectl logs --prefix
 * shop-7d9c shop …                             stern, which may put the namespace first
 * 2026-12-21T09:58:16.308975062Z …             either, with --timestamps
 * 2026-12-21T09:58:16.308975062Z stdout F …    a Kubernetes node's log file
 * Dec 21 09:58:16 host java[1726]: …           journalctl and syslog
 * </pre>
 */
public final class LinePrefix {
    private static final int LONGEST = 256;
    private static final int NANOSECONDS_END = "2026-12-21T09:58:16.308975062".length();
    private static final int SYSLOG_TIME = "Dec 21 09:58:16".length();

    private int sourceStart;
    private int sourceEnd;
    private int end;
    private boolean isCertain;

    /** Has read no line. */
    public LinePrefix() {}

    /** Reads the start of a line. */
    public void read(String text, int start, int lineEnd) {
        int limit = Math.min(lineEnd, start + LONGEST);
        int composeEnd = composeEnd(text, start, limit);
        isCertain = composeEnd == start || hasReplicaNumber(text, start, Chars.indexOf(text, ' ', start, limit));
        readAfterName(text, start, Math.max(composeEnd, kubectlEnd(text, start, limit)), limit);
    }

    /**
     * Reads the start of a line as stern's names, and tells whether it could be those. Prose could too.
     *
     * @param names 2 for a pod and a container, and 3 with a namespace before them
     */
    public boolean readAsSterns(String text, int start, int lineEnd, int names) {
        int limit = Math.min(lineEnd, start + LONGEST);
        int at = start;
        for (int left = names; left > 0; left--) {
            int nameEnd = at;
            while (nameEnd < limit && isInKubernetesName(text.charAt(nameEnd))) {
                nameEnd++;
            }
            boolean isName = nameEnd > at
                    && text.charAt(at) >= 'a'
                    && (nameEnd == lineEnd || text.charAt(nameEnd) == ' ')
                    && (left != 2 || Chars.indexOf(text, '-', at, nameEnd) > 0);
            if (!isName) {
                return false;
            }
            at = Math.min(nameEnd + 1, lineEnd);
        }
        isCertain = false;
        readAfterName(text, start, at, limit);
        return true;
    }

    private void readAfterName(String text, int start, int nameEnd, int limit) {
        sourceStart = start;
        sourceEnd = nameEnd;
        end = nameEnd;
        int timeEnd = Timestamps.end(text, sourceEnd, limit);
        if (timeEnd < 0 || timeEnd == limit || text.charAt(timeEnd) != ' ') {
            return;
        }
        int fractionEnd = sourceEnd + NANOSECONDS_END;
        if (timeEnd > fractionEnd && Timestamps.digitsEnd(text, fractionEnd - 9, limit) == fractionEnd) {
            end = timeEnd + 1;
        }
        boolean namesStream = text.startsWith(" stdout ", timeEnd) || text.startsWith(" stderr ", timeEnd);
        int tag = timeEnd + " stdout ".length();
        if (namesStream && (text.startsWith("F ", tag) || text.startsWith("P ", tag))) {
            end = tag + "F ".length();
            if (nameEnd == start) {
                sourceStart = timeEnd + 1;
                sourceEnd = tag;
            }
        } else if (timeEnd - start == SYSLOG_TIME && text.charAt(start) >= 'A') {
            readSyslogSource(text, timeEnd + 1, limit);
        }
    }

    /** Returns where the program's own text starts: the start of the line, if it has no prefix. */
    public int end() {
        return end;
    }

    /** Tells whether the prefix could not as well be the first cell of a table's row. */
    public boolean isCertain() {
        return isCertain;
    }

    /** Returns the part that is the same on all lines of one program, which may be empty. */
    public String source(String text) {
        return sourceStart == sourceEnd
                ? ""
                : text.substring(sourceStart, sourceEnd).strip();
    }

    private static int composeEnd(String text, int start, int limit) {
        int nameEnd = start;
        while (nameEnd < limit && isInContainerName(text.charAt(nameEnd))) {
            nameEnd++;
        }
        int bar = nameEnd;
        while (bar < limit && text.charAt(bar) == ' ') {
            bar++;
        }
        if (nameEnd == start
                || bar == nameEnd
                || bar == limit
                || text.charAt(bar) != '|'
                || text.charAt(start) <= '9') {
            return start;
        }
        if (Severity.named(text, start, nameEnd) != null) {
            return start;
        }
        return bar + 1 == limit ? limit : text.charAt(bar + 1) == ' ' ? bar + 2 : start;
    }

    private static boolean hasReplicaNumber(String text, int start, int end) {
        int dash = Math.max(Chars.lastIndexOf(text, '-', start, end), Chars.lastIndexOf(text, '_', start, end));
        return dash > start && dash < end - 1 && Timestamps.digitsEnd(text, dash + 1, end) == end;
    }

    private static boolean isInContainerName(char b) {
        return LoggerNames.isInName(b) || b == '-';
    }

    private static boolean isInKubernetesName(char b) {
        return (b >= 'a' && b <= 'z') || (b >= '0' && b <= '9') || b == '-' || b == '.';
    }

    private static int kubectlEnd(String text, int start, int limit) {
        int space = text.startsWith("[pod/", start) ? Chars.indexOf(text, ' ', start, limit) : -1;
        return space > 0 && text.charAt(space - 1) == ']' ? space + 1 : start;
    }

    private void readSyslogSource(String text, int host, int limit) {
        int hostEnd = Chars.indexOf(text, ' ', host, limit);
        int programEnd = hostEnd < 0 ? -1 : Chars.indexOf(text, ' ', hostEnd + 1, limit);
        if (programEnd > 0 && text.startsWith("]:", programEnd - 2)) {
            sourceStart = host;
            sourceEnd = programEnd;
            end = programEnd + 1;
        }
    }
}
