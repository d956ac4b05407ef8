package io.github.logdye.internal.screen;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.text.StyledText;

/** Shortens a logger, a thread or a frame, and spares a theme's affixes around it. */
record ShortNames(String ellipsis) {
    private static final int LONGEST_SUFFIX = 3;
    private static final String REQUEST_THREAD = "-exec-";
    private static final String EVENT_LOOP = "reactor-http-";

    /** Leaves a class's simple name, or as many of another name's last parts as fit. */
    StyledText logger(StyledText logger, int cells) {
        String text = logger.toString();
        // The name is the word that has the first dot; what stands before it is a prefix.
        int nameStart = Math.max(0, text.indexOf('.'));
        while (nameStart > 0 && isNamePart(text.charAt(nameStart - 1))) {
            nameStart--;
        }
        int room = cells - Cells.width(text, 0, nameStart);
        if (room <= LONGEST_SUFFIX + ellipsis.length()) {
            return logger.truncate(cells, ellipsis);
        }
        int kept = keptStart(text, nameStart, room);
        Edits edits = logger.edit().replace(nameStart, kept, "");
        if (Cells.width(text, kept, text.length()) > room) {
            cut(text, kept, room, edits);
        }
        return StyledText.edited(edits);
    }

    private static int keptStart(String text, int start, int cells) {
        int dot = Chars.lastIndexOf(text, '.', start, text.length() - 1);
        if (dot < 0) {
            return start;
        }
        int kept = dot + 1;
        if (isClassName(text, kept)) {
            return kept;
        }
        int used = Cells.width(text, kept, text.length());
        while (kept > start + 1) {
            int part = Math.max(start, Chars.lastIndexOf(text, '.', start, kept - 1) + 1);
            used += Cells.width(text, part, kept);
            // An initial or a domain says nothing.
            boolean isFiller = kept - part <= "o.".length()
                    || !(isNamePart(text.charAt(part)) || isNamePart(text.charAt(part + 1)))
                    || (part == start && (text.startsWith("org.", part) || text.startsWith("com.", part)));
            if (used > cells || isFiller) {
                break;
            }
            kept = part;
        }
        return kept;
    }

    private static boolean isClassName(String text, int start) {
        for (int i = start + 1; i < text.length() && Character.isUpperCase(text.charAt(start)); i++) {
            if (Character.isLowerCase(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private void cut(String text, int start, int cells, Edits edits) {
        int end = text.length();
        int suffix = end;
        while (suffix > start && end - suffix < LONGEST_SUFFIX && isPlainSymbol(text.charAt(suffix - 1))) {
            suffix--;
        }
        int room = cells - (end - suffix);
        int nested = Chars.indexOf(text, '$', start + 1, suffix);
        if (nested >= 0 && Cells.width(text, start, nested) <= room) {
            edits.replace(nested, suffix, "");
        } else {
            edits.replace(Cells.headEnd(text, start, suffix, room - ellipsis.length()), suffix, ellipsis);
        }
    }

    /** Leaves "exec-1" of Tomcat's names, "nio-1" of Reactor's, and both ends of any other that is too long. */
    StyledText thread(StyledText thread, int cells) {
        StyledText shortened = withoutServer(thread);
        String text = shortened.toString();
        if (Cells.width(text) <= cells) {
            return shortened;
        }
        int head = Cells.headEnd(text, 0, text.length(), cells / 2);
        int tail = Cells.tailStart(text, head, text.length(), cells / 2 - ellipsis.length());
        return replaced(shortened, head, tail, ellipsis);
    }

    private static StyledText withoutServer(StyledText thread) {
        String text = thread.toString();
        int mark = text.lastIndexOf('-') + 1 - REQUEST_THREAD.length();
        // Before the mark stands a connector's name, which ends in its port.
        if (mark > 0 && text.startsWith(REQUEST_THREAD, mark) && Character.isDigit(text.charAt(mark - 1))) {
            int nameStart = text.lastIndexOf(' ', mark) + 1;
            while (!isNamePart(text.charAt(nameStart))) {
                nameStart++;
            }
            return replaced(thread, nameStart, mark + 1, "");
        }
        int loop = text.indexOf(EVENT_LOOP);
        return loop < 0 ? thread : replaced(thread, loop, loop + EVENT_LOOP.length(), "");
    }

    /** Cuts the parts of a frame's package to their initials, from the left, until it fits. Its module goes first. */
    StyledText frame(StyledText frame, int cells) {
        String text = frame.toString();
        int excess = Cells.width(text) - cells;
        TraceLine line = excess > 0 ? TraceLine.of(text, 0, text.length()) : null;
        if (line == null || line.kind() != TraceLine.Shape.FRAME) {
            return frame;
        }
        Edits edits = frame.edit();
        int part = line.nameStart();
        if (text.startsWith("at ") && text.charAt(part - 1) == '/') {
            edits.replace("at ".length(), part, "");
            excess -= part - "at ".length();
        }
        for (int dot; excess > 0 && (dot = Chars.indexOf(text, '.', part + 1, line.nameEnd())) >= 0; part = dot + 1) {
            int initialEnd = Cells.clusterEnd(text, part, dot);
            edits.replace(initialEnd, dot, "");
            excess -= Cells.width(text, initialEnd, dot);
        }
        // The place is what a reader looks for, so it gets a row rather than being split by the terminal.
        if (excess > 0) {
            edits.replace(line.detailStart() - 1, line.detailStart() - 1, System.lineSeparator());
        }
        return StyledText.edited(edits);
    }

    private static StyledText replaced(StyledText text, int start, int end, String replacement) {
        return StyledText.edited(text.edit().replace(start, end, replacement));
    }

    private static boolean isNamePart(char c) {
        return c == '_' || c == '$' || c == '-' || Character.isLetterOrDigit(c);
    }

    private static boolean isPlainSymbol(char c) {
        return c < 0x80 && !isNamePart(c);
    }
}
