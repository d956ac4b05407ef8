package io.github.logdye.internal.read;

import io.github.logdye.internal.find.TraceLine;
import java.util.List;

/** Recognises what the JVM prints by itself, and so is no part of the event that was logged last. */
final class JvmWords {
    private static final List<String> OPENINGS = List.of(
            TraceLine.UNCAUGHT,
            "Exception: java.lang.",
            "Terminating due to java.",
            "Aborting due to java.",
            "Dumping heap to ",
            "Full thread dump ",
            "Error occurred during initialization of ",
            "OpenJDK 64-Bit Server VM warning: ",
            "Java HotSpot(TM) 64-Bit Server VM warning: ");

    private JvmWords() {}

    /**
     * Tells whether a line is the first of such words.
     *
     * @param followsEvent whether the lines above are a logger's. A crash report starts with a line that is only
     *     {@code #}, and has more of those further down.
     */
    static boolean startIn(String text, int start, int end, boolean followsEvent) {
        if (start == end || text.charAt(start) < 'A' || text.charAt(start) > 'Z') {
            return followsEvent && end == start + 1 && text.charAt(start) == '#';
        }
        for (String opening : OPENINGS) {
            if (text.startsWith(opening, start)) {
                return true;
            }
        }
        return false;
    }
}
